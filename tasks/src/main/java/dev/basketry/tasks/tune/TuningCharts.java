package dev.basketry.tasks.tune;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.Edit;
import dev.basketry.report.plot.FrontierPlot;
import dev.basketry.report.plot.GridPlot;
import dev.basketry.report.plot.Group;
import dev.basketry.report.plot.Setting;
import dev.basketry.tasks.figures.Charts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pictures of a tuning. */
final class TuningCharts {
    private final TuningResult result;
    private final String objective;
    private final boolean exact;

    TuningCharts(TuningResult result) {

        this.result = result;
        objective = TuningWords.objective(result.tuning().maximize());
        exact = result.points().stream().allMatch(Point::exact);
    }

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>(List.of(heatMaps(objective, Point::objective)));
        if (result.points().get(0).summary().bwerMax().isPresent()) {
            charts.add(0, frontier());
            charts.add(heatMaps("BWER-max", point -> point.summary().bwerMax().orElseThrow()));
        }
        return charts;
    }

    private Chart frontier() {
        return new Chart(
                "frontier",
                objective + " against BWER-max over the grid",
                "Each point is one setting. The line joins the frontier: the settings that no other beats on both."
                        + choice()
                        + Charts.precision(
                                exact,
                                result.points().stream()
                                        .flatMap(point -> Stream.concat(
                                                Stream.of(point.objective()), point.summary().bwerMax().stream()))),
                new FrontierPlot(
                        TuningWords.objectiveInWords(result.tuning().maximize()),
                        Optional.of(result.cap()).filter(cap -> cap < 1).map(cap -> Charts.limit("cap", cap)),
                        result.points().stream().map(this::point).toList(),
                        result.frontier().stream().map(this::point).toList()));
    }

    private String choice() {
        return result.best().isPresent() ? " The star is the choice." : " No setting meets the cap, so none is chosen.";
    }

    private FrontierPlot.Tried point(Point point) {
        return new FrontierPlot.Tried(
                setting(point), Charts.rate(point.summary().bwerMax().orElseThrow()), Charts.rate(point.objective()));
    }

    private Setting setting(Point point) {
        return new Setting(
                TuningWords.name(point),
                !point.meetsCap(),
                result.best().filter(point::equals).isPresent(),
                Edit.json(new TuningColumns(result).adoption(point)));
    }

    /** The parameter with the most values runs across and the next runs down. Each setting of the rest has a panel. */
    private Chart heatMaps(String metric, Function<Point, Estimate> figure) {
        List<String> names = result.tuning().grid().keySet().stream()
                .sorted(Comparator.comparingInt(name -> -values(name).size()))
                .toList();
        List<?> across = values(names.get(0));
        List<?> down = names.size() > 1 ? values(names.get(1)) : List.of();
        Map<String, List<GridPlot.Cell>> cells = new LinkedHashMap<>();
        for (Point point : result.points()) {
            Map<String, Object> at = point.parameters();
            String rest = names.stream()
                    .skip(2)
                    .map(name -> name + " = " + TuningWords.value(Objects.requireNonNull(at.get(name))))
                    .collect(Collectors.joining(", "));
            cells.computeIfAbsent(rest, first -> new ArrayList<>())
                    .add(new GridPlot.Cell(
                            down.isEmpty() ? 0 : down.indexOf(at.get(names.get(1))),
                            across.indexOf(at.get(names.get(0))),
                            setting(point),
                            Charts.rate(figure.apply(point))));
        }
        DoubleSummaryStatistics range = result.points().stream()
                .map(figure)
                .mapToDouble(Estimate::value)
                .summaryStatistics();
        return new Chart(
                "grid-" + metric,
                metric + " over the grid",
                "Darker is higher."
                        + (result.points().stream().allMatch(Point::meetsCap)
                                ? ""
                                : " A struck cell is over the cap on BWER-max.")
                        + choice()
                        + Charts.precision(exact, result.points().stream().map(figure)),
                new GridPlot(
                        metric,
                        Charts.rate(Estimate.exact(range.getMin())),
                        Charts.rate(Estimate.exact(range.getMax())),
                        new GridPlot.Parameter(
                                names.get(0),
                                across.stream()
                                        .map(value -> TuningWords.value(value))
                                        .toList()),
                        new GridPlot.Parameter(
                                down.isEmpty() ? "" : names.get(1),
                                down.stream()
                                        .map(value -> TuningWords.value(value))
                                        .toList()),
                        cells.entrySet().stream()
                                .map(panel -> new Group<>(panel.getKey(), panel.getValue()))
                                .toList()));
    }

    private List<?> values(String parameter) {
        List<?> values = Objects.requireNonNull(result.tuning().grid().get(parameter));
        return values.stream().allMatch(Double.class::isInstance)
                ? values.stream().sorted().toList()
                : values;
    }
}
