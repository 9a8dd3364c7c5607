package dev.basketry.runner.view;

import dev.basketry.core.Basket;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.output.Sheet;
import dev.basketry.runner.study.StudyFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of {@code compare}, for programs. {@link ComparisonTables} lays it out for people. */
public final class ComparisonView {
    private ComparisonView() {}

    public static Output of(StudyFile file, Comparison comparison) {
        Json json = new Json()
                .put("study", file.echo())
                .put(
                        "methods",
                        comparison.methods().stream()
                                .map(method -> json(comparison.study(), method))
                                .toList());
        return new Output(
                "compare",
                new ComparisonTables(comparison).sections(),
                json,
                List.of(results(comparison), summary(comparison)),
                comparison.warnings());
    }

    /** The word for where figures came from. */
    static String engine(boolean exact) {
        return exact ? "exact" : "simulation";
    }

    static Json json(Study study, MethodResult method) {
        return new Json()
                .put("label", method.label())
                .put("id", method.candidate().method().id())
                .put("engine", engine(method.exact()))
                .put("sampled_fits", method.sampledFits())
                .put("calibrated", method.cutoffs().calibrated())
                .put("cutoffs", method.cutoffs().values())
                .put("summary", Metric.json(Metric.OVERALL, method.summary(), method.exact()))
                .put(
                        "scenarios",
                        method.scenarios().stream()
                                .map(scenario -> json(study, scenario, method.exact()))
                                .toList());
    }

    private static Json json(Study study, ScenarioResult scenario, boolean exact) {
        Json json = new Json()
                .put("name", scenario.scenario().name())
                .put("rates", scenario.scenario().rates());
        for (Metric<BasketResult> metric : Metric.byBasket(study)) {
            json.put(
                    metric.key(), scenario.baskets().stream().map(metric::value).toList());
            if (!exact) {
                json.put(
                        metric.key() + "_se",
                        scenario.baskets().stream().map(metric::standardError).toList());
            }
        }
        return json.putAll(Metric.json(Metric.BY_SCENARIO, scenario, exact).fields());
    }

    /** Every figure, one to a row. */
    private static Sheet results(Comparison comparison) {
        List<Basket> baskets = comparison.study().baskets();
        Sheet sheet = new Sheet(
                "results", "method", "id", "engine", "scenario", "basket", "true_rate", "metric", "value", "se");
        for (MethodResult method : comparison.methods()) {
            Rows rows = new Rows(sheet, method);
            for (int i = 0; i < baskets.size(); i++) {
                rows.add(
                        null,
                        baskets.get(i).name(),
                        null,
                        "cutoff",
                        Optional.of(method.cutoffs().values().get(i)),
                        Optional.empty());
            }
            rows.add(null, null, null, Metric.OVERALL, method.summary());
            for (ScenarioResult scenario : method.scenarios()) {
                String name = scenario.scenario().name();
                rows.add(name, null, null, Metric.BY_SCENARIO, scenario);
                for (int i = 0; i < baskets.size(); i++) {
                    rows.add(
                            name,
                            baskets.get(i).name(),
                            scenario.scenario().rates().get(i),
                            Metric.byBasket(comparison.study()),
                            scenario.baskets().get(i));
                }
            }
        }
        return sheet;
    }

    private record Rows(Sheet sheet, MethodResult method) {
        <T> void add(
                @Nullable String scenario,
                @Nullable String basket,
                @Nullable Double rate,
                List<Metric<T>> metrics,
                T result) {
            metrics.forEach(metric -> add(
                    scenario,
                    basket,
                    rate,
                    metric.key(),
                    metric.value(result),
                    metric.standardError(result).filter(error -> !method.exact())));
        }

        void add(
                @Nullable String scenario,
                @Nullable String basket,
                @Nullable Double rate,
                String metric,
                Optional<Double> value,
                Optional<Double> error) {
            sheet.add(
                    method.label(),
                    method.candidate().method().id(),
                    engine(method.exact()),
                    scenario,
                    basket,
                    rate,
                    metric,
                    value,
                    error);
        }
    }

    /** The overall table, one method to a row. */
    private static Sheet summary(Comparison comparison) {
        Sheet sheet = new Sheet(
                "summary",
                Stream.concat(
                                Stream.of("method", "id", "engine"),
                                Metric.OVERALL.stream()
                                        .flatMap(metric -> Stream.of(metric.key(), metric.key() + "_se")))
                        .toArray(String[]::new));
        for (MethodResult method : comparison.methods()) {
            sheet.add(Stream.concat(
                            Stream.of(
                                    method.label(), method.candidate().method().id(), engine(method.exact())),
                            Metric.OVERALL.stream()
                                    .flatMap(metric -> Stream.of(
                                            metric.value(method.summary()),
                                            metric.standardError(method.summary())
                                                    .filter(error -> !method.exact()))))
                    .toArray());
        }
        return sheet;
    }
}
