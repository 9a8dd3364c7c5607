package dev.basketry.tasks.analyze;

import com.google.common.collect.Lists;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.Population;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.analysis.RateSummary;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.report.document.Chart;
import dev.basketry.report.plot.DensitiesPlot;
import dev.basketry.report.plot.ForestPlot;
import dev.basketry.report.plot.Group;
import dev.basketry.report.plot.Rate;
import dev.basketry.report.plot.TippingPlot;
import dev.basketry.report.plot.WeightsPlot;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pictures of an analysis. */
record AnalysisCharts(Analysis analysis) {
    private static final int DENSITY_CELLS = 200;
    private static final int CELLS_IN_AN_INTERVAL = 16;
    private static final int CURVES_IN_A_PANEL = 4;

    List<Chart> all() {
        return Stream.of(forest(), densities(), weights(), tippingPoints())
                .flatMap(List::stream)
                .toList();
    }

    /** The labels of the methods whose fits were sampled. */
    static List<String> sampled(List<MethodAnalysis> methods) {
        return methods.stream()
                .filter(method -> method.baskets().stream()
                        .anyMatch(result ->
                                result.fit().flatMap(BasketFit::diagnostics).isPresent()))
                .map(MethodAnalysis::label)
                .toList();
    }

    private List<MethodAnalysis> withPosteriors() {
        return analysis.methods().stream()
                .filter(method -> method.candidate().hasPosterior())
                .toList();
    }

    private List<Chart> forest() {
        if (withPosteriors().isEmpty() || analysis.patients() == 0) {
            return List.of();
        }
        List<String> scored = ScoreWords.scored(analysis.study().methods());
        List<String> sampled = sampled(withPosteriors());
        List<ForestPlot.Basket> groups = Stream.concat(
                        rows().mapToObj(k -> new ForestPlot.Basket(label(k), nullRate(k), estimates(k))), beyond())
                .toList();
        return List.of(new Chart(
                "forest-plot",
                "Observed and borrowed estimates",
                "Squares are observed rates, with Clopper-Pearson 95% intervals, which ignore any looks. Circles are posterior means, with 95% credible intervals"
                        + (analysis.methods().stream()
                                        .flatMap(method -> method.baskets().stream())
                                        .anyMatch(result -> result.promising().isPresent())
                                ? ", and are filled where the basket is promising"
                                : "")
                        + ". The dashed line is the null rate."
                        + (withPosteriors().stream()
                                        .anyMatch(method -> method.population().isPresent())
                                ? " The typical rate is that at the centre of the population of tumour types, and the last interval predicts the rate of one that was not studied."
                                : "")
                        + (scored.isEmpty()
                                ? ""
                                : " There is no estimate to draw under " + StudyWords.list(scored) + ".")
                        + (sampled.isEmpty()
                                ? ""
                                : " Figures under " + StudyWords.list(sampled)
                                        + " have a Monte Carlo error, which the tables give."),
                new ForestPlot(groups)));
    }

    /** All patients together, and the population of each method that has one. */
    private Stream<ForestPlot.Basket> beyond() {
        double nullRate = analysis.study().newBasket().nullRate();
        return Stream.of(
                        new ForestPlot.Basket(
                                "All patients (" + analysis.responses() + "/" + analysis.patients() + ")",
                                analysis.study().designContext().nullRatesDiffer() ? Double.NaN : nullRate,
                                analysis
                                        .allPatients()
                                        .filter(any -> analysis.baskets().size() > 1)
                                        .map(rate ->
                                                new ForestPlot.Row("Observed", interval(rate), true, "", "", false))
                                        .stream()
                                        .toList()),
                        new ForestPlot.Basket("Typical rate", nullRate, populations(Population.Figures::typical)),
                        new ForestPlot.Basket(
                                "A new tumour type", nullRate, populations(Population.Figures::newBasket)))
                .filter(group -> !group.rows().isEmpty());
    }

    private List<ForestPlot.Row> populations(Function<Population.Figures, RateSummary> of) {
        return withPosteriors().stream()
                .flatMap(method -> method.population().map(found -> of.apply(found.estimate())).stream()
                        .map(rate -> new ForestPlot.Row(
                                method.label(),
                                interval(new RateEstimate(rate.mean(), rate.lower(), rate.upper())),
                                false,
                                "",
                                "",
                                false)))
                .toList();
    }

    private List<ForestPlot.Row> estimates(int row) {
        ObservedBasket basket = analysis.baskets().get(row);
        List<ForestPlot.Row> rows = new ArrayList<>();
        basket.rate().ifPresent(rate -> rows.add(new ForestPlot.Row("Observed", interval(rate), true, "", "", false)));
        for (MethodAnalysis method : withPosteriors()) {
            BasketAnalysis result = method.baskets().get(row);
            result.fit()
                    .ifPresent(fit -> rows.add(new ForestPlot.Row(
                            method.label(),
                            interval(fit.rate()),
                            false,
                            AnalysisWords.probability(fit.probability(), result.cutoff()),
                            result.cutoff().isPresent() ? AnalysisWords.verdict(basket, result) : "",
                            result.promising().orElse(false))));
        }
        return rows;
    }

