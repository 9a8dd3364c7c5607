package dev.basketry.tasks.plan;

import com.google.common.collect.Streams;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.ToxicityBoundary;
import dev.basketry.report.document.Chart;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.LineChart;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.CohortWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a protocol says of the rule for toxicity, named once for tables, JSON and CSV. */
record SafetyColumns(Protocol protocol) {
    private record Row(String basket, Protocol.Safety at) {}

    private static final Columns<Row> COLUMNS = Columns.of(
            Column.of(
                    "rate",
                    "True rate of toxicity",
                    row -> row.at().rate(),
                    row -> Figures.typed(row.at().rate())),
            Column.of(
                    "stop_chance",
                    "Stops for toxicity",
                    row -> row.at().stopChance(),
                    row -> Figures.rate(row.at().stopChance())),
            Column.of(
                    "expected_size",
                    "Mean size",
                    row -> row.at().expectedSize(),
                    row -> Figures.fixed(row.at().expectedSize(), 1)));

    private Study study() {
        return protocol.comparison().study();
    }

    private List<Row> rows(int basket) {
        return protocol.safety().get(basket).stream()
                .map(at -> new Row(study().baskets().get(basket).name(), at))
                .toList();
    }

    private double acceptable(int basket) {
        return study().toxicity().orElseThrow().rules().get(basket).acceptable();
    }

    /** As in a study file, a boundary above the look's patients never stops. */
    Optional<Json> json(int basket) {
        ToxicityBoundary boundary = study().toxicityBoundaries().get(basket);
        return study().toxicity()
                .map(any -> new Json()
                        .put("looks", boundary.looks())
                        .put("stop_at_least", boundary.stopAtLeast())
                        .put("false_alarm", boundary.stopChance(acceptable(basket)))
                        .put("curve", COLUMNS.byKey(rows(basket))));
    }

    List<Sheet> sheets() {
        Sheet boundaries = new Sheet("toxicity_boundaries", "basket", "look", "stop_at_least");
        Streams.forEachPair(
                study().baskets().stream(),
                study().toxicityBoundaries().stream(),
                (basket, boundary) -> IntStream.range(0, boundary.looks().size())
                        .forEach(k -> boundaries.add(
                                basket.name(),
                                boundary.looks().get(k),
                                boundary.stopAtLeast().get(k))));
        return study().toxicity().isEmpty()
                ? List.of()
                : List.of(
                        boundaries,
                        Columns.of(Column.<Row>data("basket", Row::basket))
                                .and(COLUMNS)
                                .sheet(
                                        "toxicity_stops",
                                        List.of(),
                                        IntStream.range(0, study().baskets().size())
                                                .mapToObj(this::rows)
                                                .flatMap(List::stream)
                                                .toList()));
    }

    List<Section> sections() {
        return study().toxicity().isEmpty()
                ? List.of()
                : Stream.concat(
                                CohortWords.toxicityTable(study()).stream(),
                                Stream.of(Section.table(
                                                "Stopping for toxicity",
                                                BasketTables.of(study(), COLUMNS, this::nearTheAcceptable),
                                                "Exact figures for the rule for toxicity alone, with no other stops. At the acceptable rate, a stop is a false alarm.")
                                        .withCharts(() -> List.of(chart()))))
                        .toList();
    }

    /** The picture and the CSV have every rate. */
    private List<Row> nearTheAcceptable(int basket) {
        double acceptable = acceptable(basket);
        return DoubleStream.of(acceptable / 2, acceptable, acceptable + 0.1, acceptable + 0.2, acceptable + 0.3)
                .mapToObj(rate -> Collections.min(
                        rows(basket),
                        Comparator.comparingDouble(row -> Math.abs(row.at().rate() - rate))))
                .distinct()
                .toList();
    }

    private Chart chart() {
        LineChart chart = new LineChart(
                        "Chance of stopping for toxicity",
                        "By the basket's true rate of toxicity, with no other stops. All figures are exact.")
                .axes("True rate of toxicity", "Chance of stopping")
                .x(0, 1)
                .y(0, 1);
        StudyWords.groups(study(), i -> List.of(study().toxicityBoundaries().get(i), acceptable(i)))
                .values()
                .forEach(alike -> {
                    int basket = StudyWords.names(study()).indexOf(alike.get(0));
                    List<Protocol.Safety> curve = protocol.safety().get(basket);
                    chart.panel(Charts.baskets(study(), alike))
                            .series(
                                    "",
                                    curve.stream().map(Protocol.Safety::rate).toList(),
                                    curve.stream()
                                            .map(Protocol.Safety::stopChance)
                                            .toList())
                            .vertical(acceptable(basket), "Acceptable");
                });
        return chart.build("toxicity-stops");
    }
}
