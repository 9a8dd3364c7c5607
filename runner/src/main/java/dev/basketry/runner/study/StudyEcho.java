package dev.basketry.runner.study;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.runner.output.Json;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a study in the keys of a study file, with every default filled in. Read back, it gives the same results. */
public final class StudyEcho {
    private StudyEcho() {}

    public static Map<String, @Nullable Object> of(Study study) {
        return of(study, Optional.empty());
    }

    static Map<String, @Nullable Object> of(Study study, Optional<Tuning> tuning) {
        List<Basket> baskets = study.baskets();
        Json scenarios = new Json();
        study.scenarios().forEach(scenario -> scenarios.put(scenario.name(), scenario.rates()));
        Json methods = new Json();
        study.methods()
                .forEach(method -> methods.put(
                        method.label(),
                        new Json()
                                .put("id", method.method().id())
                                .putAll(arguments(study, method, tuning))
                                .put("cutoff", orNull(method.cutoffs()))));
        return new Json()
                .put("title", study.title().isEmpty() ? null : study.title())
                .put("baskets", baskets.stream().map(Basket::name).toList())
                .put("size", orNull(study.givenSizes()))
                .put("null_rate", baskets.stream().map(Basket::nullRate).toList())
                .put(
                        "target_rate",
                        orNull(baskets.stream()
                                .flatMapToDouble(basket -> basket.targetRate().stream())
                                .boxed()
                                .toList()))
                .put(
                        "prior",
                        baskets.stream()
                                .map(basket -> List.of(
                                        basket.prior().b1(), basket.prior().b2()))
                                .toList())
                .put(
                        "design",
                        new Json()
                                .put("id", study.design().id())
                                .putAll(study.designContext().resolved()))
                .put("stopped_baskets_lend", study.stoppedBasketsLend())
                .put(
                        "calibration",
                        study.calibration()
                                .map(calibration -> new Json()
                                        .put("error", calibration.error())
                                        .put("alpha", calibration.alpha())
                                        .put("digits", calibration.digits())
                                        .put("scenarios", calibration.scenarios())))
                .put("scenarios", study.scenarios().isEmpty() ? null : scenarios)
                .put("methods", methods)
                .put(
                        "engine",
                        new Json()
                                .put("id", study.engine().kind())
                                .put("trials", study.engine().trials())
                                .put("seed", study.engine().seed()))
                .put("estimation", study.estimation())
                .fields();
    }

    /** A default that follows a tuned parameter is left out. Written down, it would stay fixed across the grid. */
    private static Map<String, Object> arguments(Study study, Candidate method, Optional<Tuning> tuning) {
        Map<String, Object> arguments =
                new LinkedHashMap<>(study.context(method.method()).resolved());
        Map<String, List<Double>> grid = tuning.filter(search -> search.method().equals(method.label()))
                .map(Tuning::grid)
                .orElse(Map.of());
        grid.forEach((name, values) -> {
            for (double value : List.of(Collections.min(values), Collections.max(values))) {
                try {
                    Map<String, Object> moved =
                            study.context(method.method().with(name, value)).resolved();
                    arguments
                            .entrySet()
                            .removeIf(argument -> !grid.containsKey(argument.getKey())
                                    && !argument.getValue().equals(moved.get(argument.getKey())));
                } catch (InvalidInputException notOnTheGrid) {
                    return; // tune refuses such a grid, and no other command reads it
                }
            }
        });
        return arguments;
    }

    static Json of(Tuning tuning) {
        Object cap = tuning.cap() instanceof Tuning.Matching matching
                ? matching.method()
                : ((Tuning.AtMost) tuning.cap()).bwerMax();
        return new Json()
                .put("method", tuning.method())
                .put("grid", tuning.grid())
                .put("maximize", tuning.maximize())
                .put("bwer_max", cap)
                .put("scenarios", tuning.scenarios());
    }

    static Json of(SizeSearch search) {
        return new Json()
                .put("method", search.method())
                .put("scenario", search.scenario())
                .put("power", search.power())
                .put("from", search.from())
                .put("to", search.to());
    }

    private static @Nullable List<?> orNull(List<?> values) {
        return values.isEmpty() ? null : values;
    }
}
