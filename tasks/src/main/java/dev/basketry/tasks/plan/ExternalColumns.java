package dev.basketry.tasks.plan;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.compare.ComparisonColumns;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the external cohorts buy and cost: each method beside itself without them. */
record ExternalColumns(Protocol protocol) {
    private record Row(MethodResult result, boolean external) {}

    private Columns<Row> columns() {
        Study study = protocol.comparison().study();
        return Columns.<Row>of(
                        Column.of("method", "Method", row -> row.result().label()),
                        Column.of(
                                "external", "External data", Row::external, row -> row.external() ? "with" : "without"),
                        Column.of(
                                "cutoffs",
                                "Cutoff",
                                row -> row.result().cutoffs().values(),
                                row -> Figures.cutoffRange(study, row.result().cutoffs())))
                .and(ComparisonColumns.overall(
                        row -> row.result().summary(), row -> row.result().exact()))
                .withPrecision();
    }

    /** The methods that they can affect. */
    private IntStream borrowers() {
        Study study = protocol.comparison().study();
        return IntStream.range(0, protocol.withoutExternal().size()).filter(k -> {
            MethodSpec method = study.methods().get(k).method();
            return method.model(study.context(method)).borrows();
        });
    }

    private List<Row> rows() {
        return borrowers()
                .boxed()
                .flatMap(k -> Stream.of(
                        new Row(protocol.methods().get(k).result(), true),
                        new Row(protocol.withoutExternal().get(k), false)))
                .toList();
    }

    Optional<Json> json(int method) {
        return protocol.withoutExternal().stream()
                .skip(method)
                .findFirst()
                .map(alone -> new Json()
                        .put("engine", Figures.engine(alone.exact()))
                        .put("cutoffs", alone.cutoffs().values())
                        .put("summary", ComparisonColumns.OVERALL.json(alone)));
    }

    Optional<Sheet> sheet() {
        return Optional.of(rows())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> columns().sheet("external", List.of(), rows));
    }

    Optional<Section> section() {
        return Optional.of(rows())
                .filter(rows -> !rows.isEmpty())
                .map(
                        rows -> new Section(
                                "What the external data buy and cost",
                                borrowers()
                                        .mapToObj(this::inWords)
                                        .flatMap(Optional::stream)
                                        .toList(),
                                Optional.of(columns().table(rows)),
                                List.of(
                                        "Without: the same design and settings with no external cohort. Its cutoffs are calibrated afresh, unless they were typed.")));
    }

    private Optional<String> inWords(int method) {
        MethodResult with = protocol.methods().get(method).result();
        Summary without = protocol.withoutExternal().get(method).summary();
        return with.summary()
                .tprAvg()
                .filter(any -> with.summary().bwerMax().isPresent())
                .map(power -> "Under " + with.label() + ", they take the mean power from "
                        + Figures.rate(without.tprAvg()) + " to " + Figures.rate(power)
                        + ", and the maximum type I error in the scenarios from " + Figures.rate(without.bwerMax())
                        + " to " + Figures.rate(with.summary().bwerMax()) + ".");
    }
}
