package dev.basketry.runner.view;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of one method in an analysis. A table with no rows is left out. */
record AnalysisMethodTables(Analysis analysis, MethodAnalysis method) implements AnalysisOfMethod {
    List<Section> sections() {
        AnalysisSensitivityTables sensitivity = new AnalysisSensitivityTables(analysis, method);
        return Stream.of(
                        posteriors(),
                        monitoring(),
                        actualSizes(),
                        weights(),
                        diagnostics(),
                        sensitivity.leftOut(),
                        sensitivity.tippingPoints())
                .filter(section -> !section.table().orElseThrow().rows().isEmpty())
                .toList();
    }

    private Section posteriors() {
        boolean cut = any(result -> result.cutoff().isPresent());
        boolean error = (!analysis.planned() || isAsPlanned())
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
                when(
                        error || !exact,
                        "Calibration is " + AnalysisWords.source(study(), exact) + "."
                                + (analysis.planned() && isAsPlanned()
                                        ? " The planned sizes hold, so recalibration changes nothing."
                                        : "")));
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
        namesByRule.forEach((rule, names) -> notes.add("Rule for " + StudyWords.list(names) + ": " + rule + "."));
        boolean exact = !any(
                result -> result.monitoring().filter(advice -> !advice.exact()).isPresent());
        notes.addAll(when(
                any(result -> result.cutoff().isPresent()),
                "Predictive chances are " + AnalysisWords.source(study(), exact) + "."));
        return section("open baskets", new Table(List.of("Basket", "So far", "Action", "Predictive"), rows), notes);
    }

    private Section actualSizes() {
        List<List<String>> rows = rows((basket, result) -> result.actualSizes()
                .filter(any -> !isAsPlanned())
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

    /** Whether a table of the sizes reached would only repeat the cutoffs and their errors. */
    private boolean isAsPlanned() {
        return analysis.sizesAsPlanned()
                && method.overallErrorAtActualSizes().isEmpty()
                && method.baskets().stream()
                        .allMatch(result -> result.actualSizes()
                                .filter(actual -> result.cutoff()
                                        .flatMap(Cutoff::attained)
                                        .equals(Optional.of(actual.error())))
                                .isPresent());
    }

    private Section weights() {
        List<List<String>> rows = IntStream.range(
                        0, AnalysisWords.borrows(method) ? method.weights().size() : 0)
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

    private static String figure(BasketAnalysis result, Function<BasketFit, OptionalDouble> value, int decimals) {
        return result.fit()
                .map(value)
                .filter(OptionalDouble::isPresent)
                .map(found -> Figures.fixed(found.getAsDouble(), decimals))
                .orElse(NONE);
    }
}
