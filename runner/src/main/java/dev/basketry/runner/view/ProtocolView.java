package dev.basketry.runner.view;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Look;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.output.Sheet;
import dev.basketry.runner.study.StudyFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The result of {@code plan}, for programs. {@link ProtocolTables} lays it out for people. */
public final class ProtocolView {
    private ProtocolView() {}

    public static Output of(StudyFile file, Protocol protocol) {
        Study study = protocol.comparison().study();
        Json json = new Json()
                .put("study", file.echo())
                .put("words", ProtocolWords.design(study))
                .put(
                        "baskets",
                        IntStream.range(0, study.baskets().size())
                                .mapToObj(i -> basket(study, i, protocol.looks().get(i)))
                                .toList())
                .put(
                        "methods",
                        protocol.methods().stream()
                                .map(method -> method(study, method))
                                .toList());
        return new Output(
                "plan",
                new ProtocolTables(protocol).sections(),
                json,
                List.of(cutoffs(protocol), boundaries(protocol), decisions(protocol)),
                protocol.comparison().warnings());
    }

    private static Json basket(Study study, int basket, List<Protocol.Stop> stops) {
        boolean rule = study.plan().rule().isPresent();
        return new Json()
                .put("name", study.baskets().get(basket).name())
                .put("size", study.plan().sizes().get(basket))
                .put("looks", stops.stream().map(stop -> stop.look().patients()).toList())
                .put(
                        "stop_at_most",
                        stops.stream()
                                .map(stop -> futilityBoundary(stop.look(), rule))
                                .toList())
                .put(
                        "stop_at_least",
                        stops.stream()
                                .map(stop -> efficacyBoundary(stop.look()))
                                .toList())
                .put(
                        "stop_chance_null",
                        rule
                                ? null
                                : stops.stream().map(Protocol.Stop::atNullRate).toList())
                .put(
                        "stop_chance_target",
                        rule
                                ? null
                                : stops.stream()
                                        .map(Protocol.Stop::atTargetRate)
                                        .toList());
    }

    /** As in a study file, -1 never stops. Under a rule that would be untrue, so there is no boundary. */
    private static Optional<Integer> futilityBoundary(Look look, boolean rule) {
        return Optional.of(look.stopAtMost()).filter(boundary -> boundary >= 0 || !rule);
    }

    static Optional<Integer> efficacyBoundary(Look look) {
        return Optional.of(look.stopAtLeast()).filter(boundary -> boundary <= look.patients());
    }

    private static Json method(Study study, Protocol.Method method) {
        return ComparisonView.json(study, method.result())
                .put(
                        "errors",
                        method.errors().stream()
                                .map(errors -> new Json()
                                        .put("engine", ComparisonView.engine(errors.exact()))
                                        .putAll(Metric.json("attained", Optional.of(errors.attained()), errors.exact()))
                                        .putAll(Metric.json("one_step_lower", errors.oneStepLower(), errors.exact()))
                                        .putAll(Metric.json(
                                                "futility_overruled",
                                                Optional.of(errors.futilityOverruled()),
                                                errors.exact())))
                                .toList())
                .put("exhaustive", method.exhaustive())
                .put("monotone", method.monotone())
                .put(
                        "decisions",
                        method.decisions().stream()
                                .map(table -> new Json()
                                        .put("never", table.never())
                                        .put("depends", table.depends())
                                        .put("always", table.always())
                                        .put(
                                                "reversals",
                                                table.reversals().stream()
                                                        .map(reversal -> new Json()
                                                                .put("promising", counts(reversal.promising()))
                                                                .put("not_promising", counts(reversal.notPromising())))
                                                        .toList()))
                                .toList())
                .put(
                        "worst_case",
                        method.worstCases().stream()
                                .map(worst -> new Json()
                                        .putAll(Metric.json("error", Optional.of(worst.error()), method.exhaustive()))
                                        .put("rates", worst.rates()))
                                .toList());
    }

    private static Json counts(Counts data) {
        return new Json()
                .put(
                        "n",
                        IntStream.range(0, data.baskets())
                                .mapToObj(data::patients)
                                .toList())
                .put(
                        "responses",
                        IntStream.range(0, data.baskets())
                                .mapToObj(data::responses)
                                .toList());
    }

    private static Sheet cutoffs(Protocol protocol) {
        Sheet sheet = new Sheet("cutoffs", "method", "basket", "metric", "value", "se");
        List<Basket> baskets = protocol.comparison().study().baskets();
        for (Protocol.Method method : protocol.methods()) {
            for (int i = 0; i < baskets.size(); i++) {
                List<Object> head =
                        List.of(method.result().label(), baskets.get(i).name());
                Protocol.Errors errors = method.errors().get(i);
                sheet.addAfter(
                        head, "cutoff", method.result().cutoffs().values().get(i), null);
                add(sheet, head, "attained", Optional.of(errors.attained()), errors.exact());
                add(sheet, head, "one_step_lower", errors.oneStepLower(), errors.exact());
                add(sheet, head, "futility_overruled", Optional.of(errors.futilityOverruled()), errors.exact());
                add(
                        sheet,
                        head,
                        "worst_case",
                        Optional.of(method.worstCases().get(i).error()),
                        method.exhaustive());
            }
        }
        return sheet;
    }

    private static void add(Sheet sheet, List<Object> head, String metric, Optional<Estimate> estimate, boolean exact) {
        sheet.addAfter(
                head,
                metric,
                estimate.map(Estimate::value),
                estimate.filter(figure -> !exact).map(Estimate::standardError));
    }

    private static Sheet boundaries(Protocol protocol) {
        Sheet sheet = new Sheet(
                "boundaries",
                "basket",
                "size",
                "look",
                "stop_at_most",
                "stop_at_least",
                "stop_chance_null",
                "stop_chance_target");
        Study study = protocol.comparison().study();
        boolean rule = study.plan().rule().isPresent();
        for (int i = 0; i < study.baskets().size(); i++) {
            for (Protocol.Stop stop : protocol.looks().get(i)) {
                Look look = stop.look();
                sheet.add(
                        study.baskets().get(i).name(),
                        study.plan().sizes().get(i),
                        look.patients(),
                        futilityBoundary(look, rule),
                        efficacyBoundary(look),
                        rule ? null : stop.atNullRate(),
                        rule ? null : stop.atTargetRate());
            }
        }
        return sheet;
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
