package dev.basketry.data;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.counts.LookColumns;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Enrolment;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Toxicities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts that a user puts in place of a file's, to correct it or to ask what if. All else that the file says stays. */
public final class CountChanges {
    private static final String OPTION = "change";
    private static final Pattern FORM = Pattern.compile(
            "(?s)(.+):\\s*(n|responses|pending|null_rate|toxicities|(?:responses|toxicities)_at_\\d{1,6})\\s*=([^=]*)");
    private static final String AT = "responses_at_";

    private final Observation read;
    private final Map<String, String> changes;

    private CountChanges(Observation read, Map<String, String> changes) {
        this.read = read;
        this.changes = changes;
    }

    /**
     * The data with these changes.
     *
     * @param changes each written as in {@code Colon:responses=3}
     * @param looks those of a basket, by its name
     */
    public static TrialData apply(
            TrialData data, List<String> changes, DataOptions options, Function<String, List<Integer>> looks) {
        if (changes.isEmpty()) {
            return data;
        }
        Map<String, Map<String, String>> byBasket = new HashMap<>();
        List<String> names = data.baskets().stream().map(Observation::name).toList();
        for (String change : changes) {
            Matcher parts = FORM.matcher(change);
            if (!parts.matches()) {
                throw Place.option(OPTION)
                        .refusal(
                                "'" + change + "' is not BASKET:COLUMN=VALUE",
                                "Write it as in Colon:responses=3. The columns are n, responses, pending, null_rate, toxicities and such as responses_at_10.");
            }
            String basket = names.stream()
                    .filter(name -> Observation.key(name).equals(Observation.key(parts.group(1))))
                    .findFirst()
                    .orElseThrow(() -> Place.option(OPTION).refusal(Problem.unknown("basket", parts.group(1), names)));
            byBasket.computeIfAbsent(basket, first -> new LinkedHashMap<>())
                    .put(parts.group(2), parts.group(3).strip());
        }
        List<Observation> changed = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Observation read : data.baskets()) {
            Map<String, String> own = byBasket.getOrDefault(read.name(), Map.of());
            try {
                changed.add(
                        own.isEmpty() ? read : new CountChanges(read, own).changed(options, looks.apply(read.name())));
            } catch (InvalidInputException e) {
                throw new InvalidInputException(e.problems().stream()
                                .map(problem -> problem.withPath(List.of(read.name())))
                                .toList())
                        .at(Place.option(OPTION));
            }
            if (!own.isEmpty()) {
                words.add(read.name() + " has "
                        + own.entrySet().stream()
                                .map(each -> each.getKey() + " = " + each.getValue())
                                .collect(Collectors.joining(", "))
                        + ", where the file has " + read.responses() + "/" + read.patients());
            }
        }
        return new TrialData(
                        data.source(),
                        changed.stream()
                                .map(basket -> withPossibleLooks(basket, changed))
                                .toList(),
                        data.rows(),
                        data.reading(),
                        data.reconciliation(),
                        data.warnings())
                .withWarnings(List.of(Warning.of(
                        "counts_changed",
                        "These counts were changed after the file was read: " + String.join("; ", words) + ".")));
    }

    private int count(String column, int asRead) {
        return Optional.ofNullable(changes.get(column))
                .map(cell -> CellValues.count(column, cell))
                .orElse(asRead);
    }

    private Observation changed(DataOptions options, List<Integer> looks) {
        Enrolment was = read.enrolment();
        int enrolled = count("n", read.patients()) + count("pending", was.pending());
        int pending = options.givesUpOnPending(read.status()) ? 0 : count("pending", was.pending());
        int responses = count("responses", read.responses());
        OptionalDouble nullRate = Optional.ofNullable(changes.get("null_rate"))
                .map(cell -> OptionalDouble.of(CellValues.nullRate(cell)))
                .orElse(read.nullRate());
        Observation counts = new Observation(
                read.name(),
                enrolled - pending,
                responses,
                read.status(),
                nullRate,
                was,
                toxicities(enrolled, pending));
        Map<Integer, Enrolment.Responses> typed = typedAtLooks("responses", responses, enrolled);
        for (int look : looks) {
            if (look < enrolled
                    && !typed.containsKey(look)
                    && was.amongFirst()
                            .apply(look)
                            .filter(first -> first.fewest() > responses || first.most() < responses - (enrolled - look))
                            .isPresent()) {
                throw new InvalidInputException(Problem.of(
                                responses + "/" + counts.patients()
                                        + " cannot follow the responses that the file has among the first " + look
                                        + " patients",
                                "Change " + AT + look + " too.")
                        .coded("look_counts_needed", Map.of("column", AT + look)));
            }
        }
        // A look that has all the basket's patients is settled by the counts.
        IntFunction<Optional<Enrolment.Responses>> amongFirst = look -> Optional.ofNullable(typed.get(look))
                .or(() -> was.amongFirst()
                        .apply(look)
                        .filter(first -> look < enrolled)
                        .map(first -> first.most() <= responses + pending
                                ? first
                                : new Enrolment.Responses(first.fewest(), responses + pending, first.inOrder())));
        return counts.withEnrolment(new Enrolment(
                pending, Math.min(was.blank(), counts.patients() - responses), amongFirst, was.trialAt()));
    }

    /** What the file has at a look stands only if the new counts could have followed it. */
    private Optional<Toxicities> toxicities(int enrolled, int pending) {
        int before = read.patients() + read.enrolment().pending();
        return read.toxicities()
                .or(() -> Optional.of(Toxicities.of(0, before, read.enrolment().pending()))
                        .filter(any -> changes.containsKey("toxicities")))
                .map(was -> {
                    int count = count("toxicities", was.count());
                    int treated = was.patients() + enrolled - before;
                    Map<Integer, Enrolment.Responses> typed = typedAtLooks("toxicities", count, treated);
                    return new Toxicities(
                            count,
                            treated,
                            Math.max(
                                    0,
                                    Math.min(
                                            treated - count,
                                            was.pending()
                                                    + pending
                                                    - read.enrolment().pending())),
                            look -> Optional.ofNullable(typed.get(look))
                                    .or(() -> was.amongFirst()
                                            .apply(look)
                                            .filter(first -> first.fewest() <= count
                                                    && first.most() >= count - (treated - look))));
                });
    }

    private Map<Integer, Enrolment.Responses> typedAtLooks(String what, int count, int patients) {
        Map<Integer, Enrolment.Responses> typed = new HashMap<>();
        changes.forEach((column, cell) -> {
            if (column.startsWith(what + "_at_")) {
                int look = Integer.parseInt(column.replaceAll("\\D", ""));
                typed.put(look, LookColumns.among(what, cell, look, count, patients));
            }
        });
        return typed;
    }

    /** What the trial held at a look stands only if every basket's counts could have followed it. */
    private static Observation withPossibleLooks(Observation basket, List<Observation> all) {
        Enrolment was = basket.enrolment();
        Predicate<Counts> leadsToNow = then -> IntStream.range(0, Math.min(then.baskets(), all.size()))
                .allMatch(k -> then.responses(k) <= all.get(k).responses()
                        && then.patients(k) - then.responses(k)
                                <= all.get(k).patients() - all.get(k).responses());
        return basket.withEnrolment(new Enrolment(
                was.pending(),
                was.blank(),
                was.amongFirst(),
                look -> was.trialAt().apply(look).filter(leadsToNow)));
    }
}
