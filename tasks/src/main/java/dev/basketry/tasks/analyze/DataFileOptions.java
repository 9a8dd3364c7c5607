package dev.basketry.tasks.analyze;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Look;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.data.CountChanges;
import dev.basketry.data.DataReader;
import dev.basketry.data.Preview;
import dev.basketry.data.cells.DateOrder;
import dev.basketry.data.cells.DayNumbers;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.study.StudyFile;
import dev.basketry.tasks.study.schema.DataSchema;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Option.Kind;
import dev.basketry.tasks.task.Option.Trait;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How {@code analyze} reads its data file: by its own options, and by those that the study keeps. */
final class DataFileOptions {
    private static final Option<Boolean> FINAL = Option.flag(
            "final",
            "The trial is over: a short basket with no status is complete, and an empty or pending response is not evaluable.");
    private static final Option<Boolean> INTERIM = Option.flag(
            "interim", "The trial goes on: a short basket with no status is open, and an empty response is pending.");
    private static final Option<List<String>> STATUS = Option.texts(
                    Kind.REPEATED,
                    "status",
                    "BASKET=STATUS",
                    "Set a basket's status: open, complete, futile, effective, toxic, or stopped where the counts show why. Repeatable.")
            .with(Trait.READS_DATA);
    private static final Option<List<String>> CHANGE = Option.texts(
                    Kind.REPEATED,
                    "change",
                    "BASKET:COLUMN=VALUE",
                    "Put a count in place of the file's, as in Colon:responses=3. The order of enrolment is kept. Repeatable.")
            .with(Trait.READS_DATA, Trait.KEPT_FOR_COPIES);
    private static final Option<String> DATA_CUTOFF = Option.text(
                    "data-cutoff",
                    "DATE",
                    "Patients: analyse the trial as it stood at the end of this day. It implies an interim.")
            .with(Trait.READS_DATA);
    private static final Option<List<Integer>> SKIP_ROW = rows("skip-row", "Leave out these rows, by their numbers.");
    private static final Option<List<Integer>> KEEP_ROW =
            rows("keep-row", "Read these rows, though they are struck through or look like notes.");
    static final Option<List<String>> BASKETS = Option.texts(
                    Kind.LIST,
                    "baskets",
                    "NAME",
                    "The names of all the baskets, which tell them from subtotals and second spellings.")
            .with(Trait.READS_DATA, Trait.REPLACES_STUDY);
    private static final Option<Boolean> PLAIN = Option.flag(
                    "plain-counts",
                    "Each row is a basket, and the study's keys under data do not apply, as for a report's copy of the counts.")
            .with(Trait.READS_DATA, Trait.FOR_COPIES);

