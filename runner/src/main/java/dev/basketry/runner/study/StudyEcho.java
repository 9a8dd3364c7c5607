package dev.basketry.runner.study;

import dev.basketry.core.Basket;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.runner.output.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a study in the keys of a study file, with every default filled in. Read back, it gives the same results. */
public final class StudyEcho {
    private StudyEcho() {}

    public static Map<String, @Nullable Object> of(Study study) {
        List<Basket> baskets = study.baskets();
        Json scenarios = new Json();
        study.scenarios().forEach(scenario -> scenarios.put(scenario.name(), scenario.rates()));
        Json methods = new Json();
        study.methods()
                .forEach(method -> methods.put(
                        method.label(),
                        new Json()
                                .put("id", method.method().id())
                                .putAll(study.context(method.method()).resolved())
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