    private static ForestPlot.Interval interval(RateEstimate rate) {
        String text = Figures.rate(rate.value()) + " (" + AnalysisWords.interval(rate) + ")";
        return new ForestPlot.Interval(rate.value(), rate.lower(), rate.upper(), text);
    }

    private List<Chart> densities() {
        List<Chart> charts = new ArrayList<>();
        for (List<MethodAnalysis> methods : Lists.partition(withPosteriors(), CURVES_IN_A_PANEL)) {
            List<String> labels = methods.stream().map(MethodAnalysis::label).toList();
            List<DensitiesPlot.Basket> panels = rows().filter(
                            k -> analysis.baskets().get(k).patients() > 0)
                    .mapToObj(k -> new DensitiesPlot.Basket(
                            label(k),
                            nullRate(k),
                            methods.stream()
                                    .map(method -> method.baskets()
                                            .get(k)
                                            .fit()
                                            .map(AnalysisCharts::curve)
                                            .orElse(List.of()))
                                    .toList()))
                    .toList();
            charts.add(new Chart(
                    "posterior-densities",
                    "Posterior densities"
                            + (methods.size() < analysis.methods().size() ? " under " + StudyWords.list(labels) : ""),
                    "The area to the right of the null rate (the upright dashed line) is P(p > p0). Each panel has its own height, and a spike at a single rate may be cut off."
                            + (sampled(methods).isEmpty()
                                    ? ""
                                    : " A sampled fit is a smoothed histogram of its draws."),
                    new DensitiesPlot(labels, panels)));
        }
        return charts;
    }

    private static List<Double> curve(BasketFit fit) {
        // Draws in narrow cells would make a ragged curve, so a sampled posterior gets cells in proportion to its
        // spread.
        double spread = fit.rate().upper() - fit.rate().lower();
        int cells = fit.diagnostics().isPresent()
                ? (int) Math.min(DENSITY_CELLS, Math.ceil(CELLS_IN_AN_INTERVAL / spread))
                : DENSITY_CELLS;
        return fit.density().onGrid(cells);
    }

    private List<Chart> weights() {
        List<Group<List<Rate>>> methods = analysis.methods().stream()
                .filter(AnalysisWords::borrows)
                .map(method -> new Group<>(
                        method.label(),
                        method.weights().stream().map(AnalysisCharts::shares).toList()))
                .toList();
        return List.of(new Chart(
                "borrowing-weights",
                "Borrowing weights",
                "The share of the column's data that the row's basket uses, on average where a method averages over models. Darker is more. Columns are in the order of the rows"
                        + (analysis.study().external().isEmpty() ? "." : ", with the external cohorts last."),
                new WeightsPlot(analysis.lenders(), methods)));
    }

    private static List<Rate> shares(List<Double> weights) {
        return weights.stream()
                .map(weight -> new Rate(weight, 0, Figures.fixed(weight, 2)))
                .toList();
    }

    private List<Chart> tippingPoints() {
        List<Group<TippingPlot.Row>> groups = new ArrayList<>();
        rows().forEach(k -> {
            List<TippingPlot.Row> rows = new ArrayList<>();
            for (MethodAnalysis method : analysis.methods()) {
                BasketAnalysis result = method.baskets().get(k);
                result.sensitivity()
                        .filter(any -> result.promising().isPresent())
                        .ifPresent(found -> rows.add(new TippingPlot.Row(
                                method.label(),
                                result.promising().orElseThrow(),
                                found.tippingPoint().map(Sensitivity.TippingPoint::responses),
                                AnalysisWords.responses(found),
                                found.tippingPoint()
                                        .map(point -> AnalysisWords.changes(analysis, point))
                                        .orElse("none found"))));
            }
            if (!rows.isEmpty()) {
                groups.add(new Group<>(label(k), rows));
            }
        });
        return List.of(new Chart(
                "tipping-points",
                "Tipping points",
                "The fewest changed responses found that flip each verdict, and one way to change them. A short bar is a fragile verdict.",
                new TippingPlot(groups)));
    }

    private String label(int row) {
        ObservedBasket basket = analysis.baskets().get(row);
        return basket.name() + " (" + AnalysisWords.counts(basket) + ")";
    }

    private double nullRate(int row) {
        return analysis.study()
                .baskets()
                .get(analysis.baskets().get(row).index())
                .nullRate();
    }

    private IntStream rows() {
        return IntStream.range(0, analysis.baskets().size());
    }
}