    private static final Option<Double> OVERDUE = value(DataSchema.OVERDUE, "MONTHS");
    private static final Option<Boolean> UNDATED = choice(DataSchema.UNDATED).map("known"::equals);
    private static final Option<DateOrder> DATE_ORDER =
            choice(DataSchema.DATE_ORDER).map(word -> DateOrder.valueOf(word.toUpperCase(Locale.ROOT)));
    private static final Option<DayNumbers> DAY_NUMBERS =
            choice(DataSchema.DAY_NUMBERS).map(word -> DayNumbers.valueOf(word.toUpperCase(Locale.ROOT)));
    private static final Option<String> SHEET = text(DataSchema.SHEET);
    private static final Option<Charset> ENCODING = text(DataSchema.ENCODING).map(DataFileOptions::charset);
    private static final Map<Role, Option<String>> COLUMNS =
            ImmutableMap.copyOf(Maps.transformValues(DataSchema.COLUMNS, DataFileOptions::text));
    private static final Option<List<String>> IGNORE_COLUMN =
            repeated(DataSchema.IGNORE_COLUMN, "NAME").with(Trait.READS_DATA);
    private static final Option<List<String>> WHERE =
            repeated(DataSchema.WHERE, "COLUMN=VALUE").with(Trait.READS_DATA);
    private static final Option<Boolean> HIDDEN_ROWS =
            choice(DataSchema.HIDDEN_ROWS).map("read"::equals);
    // A basket that is called Total is so in a report's copy of the counts too.
    private static final Option<List<String>> NOT_TOTAL = repeated(DataSchema.NOT_TOTAL, "BASKET");
    private static final Option<List<String>> RENAME =
            repeated(DataSchema.RENAME, "OLD=NEW").with(Trait.READS_DATA);
    private static final Option<Boolean> IDS_RESTART = flag(DataSchema.IDS_RESTART);
    private static final Option<List<String>> RESPONDING = list(DataSchema.RESPONDING, "VALUE");
    private static final Option<List<String>> ALSO_RESPONDING = list(DataSchema.ALSO_RESPONDING, "VALUE");
    private static final Option<List<String>> NOT_RESPONDING = list(DataSchema.NOT_RESPONDING, "VALUE");
    private static final Option<List<String>> NOT_EVALUABLE = list(DataSchema.NOT_EVALUABLE, "VALUE");
    private static final Option<List<String>> PENDING = list(DataSchema.PENDING, "VALUE");
    private static final Option<Boolean> DROP = flag(DataSchema.DROP);
    private static final Option<Set<Doubt>> ACCEPT = list(DataSchema.ACCEPT, "DOUBT")
            .map(words -> words.stream().map(DataFileOptions::doubt).collect(Collectors.toSet()));

    static final List<Option<?>> ALL = Stream.<Collection<? extends Option<?>>>of(
                    List.of(
                            FINAL,
                            INTERIM,
                            STATUS,
                            CHANGE,
                            DATA_CUTOFF,
                            OVERDUE,
                            UNDATED,
                            DATE_ORDER,
                            DAY_NUMBERS,
                            SHEET,
                            ENCODING),
                    COLUMNS.values(),
                    List.of(
                            IGNORE_COLUMN,
                            WHERE,
                            SKIP_ROW,
                            KEEP_ROW,
                            HIDDEN_ROWS,
                            BASKETS,
                            NOT_TOTAL,
                            RENAME,
                            IDS_RESTART),
                    List.of(RESPONDING, ALSO_RESPONDING, NOT_RESPONDING, NOT_EVALUABLE, PENDING, DROP, ACCEPT, PLAIN))
            .<Option<?>>flatMap(Collection::stream)
            .toList();

    private final Inputs given;
    private final Optional<StudyFile> study;
    private final Inputs merged;
    private final List<String> fromStudy = new ArrayList<>();

    /** An option takes the place of the study's key, and a list adds to the study's, so that no filter is lost unseen. */
    DataFileOptions(Inputs given, Optional<StudyFile> study) {
        this.given = given;
        this.study = study;
        Map<String, Object> kept = study.map(file -> file.stated().data()).orElse(Map.of());
        Request request = Request.of("analyze");
        for (Option<?> option : ALL) {
            Object own = kept.get(key(option.name()));
            boolean adds = option.kind() != Kind.ONE && option.kind() != Kind.FLAG && !option.equals(RESPONDING);
            boolean applies = own != null
                    && (adds || !given.isGiven(option))
                    && !(given.isSet(PLAIN) && option.is(Trait.READS_DATA));
            // An option that is at fault has been noted.
            List<Object> typed = given.get(option).isPresent() ? given.values(option) : List.of();
            request = applies
                    ? request.with(option.name(), Objects.requireNonNull(own), typed)
                    : request.with(option.name(), typed);
            if (applies) {
                fromStudy.add(option.name());
            }
        }
        merged = new Inputs(request, ALL);
    }

