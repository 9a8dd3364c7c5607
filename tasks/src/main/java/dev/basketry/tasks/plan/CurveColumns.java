package dev.basketry.tasks.plan;

import dev.basketry.core.Basket;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.LineChart;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The power curves of one method, named once for tables, JSON and CSV. */
record CurveColumns(Protocol protocol, int method) {
    /** One rate of one basket's curve. */
    record Point(String method, String basket, PowerCurve curve, int index) {
        double rate() {
            return curve.rates().get(index);
        }
    }

    static final Columns<Point> POWERS = Columns.of(
            power("others_null", "Others at their null rates", curve -> Optional.of(curve.othersNull())),
            power("others_target", "Others at their targets", PowerCurve::othersTarget)
                    .ifAny(point -> point.curve().othersTarget().isPresent()),
            power("all_alike", "Others at the same rate", curve -> Optional.of(curve.allAlike())));

    private static Column<Point> power(String key, String heading, Function<PowerCurve, Optional<List<Estimate>>> of) {
        return Column.figure(
                key,
                heading,
                "",
                point -> of.apply(point.curve()).map(all -> all.get(point.index())),
                point -> point.curve().exact());
    }

    private Study study() {
        return protocol.comparison().study();
    }

    private String label() {
        return protocol.methods().get(method).result().label();
    }

    List<Point> points(int basket) {
        PowerCurve curve = protocol.methods().get(method).powerCurves().get(basket);
        return IntStream.range(0, curve.rates().size())
                .mapToObj(k -> new Point(label(), study().baskets().get(basket).name(), curve, k))
                .toList();
    }

    List<Json> json() {
        return IntStream.range(0, study().baskets().size())
                .mapToObj(i -> {
                    PowerCurve curve =
                            protocol.methods().get(method).powerCurves().get(i);
                    Json json = new Json()
                            .put("engine", Figures.engine(curve.exact()))
                            .put("rates", curve.rates())
                            .putAll(POWERS.byKey(points(i)).fields());
                    return curve.othersTarget().isPresent() ? json : json.put("others_target", null);
                })
                .toList();
    }

    static Sheet sheet(Protocol protocol) {
        return Columns.<Point>of(
                        Column.data("method", Point::method),
                        Column.data("basket", Point::basket),
                        Column.data("rate", Point::rate))
                .and(POWERS)
                .sheet(
                        "power_curves",
                        List.of(),
                        IntStream.range(0, protocol.methods().size())
                                .mapToObj(k -> new CurveColumns(protocol, k))
                                .flatMap(own -> IntStream.range(
                                                0, own.study().baskets().size())
                                        .boxed()
                                        .flatMap(i -> own.points(i).stream()))
                                .toList());
    }

    /** A few rates round each basket's null and target rates. The picture and the CSV have them all. */
    Section section() {
        Columns<Point> columns = Columns.of(Column.<Point>words("True rate", point -> Figures.typed(point.rate())))
                .and(POWERS)
                .withPrecision();
        return Section.table(
                        label() + ": power by true rate",
                        BasketTables.of(study(), columns, this::nearTheAims),
                        "The chance that a basket is called promising at each true response rate of its own. At or below its null rate, that is its type I error."
                                + (study().toxicity().isEmpty()
                                        ? ""
                                        : " It includes the stops for toxicity, at the acceptable rate."))
                .withCharts(() -> List.of(chart()));
    }

    private Chart chart() {
        PowerCurve first = protocol.methods().get(method).powerCurves().get(0);
        LineChart chart = new LineChart(
                        "Power curves under " + label(),
                        "The chance that a basket is called promising, by its own true response rate and by those of the other baskets."
                                + Charts.precision(
                                        first.exact(),
                                        IntStream.range(0, study().baskets().size())
                                                .boxed()
                                                .flatMap(i -> points(i).stream())
                                                .flatMap(POWERS::estimates)))
                .axes("True response rate", "Chance of being promising")
                .x(0, 1)
                .y(0, 1);
        List<String> names = StudyWords.names(study());
        StudyWords.groups(
                        study(),
                        i -> List.of(
                                protocol.methods().get(method).powerCurves().get(i),
                                study().baskets().get(i).nullRate(),
                                study().baskets().get(i).targetRate()))
                .values()
                .forEach(alike -> draw(chart.panel(Charts.baskets(study(), alike)), names.indexOf(alike.get(0))));
        return chart.build("power-curves " + label());
    }

    private void draw(LineChart.Pane panel, int basket) {
        List<Point> points = points(basket);
        for (Column<Point> power : POWERS.shownFor(points).all()) {
            panel.series(
                    power.heading(),
                    points.stream().map(Point::rate).toList(),
                    points.stream()
                            .map(point -> power.figure(point)
                                    .flatMap(Column.Figure::value)
                                    .orElseThrow())
                            .toList());
        }
        Basket own = study().baskets().get(basket);
        panel.vertical(own.nullRate(), "Null");
        own.targetRate().ifPresent(target -> panel.vertical(target, "Target"));
    }

    /** Empty unless the basket has a target rate that is a point of its curve. */
    Optional<Point> atTarget(int basket) {
        return points(basket).stream()
                .filter(point -> study().baskets().get(basket).targetRate().equals(OptionalDouble.of(point.rate())))
                .findFirst();
    }

    private List<Point> nearTheAims(int basket) {
        Basket own = study().baskets().get(basket);
        double low = own.nullRate();
        double gap = own.targetRate().orElse(low + Math.min(0.2, (1 - low) / 2)) - low;
        return DoubleStream.of(0, 0.5, 1, 1.5)
                .mapToObj(step -> Collections.min(
                        points(basket), Comparator.comparingDouble(point -> Math.abs(point.rate() - low - step * gap))))
                .distinct()
                .toList();
    }
}
