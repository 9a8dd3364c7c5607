package dev.basketry.runner.view;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of one method in an analysis. A table with no rows is left out. */
record AnalysisMethodTables(Analysis analysis, MethodAnalysis method) {
    private static final String NONE = AnalysisWords.NONE;

    List<Section> sections() {
        return Stream.of(
                        posteriors(), monitoring(), actualSizes(), weights(), diagnostics(), leftOut(), tippingPoints())
                .filter(section -> !section.table().orElseThrow().rows().isEmpty())
                .toList();
    }

    private Section posteriors() {
        boolean cut = any(result -> result.cutoff().isPresent());
        boolean error = !analysis.planned()
                && any(result -> result.cutoff().flatMap(Cutoff::attained).isPresent());
        boolean borrows = !method.weights().isEmpty();
        boolean worth = any(result -> result.fit()
                .filter(fit -> fit.effectiveSampleSize().isPresent())
                .isPresent());
        List<String> header = Table.row(
                List.of("Basket", "Mean", "95% CrI", "P(p > p0)"),
                when(cut, "Cutoff", "Verdict"),
                when(error, "Type I error"),
                when(borrows, "Borrowed", "Factor"),
                when(worth, "ESS"));
        List<List<String>> rows = rows((basket, result) -> Optional.of(Table.row(
                result.fit()
                        .map(fit -> List.of(
                                Figures.rate(fit.rate().value()),
                                AnalysisWords.interval(fit.rate()),
                                AnalysisWords.probability(fit.probability(), result.cutoff())))
                        .orElse(List.of(NONE, NONE, NONE)),
                when(cut, AnalysisWords.cutoff(study(), result.cutoff()), AnalysisWords.verdict(basket, result)),
                when(error, AnalysisWords.error(result.cutoff())),
                when(
                        borrows,
                        figure(result, BasketFit::patientsBorrowed, 1),
                        figure(result, BasketFit::borrowingFactor, 2)),
                when(worth, figure(result, BasketFit::effectiveSampleSize, 1)))));
        MethodSpec spec = method.candidate().method();
        String arguments = StudyWords.withArguments(spec.id(), study().context(spec));
        boolean exact =
                !any(result -> result.cutoff().filter(cutoff -> !cutoff.exact()).isPresent());
        return new Section(
                (method.label().startsWith(spec.id()) && !analysis.planned() ? "" : method.label() + ": ")
                        + arguments
                        + (analysis.provisional() ? ", provisional" : ""),
                List.of(),
                Optional.of(new Table(header, rows)),
                when(error || !exact, "Calibration is " + AnalysisWords.source(study(), exact) + "."));
    }

    private Section monitoring() {
        List<List<String>> rows = rows((basket, result) -> result.monitoring()
                .map(advice -> List.of(
                        AnalysisWords.counts(basket),
                        AnalysisWords.words(advice.action()),
                        advice.predictive()
                                .map(chance -> AnalysisWords.estimate(chance, advice.exact()))
                                .orElse(NONE))));
        Map<String, List<String>> namesByRule = new LinkedHashMap<>();
        rows((basket, result) -> result.monitoring().map(advice -> List.of(advice.rule())))
                .forEach(row -> namesByRule
                        .computeIfAbsent(row.get(1), first -> new ArrayList<>())
                        .add(row.get(0)));
        List<String> notes = new ArrayList<>();
        namesByRule.forEach((rule, names) -> notes.add(String.join(", ", names) + ": " + rule + "."));
        boolean exact = !any(
                result -> result.monitoring().filter(advice -> !advice.exact()).isPresent());
        notes.addAll(when(
                any(result -> result.cutoff().isPresent()),
                "Predictive chances are " + AnalysisWords.source(study(), exact) + "."));
        return section("open baskets", new Table(List.of("Basket", "So far", "Action", "Predictive"), rows), notes);
    }

    private Section actualSizes() {
        List<List<String>> rows = rows((basket, result) -> result.actualSizes()
                .map(actual -> List.of(
                        AnalysisWords.cutoff(study(), result.cutoff()),
                        AnalysisWords.error(result.cutoff()),
                        AnalysisWords.estimate(actual.error(), actual.exact()),
                        AnalysisWords.cutoff(study(), actual.recalibrated()),
                        AnalysisWords.error(actual.recalibrated()))));
        boolean exact = !any(
                result -> result.actualSizes().filter(actual -> !actual.exact()).isPresent());
        String held = study().calibration()
                .map(calibration -> calibration.error().toString())
                .orElse("error");
        List<String> notes =
                new ArrayList<>(List.of("Verdicts use the protocol's cutoff. Errors at the actual sizes are"
                        + " under the global null, and " + AnalysisWords.source(study(), exact) + "."));
        method.overallErrorAtActualSizes()
                .ifPresent(error -> notes.add("The " + held + " of the protocol's cutoffs at the actual sizes is "
                        + AnalysisWords.estimate(error, exact) + "."));
        return section(
                "at the sizes reached",
                new Table(
                        List.of(
                                "Basket",
                                "Protocol cutoff",
                                "Planned " + held,
                                "Actual type I error",
                                "Recalibrated cutoff",
                                "Its " + held),
                        rows),
                notes);
    }

    private Section weights() {
        boolean borrows = any(result ->
                result.fit().filter(fit -> fit.patientsBorrowed().orElse(0) > 0).isPresent());
        List<List<String>> rows = IntStream.range(0, borrows ? method.weights().size() : 0)
                .mapToObj(i -> Table.row(
                        analysis.baskets().get(i).name(),
                        method.weights().get(i).stream()
                                .map(weight -> Figures.fixed(weight, 2))
                                .toList()))
                .toList();
        return section("weights (rows borrow from columns)", new Table(Table.row("Basket", names()), rows), List.of());
    }

