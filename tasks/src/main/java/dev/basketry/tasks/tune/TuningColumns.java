package dev.basketry.tasks.tune;

import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.report.document.Edit;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.compare.ComparisonColumns;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a tuning says of each point, named once for tables, JSON and CSV. Its figures are those of a comparison. */
record TuningColumns(TuningResult result) {
    static final Columns<Point> SUMMARY = ComparisonColumns.overall(Point::summary, Point::exact);

    private Columns<Point> parameters() {
        return new Columns<>(result.tuning().grid().keySet().stream()
                .map(name -> Column.<Point>of(
                        name,
                        name,
                        point -> point.parameters().get(name),
                        point -> TuningWords.value(
                                Objects.requireNonNull(point.parameters().get(name)))))
                .toList());
    }

    private Columns<Point> own() {
        return Columns.of(
                Column.data("parameters", point -> point.parameters()),
                Column.data("engine", point -> Figures.engine(point.exact())),
                Column.of(
                        "cutoffs",
                        "Cutoff",
                        point -> point.cutoffs().values(),
                        point -> Figures.cutoffRange(result.study(), point.cutoffs())),
                Column.data("summary", SUMMARY::json),
                Column.data("meets_cap", Point::meetsCap),
                Column.data("screened_out", Point::screenedOut));
    }

    Json json(Point point) {
        return own().json(point);
    }

    /** What puts a point into the study. Its figures are at calibrated cutoffs, so a typed one goes. */
    List<Edit> adoption(Point point) {
        String label = result.tuning().method();
        Stream<Edit> values = point.parameters().entrySet().stream()
                .map(value -> new Edit(List.of("methods", label, value.getKey()), value.getValue()));
        return Stream.concat(
                        values,
                        Stream.of(new Edit(List.of("methods", label, "cutoff"), Optional.empty()))
                                .filter(any -> point.cutoffs().calibrated()))
                .toList();
    }

    Section section(String heading, List<Point> points, String... notes) {
        return Section.table(heading, table(points), notes)
                .adopting(points.stream().map(this::adoption).toList());
    }

    private Table table(List<Point> points) {
        return parameters()
                .and(own())
                .and(ComparisonColumns.overall(
                        Point::summary, Point::exact, result.tuning().maximize()))
                .withPrecision()
                .and(Column.words(
                        "Note",
                        point -> isBest(point)
                                ? "chosen"
                                : point.screenedOut() ? "rough" : point.meetsCap() ? "" : "over the cap"))
                .table(points);
    }

    private boolean isBest(Point point) {
        return result.best().filter(point::equals).isPresent();
    }

    /** One row for each point and metric. */
    Sheet sheet() {
        Sheet sheet = new Sheet(
                "points",
                Table.row(
                                parameters().headings(),
                                "engine",
                                "meets_cap",
                                "chosen",
                                "on_frontier",
                                "basket",
                                "metric",
                                "value",
                                "se")
                        .toArray(String[]::new));
        Set<Point> frontier = Set.copyOf(result.frontier());
        for (Point point : result.points()) {
            List<Object> head = point.parameters().values().stream()
                    .map(value -> value instanceof List ? Figures.argument(value) : value)
                    .collect(Collectors.toCollection(ArrayList::new));
            head.addAll(
                    List.of(Figures.engine(point.exact()), point.meetsCap(), isBest(point), frontier.contains(point)));
            for (int i = 0; i < result.study().baskets().size(); i++) {
                sheet.addAfter(
                        head,
                        result.study().baskets().get(i).name(),
                        "cutoff",
                        point.cutoffs().values().get(i),
                        null);
            }
            head.add(Optional.empty());
            own().and(SUMMARY).addMetrics(sheet, head, point);
        }
        return sheet;
    }
}