    /** The counts, unless a mistake has been noted. */
    Optional<TrialData> read(Optional<InputFile> file) {
        DataOptions options = options();
        return given.attempt(() -> {
                    try {
                        merged.refuseIfAny();
                        return file.map(found -> named(DataReader.read(found, options), options));
                    } catch (InvalidInputException e) {
                        throw new InvalidInputException(
                                e.problems().stream().map(this::locate).toList());
                    }
                })
                .flatMap(Function.identity());
    }

    /** With the user's changes, unless a mistake has been noted. */
    Optional<TrialData> changed(TrialData data) {
        return given.attempt(() -> CountChanges.apply(data, merged.list(CHANGE), options(), this::looksOf));
    }

    /** Baskets that are matched by their order are all alike. */
    private List<Integer> looksOf(String basket) {
        return study.map(StudyFile::study)
                .map(found -> found
                        .plan()
                        .schedules()
                        .get(Math.max(
                                0,
                                found.baskets().stream()
                                        .map(each -> Observation.key(each.name()))
                                        .toList()
                                        .indexOf(Observation.key(basket))))
                        .looks()
                        .stream()
                        .map(Look::patients)
                        .toList())
                .orElse(List.of());
    }

    /** The top of the file, and its counts before any change, as far as it can be read. */
    Optional<Json> preview(InputFile file) {
        DataOptions options = options();
        Optional<Study> planned = study.map(StudyFile::study);
        return given.attempt(() -> Preview.of(file, options))
                .map(top -> AnalysisFields.of(
                        top,
                        given.attempt(() -> DataReader.read(file, options).baskets())
                                .orElse(List.of()),
                        planned));
    }

    /** Says what the study settled, and holds the file to any names that an option gave. */
    private TrialData named(TrialData data, DataOptions options) {
        InvalidInputException.throwIfAny(data.baskets().stream()
                .map(Observation::name)
                .filter(name -> merged.isGiven(BASKETS) && !options.isPlanned(name))
                .map(name -> Place.row(data.source(), data.rows().getOrDefault(name, 0))
                        .problem(Problem.unknown("basket", name, options.plannedBaskets())))
                .toList());
        return fromStudy.isEmpty()
                ? data
                : data.withReading(" The study's data section gave "
                        + fromStudy.stream().map(DataFileOptions::key).collect(Collectors.joining(", ")) + ".");
    }

    /** A mistake in an option that only the study gave is at its line there. */
    private Problem locate(Problem problem) {
        return problem.place()
                .option()
                .filter(name -> fromStudy.contains(name)
                        && ALL.stream().noneMatch(option -> option.name().equals(name) && given.isGiven(option)))
                .map(name -> study.orElseThrow()
                        .locate(List.of(problem.withPath(List.of(DataSchema.DATA.name(), key(name)))))
                        .get(0))
                .orElse(problem);
    }

    private DataOptions options() {
        if (given.isGiven(OVERDUE) && !given.isGiven(DATA_CUTOFF)) {
            given.note(Place.option(OVERDUE.name())
                    .problem("it needs a day to count up to", Phrase.of("Give {data-cutoff} too.")));
        }
        if (given.isSet(FINAL) && given.isSet(INTERIM)) {
            given.note(
                    Place.option(INTERIM.name()).problem(Phrase.of("it contradicts {final}"), "Give one of the two."));
        }
        Map<Role, String> columns = new EnumMap<>(Role.class);
        COLUMNS.forEach((role, option) -> merged.get(option).ifPresent(header -> columns.put(role, header)));
        Map<String, String> renamed = new HashMap<>();
        pairs(RENAME, "Lungs=Lung").forEach((old, name) -> renamed.put(Observation.key(old), name.strip()));
        Optional<Study> planned = study.map(StudyFile::study);
        return new DataOptions(
                new DataOptions.FileOptions(merged.get(SHEET), merged.get(ENCODING)),
                columns,
                merged.list(IGNORE_COLUMN),
                merged.get(ACCEPT).orElse(Set.of()),
                new DataOptions.RowOptions(
                        merged.list(WHERE),
                        Set.copyOf(merged.get(SKIP_ROW).orElse(List.of())),
                        Set.copyOf(merged.get(KEEP_ROW).orElse(List.of())),
                        merged.list(NOT_TOTAL),
                        merged.isSet(IDS_RESTART),
                        merged.get(HIDDEN_ROWS),
                        merged.isSet(PLAIN)),
                new DataOptions.ResponseOptions(
                        merged.list(RESPONDING),
                        merged.list(ALSO_RESPONDING),
                        merged.list(NOT_RESPONDING),
                        merged.list(NOT_EVALUABLE),
                        merged.list(PENDING),
                        merged.isSet(DROP)),
                new DataOptions.DateOptions(
                        merged.get(DATA_CUTOFF),
                        merged.get(DATE_ORDER),
                        merged.get(DAY_NUMBERS),
                        merged.get(UNDATED),
                        merged.get(OVERDUE),
                        planned.flatMap(Study::accrual).map(Accrual::assessment).orElse(0.0)),
                renamed,
                pairs(STATUS, "Lung=open"),
                planned.map(found -> found.baskets().stream().map(Basket::name).toList())
                        .orElse(merged.list(BASKETS).stream().map(String::strip).toList()),
                readout(),
                planned.flatMap(Study::toxicity).isPresent());
    }

