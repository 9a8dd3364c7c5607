package dev.basketry.tasks.plan;

import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.compare.ComparisonData;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.plan.ProtocolColumns.AtLook;
import dev.basketry.tasks.plan.ProtocolColumns.OfBasket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A protocol as programs read it: where its columns go in the JSON and in the sheets. */
record ProtocolData(Protocol protocol) {
    private Study study() {
        return protocol.comparison().study();
    }

    List<Json> baskets() {
        return IntStream.range(0, study().baskets().size())
                .mapToObj(this::basket)
                .toList();
    }

    private Json basket(int basket) {
        List<AtLook> looks = ProtocolColumns.looks(protocol, basket);
        Json json = new Json()
                .put("name", study().baskets().get(basket).name())
                .put("size", study().plan().sizes().get(basket))
                .put(
                        "looks",
                        looks.stream().map(row -> row.stop().look().patients()).toList())
                .putAll(ProtocolColumns.BOUNDARIES.byKey(looks).fields())
                .put("toxicity", new SafetyColumns(protocol).json(basket));
        return study().plan().rule().isEmpty()
                ? json
                : json.put("stop_chance_null", null).put("stop_chance_target", null);
    }

    List<Json> methods() {
        return IntStream.range(0, protocol.methods().size())
                .mapToObj(this::method)
                .toList();
    }

    private Json method(int index) {
        Protocol.Method method = protocol.methods().get(index);
        Columns<WorstColumns.Row> worst = WorstColumns.of("error", "bound");
        List<OfBasket> rows = ProtocolColumns.baskets(study(), method);
        return ComparisonData.json(protocol.comparison(), index)
                .put("errors", rows.stream().map(ProtocolColumns.ERRORS::json).toList())
                .put("exhaustive", method.exhaustive())
                .put("monotone", method.monotone())
                .put(
                        "decisions",
                        rows.stream().map(ProtocolColumns.DECISIONS::json).toList())
                .put(
                        "worst_case",
                        rows.stream()
                                .map(row -> worst.json(WorstColumns.row(protocol, index, row.basket())))
                                .toList())
                .put("worst_fwer", worst.json(WorstColumns.row(protocol, index, -1)))
                .put("power_curves", new CurveColumns(protocol, index).json())
                .put(
                        "most_borrowed",
                        protocol.methods().get(index).mostBorrowed().isEmpty() ? null : method.mostBorrowed())
                .put("sensitivity", new DepartureColumns(protocol, index).json())
                .put("under_accrual", new PowerColumns(protocol, index).json())
                .put("without_external", new ExternalColumns(protocol).json(index));
    }

    List<Sheet> sheets() {
        // Its summary has another name, since a plan's own is of its cutoffs.
        return Stream.of(
                        List.of(
                                cutoffs(),
                                boundaries(),
                                decisions(protocol),
                                CurveColumns.sheet(protocol),
                                DepartureColumns.sheet(protocol)),
                        ComparisonData.sheets(protocol.comparison(), "overall"),
                        new SafetyColumns(protocol).sheets(),
                        new ExternalColumns(protocol).sheet().stream().toList(),
                        PowerColumns.sheet(protocol).stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    private Sheet cutoffs() {
        Sheet sheet = new Sheet("cutoffs", "method", "basket", "metric", "value", "se");
        Columns<OfBasket> metrics = Columns.of(ProtocolColumns.CUTOFF).and(ProtocolColumns.ERRORS);
        for (int k = 0; k < protocol.methods().size(); k++) {
            String label = protocol.methods().get(k).result().label();
            for (OfBasket row :
                    ProtocolColumns.baskets(study(), protocol.methods().get(k))) {
                List<Object> head =
                        List.of(label, study().baskets().get(row.basket()).name());
                metrics.addMetrics(sheet, head, row);
                protocol.methods().get(k).mostBorrowed().stream()
                        .skip(row.basket())
                        .findFirst()
                        .ifPresent(most -> sheet.addAfter(head, "most_borrowed", most, null));
                WorstColumns.of("worst_case", "worst_case_bound")
                        .addMetrics(sheet, head, WorstColumns.row(protocol, k, row.basket()));
            }
            WorstColumns.of("worst_fwer", "worst_fwer_bound")
                    .addMetrics(sheet, List.of(label, Optional.empty()), WorstColumns.row(protocol, k, -1));
        }
        return sheet;
    }

    private Sheet boundaries() {
        return ProtocolColumns.BASKET_OF_LOOK
                .and(ProtocolColumns.BOUNDARIES)
                .sheet(
                        "boundaries",
                        List.of(
                                "basket",
                                "size",
                                "look",
                                "stop_at_most",
                                "stop_at_least",
                                "stop_chance_null",
                                "stop_chance_target"),
                        IntStream.range(0, study().baskets().size())
                                .boxed()
                                .flatMap(i -> ProtocolColumns.looks(protocol, i).stream())
                                .toList());
    }

    private static Sheet decisions(Protocol protocol) {
        Sheet sheet = new Sheet("decisions", "method", "basket", "n", "exhaustive", "responses", "promising");
        Study study = protocol.comparison().study();
        for (Protocol.Method method : protocol.methods()) {
            for (int i = 0; i < study.baskets().size(); i++) {
                List<Object> head = List.of(
                        method.result().label(),
                        study.baskets().get(i).name(),
                        study.plan().sizes().get(i),
                        method.exhaustive());
                DecisionTable table = method.decisions().get(i);
                Map<Integer, String> verdicts = new TreeMap<>();
                table.never().forEach(count -> verdicts.put(count, "never"));
                table.depends().forEach(count -> verdicts.put(count, "depends"));
                table.always().forEach(count -> verdicts.put(count, "always"));
                verdicts.forEach((count, verdict) -> sheet.addAfter(head, count, verdict));
            }
        }
        return sheet;
    }
}
