package dev.basketry.tasks.words;

import dev.basketry.engine.study.ExternalCohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Toxicity;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A study's rule for toxicity, its external cohorts and its claim, in words. Each is empty where the study has none. */
public final class CohortWords {

    private CohortWords() {}

    static String toxicity(Study study) {
        return study.toxicity()
                .map(given ->
                        "A basket stops for toxicity as soon as it has as many toxicities among its first patients as its boundary gives. That comes before any other decision, and the basket is then never promising."
                                + " The acceptable rate of toxicity is "
                                + BasketTable.valueOr(
                                        study,
                                        i -> Figures.typed(given.rules().get(i).acceptable())) + "."
                                + (isOfPococksType(given)
                                        ? " The boundaries are of Pocock's type (Ivanova, Qaqish and Schell, 2005). At the acceptable rate, and with no other stops, the chance of ever crossing one is at most "
                                                + BasketTable.valueOr(
                                                        study,
                                                        i -> Figures.typed(given.rules()
                                                                .get(i)
                                                                .falseAlarm()
                                                                .orElseThrow()))
                                                + "."
                                        : "")
                                + " The cutoffs hold the type I error without counting on these stops.")
                .orElse("");
    }

    /** What the scenarios take the toxicity to be. */
    public static String trueToxicity(Study study) {
        return study.toxicity()
                .map(given -> "The true rate of toxicity is the acceptable one"
                        + study.scenarios().stream()
                                .flatMap(scenario -> otherRates(study, given, scenario.name()).stream())
                                .collect(Collectors.collectingAndThen(
                                        Collectors.toList(),
                                        others -> others.isEmpty()
                                                ? ". "
                                                : ", except in " + StudyWords.list(others) + ". "))
                        + (given.oddsRatio() == 1
                                ? "Response and toxicity are independent."
                                : "The odds ratio of response and toxicity is " + Figures.typed(given.oddsRatio())
                                        + "."))
                .orElse("");
    }

    private static Optional<String> otherRates(Study study, Toxicity toxicity, String scenario) {
        Map<String, List<String>> byRate = StudyWords.groups(
                study,
                i -> toxicity.rate(scenario, i) == toxicity.rules().get(i).acceptable()
                        ? ""
                        : Figures.typed(toxicity.rate(scenario, i)));
        byRate.remove("");
        return Optional.of(byRate.entrySet().stream()
                        .map(same -> same.getKey() + " in "
                                + (same.getValue().size() == study.baskets().size()
                                        ? "each basket"
                                        : StudyWords.list(same.getValue())))
                        .collect(Collectors.joining("; ")))
                .filter(rates -> !rates.isEmpty())
                .map(rates -> "the scenario \"" + scenario + "\" (" + rates + ")");
    }

    /** The boundaries for toxicity, a row for each look. */
    public static List<Section> toxicityTable(Study study) {
        if (study.toxicity().isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>();
        StudyWords.groups(study, study.toxicityBoundaries()::get)
                .forEach((boundary, names) -> IntStream.range(
                                0, boundary.looks().size())
                        .forEach(k -> rows.add(List.of(
                                k == 0 ? StudyWords.sharing(study, names) : "",
                                String.valueOf(boundary.looks().get(k)),
                                boundary.canStop(k)
                                        ? String.valueOf(boundary.stopAtLeast().get(k))
                                        : "-"))));
        return List.of(Section.table(
                "Boundaries for toxicity",
                new Table(List.of("Basket", "Patients", "Toxicities, at least"), rows),
                "A basket stops when so many of its first patients have had a toxicity."));
    }

    static String externalInBrief(Study study) {
        return study.external().isEmpty()
                ? ""
                : "External data: "
                        + StudyWords.list(IntStream.range(0, study.external().size())
                                .mapToObj(k -> {
                                    ExternalCohort cohort = study.external().get(k);
                                    return cohort.name() + " (" + cohort.responses() + "/" + cohort.patients()
                                            + ", null rate "
                                            + Figures.typed(study.lenders()
                                                    .get(study.baskets().size() + k)
                                                    .nullRate()) + ")";
                                })
                                .toList())
                        + ".";
    }

    static String external(Study study) {
        return study.external().isEmpty()
                ? ""
                : externalInBrief(study)
                        + " A method that borrows sees an external cohort as one more complete basket, with the prior Beta(p0, 1 - p0) of its null rate. It has no verdict."
                        + " Its counts are fixed, so every error rate and cutoff holds given them, and not on average over what they might have been.";
    }

    public static String claim(Study study) {
        return study.claim()
                .map(claim -> "The tumour-agnostic claim needs a probability above "
                        + Figures.typed(claim.probability()) + " that the response rate exceeds "
                        + Figures.typed(claim.rate()) + " in a new tumour type"
                        + (study.designContext().nullRatesDiffer()
                                ? " whose null rate is "
                                        + Figures.typed(study.newBasket().nullRate())
                                : "")
                        + ". It uses the responses of all baskets, stopped ones too"
                        + (study.toxicity().isEmpty() ? "." : ", and takes no account of toxicity."))
                .orElse("");
    }

    private static boolean isOfPococksType(Toxicity toxicity) {
        return toxicity.rules().stream().allMatch(rule -> rule.falseAlarm().isPresent());
    }

    /** The source of the boundaries for toxicity, unless they were typed. */
    static String source(Study study) {
        return study.toxicity().filter(CohortWords::isOfPococksType).isEmpty()
                ? ""
                : "Ivanova, Qaqish and Schell (2005). Continuous toxicity monitoring in phase II trials in oncology. Biometrics 61, 540-545.";
    }
}