    Readout readout() {
        if (given.isSet(FINAL)) {
            return Readout.FINAL;
        }
        return given.isSet(INTERIM) || (study.isPresent() && given.isGiven(DATA_CUTOFF))
                ? Readout.INTERIM
                : Readout.UNSTATED;
    }

    private Map<String, String> pairs(Option<List<String>> option, String example) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : merged.list(option)) {
            int sign = pair.lastIndexOf('=');
            if (sign < 0) {
                merged.note(Place.option(option.name())
                        .problem("'" + pair + "' is not " + option.label(), "Write it as in " + example + "."));
            } else {
                pairs.put(pair.substring(0, sign), pair.substring(sign + 1));
            }
        }
        return pairs;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.matches("\\d+") ? "windows-" + name : name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(Problem.of(
                    "'" + name + "' is not a known encoding",
                    "Give one such as windows-1250, windows-1251, ISO-8859-2, Shift_JIS, GBK, EUC-KR or MacRoman."));
        }
    }

    private static Doubt doubt(String word) {
        return Stream.of(Doubt.values())
                .filter(doubt -> doubt.word().equals(word.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Problem.unknown(
                        "doubt",
                        word,
                        Stream.of(Doubt.values()).map(Doubt::word).toList())));
    }

    private static String key(String option) {
        return option.replace('-', '_');
    }

    private static String name(StudyKey<?> key) {
        return key.name().replace('_', '-');
    }

    private static Option<List<Integer>> rows(String name, String help) {
        return Option.of(name, "N", help, Parameter.integers("rows", "").atLeast(1))
                .with(Trait.READS_DATA);
    }

    private static <T> Option<T> value(StudyKey<T> key, String label) {
        return Option.of(name(key), label, key.help(), key.parameter().orElseThrow())
                .with(Trait.READS_DATA);
    }

    private static Option<String> choice(StudyKey<String> key) {
        return value(key, String.join("|", key.parameter().orElseThrow().choices()));
    }

    private static Option<Boolean> flag(StudyKey<Boolean> key) {
        return Option.flag(name(key), key.help()).with(Trait.READS_DATA);
    }

    private static Option<String> text(StudyKey<String> key) {
        return Option.text(name(key), "NAME", key.help()).with(Trait.READS_DATA);
    }

    private static Option<List<String>> list(StudyKey<String> key, String label) {
        return Option.texts(Kind.LIST, name(key), label, key.help()).with(Trait.READS_DATA);
    }

    private static Option<List<String>> repeated(StudyKey<String> key, String label) {
        return Option.texts(Kind.REPEATED, name(key), label, key.help() + " Repeatable.");
    }
}