    private Section diagnostics() {
        List<List<String>> rows = rows((basket, result) -> result.fit()
                .flatMap(BasketFit::diagnostics)
                .map(found -> List.of(
                        Figures.fixed(found.rHat(), 3),
                        Figures.fixed(found.effectiveDraws(), 0),
                        Figures.fixed(found.monteCarloError(), 4),
                        found.isPoor() ? "poor" : "fine")));
        return section(
                "sampler",
                new Table(List.of("Basket", "R-hat", "Effective draws", "MC error of P", "Mixing"), rows),
                List.of());
    }

    private Section leftOut() {
        List<String> lenders = names().stream()
                .filter(name -> any(result -> without(result, name).isPresent()))
                .toList();
        List<String> flips = new ArrayList<>();
        List<List<String>> rows = rows((basket, result) -> result.sensitivity()
                .filter(any -> !lenders.isEmpty())
                .map(found -> {
                    found.leaveOneOut().stream()
                            .filter(without -> !without.promising().equals(result.promising()))
                            .forEach(without -> flips.add(basket.name() + " without " + without.basket()));
                    return Table.row(
                            AnalysisWords.starred(
                                    result.fit().orElseThrow().probability(), result.cutoff(), result.promising()),
                            lenders.stream()
                                    .map(name -> without(result, name)
                                            .map(out -> AnalysisWords.starred(
                                                    out.probability(), result.cutoff(), out.promising()))
                                            .orElse(NONE))
                                    .toList());
                }));
        boolean verdicts = any(result -> result.promising().isPresent());
        return section(
                "P(p > p0) with the column's basket left out" + (verdicts ? " (* promising)" : ""),
                alignStars(Table.row("Basket", "With all", lenders), rows),
                when(
                        verdicts,
                        flips.isEmpty()
                                ? "No verdict changes."
                                : "The verdict changes for " + String.join("; ", flips) + "."));
    }

    private static Optional<Sensitivity.LeftOut> without(BasketAnalysis result, String name) {
        return result.sensitivity().stream()
                .flatMap(found -> found.leaveOneOut().stream())
                .filter(without -> without.basket().equals(name))
                .findFirst();
    }

    private Section tippingPoints() {
        List<List<String>> rows = rows((basket, result) -> result.sensitivity()
                .filter(any -> result.promising().isPresent())
                .map(found -> Table.row(
                        AnalysisWords.verdict(basket, result),
                        found.tippingPoint()
                                .map(point -> List.of(
                                        (point.fewest() ? "" : (found.searchedUpTo() + 1) + " to ") + point.responses(),
                                        AnalysisWords.probability(point.probability(), result.cutoff()),
                                        AnalysisWords.changes(analysis, point)))
                                .orElse(List.of(">" + found.searchedUpTo(), NONE, "none found")))));
        Stream<String> limit = method.baskets().stream()
                .filter(result -> result.promising().isPresent())
                .flatMap(result -> result.sensitivity().stream())
                .filter(found -> found.tippingPoint()
                        .filter(Sensitivity.TippingPoint::fewest)
                        .isEmpty())
                .limit(1)
                .map(found -> "Every way to change up to " + Figures.count(found.searchedUpTo(), "response")
                        + " was tried; past that, only changes in the basket itself.");
        Stream<String> noise = when(
                any(result -> result.fit().flatMap(BasketFit::diagnostics).isPresent()),
                "Fits are sampled, so a P(p > p0) close to its cutoff may cross it by chance.")
                .stream();
        return section(
                "tipping points (the fewest changed responses that flip a verdict)",
                new Table(List.of("Basket", "Verdict", "Responses", "P(p > p0) then", "Change"), rows),
                Stream.concat(limit, noise).toList());
    }

    /** Pads the figures that have no star, so that decimals line up. */
    static Table alignStars(List<String> header, List<List<String>> rows) {
        IntPredicate starred = column ->
                column > 0 && rows.stream().anyMatch(row -> row.get(column).endsWith("*"));
        return new Table(
                header,
                rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(k -> row.get(k)
                                        + (starred.test(k) && !row.get(k).endsWith("*") ? "  " : ""))
                                .toList())
                        .toList());
    }

    /** A row for each basket that has cells, led by its name. */
    private List<List<String>> rows(BiFunction<ObservedBasket, BasketAnalysis, Optional<List<String>>> cells) {
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < analysis.baskets().size(); k++) {
            ObservedBasket basket = analysis.baskets().get(k);
            cells.apply(basket, method.baskets().get(k)).ifPresent(found -> rows.add(Table.row(basket.name(), found)));
        }
        return rows;
    }

    private Section section(String topic, Table table, List<String> notes) {
        return new Section(method.label() + ": " + topic, List.of(), Optional.of(table), notes);
    }

    private static String figure(BasketAnalysis result, Function<BasketFit, OptionalDouble> value, int decimals) {
        return result.fit()
                .map(value)
                .filter(OptionalDouble::isPresent)
                .map(found -> Figures.fixed(found.getAsDouble(), decimals))
                .orElse(NONE);
    }

    private static List<String> when(boolean shown, String... cells) {
        return shown ? List.of(cells) : List.of();
    }

    private boolean any(Predicate<BasketAnalysis> test) {
        return method.baskets().stream().anyMatch(test);
    }

    private List<String> names() {
        return analysis.baskets().stream().map(ObservedBasket::name).toList();
    }

    private Study study() {
        return analysis.study();
    }
}
