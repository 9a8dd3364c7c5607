package dev.basketry.tasks.sweep;

import com.google.common.base.Ascii;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.LineChart;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.plot.TradeOffsPlot;
import dev.basketry.tasks.compare.ReferenceColumns;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.study.Swept;
import dev.basketry.tasks.tune.TuningWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of a sweep. */
record SweepCharts(SweepResult result, Swept swept, boolean exact) {
    private static final int MOST_PANELS = 36;
    private static final int LONGEST_LEVEL = 40;

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>(tradeOffs().stream().toList());
        swept.factors().keySet().stream()
                .filter(factor -> levels(factor).size() > 1)
                .forEach(factor -> charts.add(effect(factor)));
        return charts;
    }

    private List<String> levels(String factor) {
        return Objects.requireNonNull(swept.factors().get(factor));
    }

    private List<String> labels() {
        return new SweepColumns(result).labels();
    }

    private Optional<Chart> tradeOffs() {
        List<SweepResult.Row> rows = result.designs().stream()
                .filter(row -> row.best()
                        .flatMap(cell -> cell.result().summary().bwerMax())
                        .isPresent())
                .toList();
        return Optional.of(rows)
                .filter(any -> !rows.isEmpty())
                .map(any -> new Chart(
                        "power-against-error",
                        "Power against the maximum type I error, in each design",
                        "Each point is a method at its best setting. The line is the best test without borrowing, and a dashed upright is the cap."
                                + (rows.size() > MOST_PANELS ? " These are the first " + MOST_PANELS + " designs." : "")
                                + Charts.precision(
                                        exact,
                                        rows.stream()
                                                .flatMap(row -> row.cells().stream())
                                                .flatMap(cell -> cell.result().summary().bwerMax().stream())),
                        new TradeOffsPlot(
                                labels(),
                                rows.stream()
                                        .limit(MOST_PANELS)
                                        .map(SweepCharts::pane)
                                        .toList())));
    }

    private static TradeOffsPlot.Pane pane(SweepResult.Row row) {
        Comparison comparison = row.cells().get(0).comparison();
        List<TradeOffsPlot.Method> methods = row.cells().stream()
                .map(SweepResult.Cell::result)
                .map(method -> new TradeOffsPlot.Method(
                        method.label(),
                        Charts.rate(method.summary().bwerMax().orElseThrow()),
                        Charts.rate(method.summary().tprAvg().orElseThrow())))
                .toList();
        OptionalDouble cap = comparison.study().bwerMax();
        DoubleSummaryStatistics errors = DoubleStream.concat(
                        methods.stream().mapToDouble(method -> method.error().value()), cap.stream())
                .summaryStatistics();
        return new TradeOffsPlot.Pane(
                row.design().name(),
                methods,
                cap,
                new ReferenceColumns(comparison)
                        .line(errors.getMin(), errors.getMax()).stream()
                                .map(pair -> new Point(pair.get(0), pair.get(1)))
                                .toList());
    }

    /** Each method's mean objective at each level of one factor. */
    private Chart effect(String factor) {
        List<String> levels = levels(factor);
        boolean numeric = levels.stream().map(SweepColumns::level).allMatch(Double.class::isInstance);
        List<String> ordered = numeric
                ? levels.stream()
                        .sorted(Comparator.comparingDouble(Double::parseDouble))
                        .toList()
                : levels;
        String objective = TuningWords.objective(result.sweep().maximize());
        String key = numeric
                ? ""
                : " The levels are: "
                        + IntStream.range(0, levels.size())
                                .mapToObj(k -> (k + 1) + " = " + Ascii.truncate(levels.get(k), LONGEST_LEVEL, "..."))
                                .collect(Collectors.joining("; "))
                        + ".";
        LineChart chart = new LineChart(
                        objective + " by " + factor,
                        (swept.factors().size() > 1
                                        ? "Each point is a mean over the levels of the other factors, in the designs where the method has figures."
                                        : "Each method is at its best setting.")
                                + key)
                .axes(factor + (numeric ? "" : ", by number"), objective);
        LineChart.Pane pane = chart.panel("");
        for (String label : labels()) {
            pane.series(
                    label,
                    IntStream.range(0, levels.size())
                            .mapToObj(k -> numeric ? Double.parseDouble(ordered.get(k)) : k + 1)
                            .toList(),
                    ordered.stream()
                            .map(level -> new SweepColumns(result)
                                    .effect(swept, factor, level, label)
                                    .orElse(Double.NaN))
                            .toList());
        }
        return chart.build("effect-of-" + factor);
    }
}
