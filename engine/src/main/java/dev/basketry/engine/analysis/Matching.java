package dev.basketry.engine.analysis;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Pairs the rows of the data with a study's baskets, and settles where each basket stands. */
final class Matching {
    private static final Pattern NUMBERED = Pattern.compile("(b|basket|cohort|group|arm)?(\\d{1,3})");

    private final Study study;
    private final boolean planned;
    private final List<Warning> warnings;
    private final List<Problem> problems = new ArrayList<>();

    Matching(Study study, boolean planned, List<Warning> warnings) {
        this.study = study;
        this.planned = planned;
        this.warnings = warnings;
    }

    List<ObservedBasket> match(List<Observation> data, Readout readout) {
        List<Integer> indices = indices(data);
        List<ObservedBasket> baskets = new ArrayList<>();
        for (int k = 0; k < data.size(); k++) {
            Observation row = data.get(k);
            int index = indices.get(k);
            if (index >= 0) {
                Status status = planned
                        ? new StatusRule(row, study, index, problems, warnings).status(readout)
                        : unplanned(row, readout);
                baskets.add(new ObservedBasket(row.name(), index, row.patients(), row.responses(), status, row));
                checkNullRate(row, study.baskets().get(index));
            }
        }
        if (planned && study.toxicity().isPresent()) {
            checkToxicities(data);
        }
        // Toxicities are often known before the first response is.
        if (data.stream()
                .allMatch(row -> row.patients() == 0
                        && row.toxicities()
                                .filter(seen -> planned && seen.patients() > 0)
                                .isEmpty())) {
            problems.add(Problem.at(
                    Observation.DATA,
                    "no basket has a patient"
                            + (data.stream().anyMatch(row -> row.enrolment().pending() > 0)
                                    ? " who is not pending"
                                    : ""),
                    "There is nothing to analyse yet."));
        }
        InvalidInputException.throwIfAny(problems);
        if (!planned && baskets.stream().anyMatch(basket -> basket.status() != Status.COMPLETE)) {
            warnings.add(
                    Warning.of(
                            "no_study",
                            "Without a study the looks are not known, so open baskets are not monitored, and a calibrated cutoff is for one analysis of all baskets at their present sizes."));
        }

        return baskets;
    }

    private void checkToxicities(List<Observation> data) {
        List<Observation> silent = data.stream()
                .filter(row -> row.toxicities().isEmpty()
                        && row.patients() + row.enrolment().pending() > 0)
                .toList();
        if (!silent.isEmpty() && data.stream().allMatch(row -> row.toxicities().isEmpty())) {
            problems.add(Problem.of(
                            "the study has a rule for toxicity, and the data give no toxicities",
                            Phrase.of(
                                    "Add a column toxicities, or name it with {toxicity-column}. In a listing, it holds yes or no for each patient."))
                    .coded("toxicity_needed")
                    .under(Observation.DATA));
        } else {
            silent.forEach(row -> problems.add(Problem.of("toxicities is missing", "Give a count, 0 if there are none.")
                    .coded("toxicity_needed")
                    .under(Observation.DATA, row.name())));
        }
    }

    private static Status unplanned(Observation row, Readout readout) {
        return StatusRule.isKeptOpen(row)
                ? Status.OPEN
                : row.status()
                        .map(StatedStatus::status)
                        .orElse(readout == Readout.INTERIM ? Status.OPEN : Status.COMPLETE);
    }

    private void checkNullRate(Observation row, Basket basket) {
        if (row.nullRate().isPresent() && Math.abs(row.nullRate().getAsDouble() - basket.nullRate()) > 1e-9) {
            problems.add(Problem.of(
                            "its null_rate " + row.nullRate().getAsDouble() + " contradicts the study's "
                                    + basket.nullRate(),
                            "Correct one of the two, or remove the column.")
                    .under(Observation.DATA, row.name()));
        }
    }

    /** The study's index of each row, or -1. */
    private List<Integer> indices(List<Observation> data) {
        List<String> names = study.baskets().stream().map(Basket::name).toList();
        List<String> keys = names.stream().map(Observation::key).toList();
        List<Integer> indices = new ArrayList<>();
        for (Observation row : data) {
            int index =
                    names.contains(row.name()) ? names.indexOf(row.name()) : keys.indexOf(Observation.key(row.name()));
            if (index >= 0 && indices.contains(index)) {
                problems.add(Problem.of("a second row matches the basket " + names.get(index), "Give each basket once.")
                        .under(Observation.DATA, row.name()));
            }
            indices.add(index);
        }
        List<Integer> missing = IntStream.range(0, names.size())
                .filter(i -> !indices.contains(i))
                .boxed()
                .toList();
        boolean numbered =
                IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals("B" + (i + 1)));
        if (numbered && indices.contains(-1)) {
            List<Integer> numbers =
                    data.stream().map(row -> number(row.name()) - 1).toList();
            if (numbers.stream()
                    .sorted()
                    .toList()
                    .equals(IntStream.range(0, names.size()).boxed().toList())) {
                return numbers;
            }
            byOrder(data, indices, missing);
            return indices;
        }
        for (int k = 0; k < data.size(); k++) {
            if (indices.get(k) < 0) {
                Problem unknown = Problem.unknown("basket", data.get(k).name(), names);
                problems.add(unknown.worded(
                                unknown.what(),
                                Phrase.of(
                                        "%s If it is one of these, give {rename}. If it is no basket, leave it out with {where}.",
                                        unknown.fix()))
                        .under(Observation.DATA, data.get(k).name()));
            }
        }
        missing.forEach(i -> problems.add(Problem.at(
                Observation.DATA,
                "the study's basket " + names.get(i) + " is missing",
                "Add it, with n = 0 and a status if it has no patients.")));
        return indices;
    }

    /** The 3 of "3" or "Cohort 3"; 0 for any other name. */
    private static int number(String name) {
        Matcher numbered = NUMBERED.matcher(Observation.key(name));
        return numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
    }

    private void byOrder(List<Observation> data, List<Integer> indices, List<Integer> free) {
        if (data.size() != study.baskets().size()) {
            problems.add(Problem.at(
                    Observation.DATA,
                    "there are " + data.size() + " baskets, and the study has "
                            + study.baskets().size(),
                    "Give one row for each, with n = 0 and a status for one that has no patients."));
            return;
        }
        if (study.basketsDiffer()) {
            IntStream.range(0, data.size())
                    .filter(k -> indices.get(k) < 0)
                    .forEach(k -> problems.add(Problem.of(
                                    "the study does not name its baskets, and they differ, so it is not known which this is",
                                    "List their names under baskets in the study, or name the rows B1, B2 and so on.")
                            .under(Observation.DATA, data.get(k).name())));
            return;
        }
        Iterator<Integer> next = free.iterator();
        List<String> pairs = new ArrayList<>();
        for (int k = 0; k < data.size(); k++) {
            if (indices.get(k) < 0) {
                indices.set(k, next.next());
                pairs.add(data.get(k).name() + " is B" + (indices.get(k) + 1));
            }
        }
        warnings.add(Warning.of(
                "matched_by_order",
                "The study's baskets have no names and are all alike, so they are matched by order: "
                        + String.join(", ", pairs) + "."));
    }
}
