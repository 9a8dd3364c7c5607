package dev.basketry.engine.result;

import dev.basketry.engine.study.Tuning;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One method over all scenarios. A metric over no baskets is empty, never 0.
 *
 * @param fpr the false positive rate under the global null, whether or not that scenario is listed
 * @param bwerAvg the mean rejection over every null basket of every scenario
 * @param bwerMax the highest of those rejections
 * @param tprAvg the mean true positive rate over the scenarios with an active basket
 * @param ccrAvg the mean correct classification rate over the same scenarios
 * @param anyPowerAvg the mean chance that some active basket is promising, over the same scenarios
 * @param ecdAvg the expected number of right verdicts, averaged over all the scenarios
 */
public record Summary(
        Estimate fpr,
        Optional<Estimate> bwerAvg,
        Optional<Estimate> bwerMax,
        Optional<Estimate> tprAvg,
        Optional<Estimate> ccrAvg,
        Optional<Estimate> anyPowerAvg,
        Optional<Estimate> ecdAvg) {
    /** Sums up any choice of scenarios. */
    public static Summary of(Estimate globalNullFpr, List<ScenarioResult> scenarios) {
        return of(globalNullFpr, scenarios, Map.of());
    }

    /** The same, with the means of power and of right verdicts weighted by the scenarios' names. Any other weighs 1. */
    public static Summary of(Estimate globalNullFpr, List<ScenarioResult> scenarios, Map<String, Double> weights) {
        ToDoubleFunction<ScenarioResult> weight =
                s -> weights.getOrDefault(s.scenario().name(), 1.0);
        return new Summary(
                globalNullFpr,
                mean(
                        scenarios,
                        ScenarioResult::fpr,
                        s -> s.baskets().stream().filter(BasketResult::isNull).count()),
                scenarios.stream()
                        .flatMap(s -> s.baskets().stream())
                        .filter(BasketResult::isNull)
                        .map(BasketResult::rejection)
                        .max(Comparator.comparingDouble(Estimate::value)),
                mean(scenarios, ScenarioResult::tpr, weight),
                mean(scenarios, s -> s.tpr().map(active -> s.ccr()), weight),
                mean(scenarios, ScenarioResult::anyPower, weight),
                mean(
                        scenarios,
                        s -> Optional.of(s.ccr()
                                .with(
                                        s.ccr().value() * s.baskets().size(),
                                        s.ccr().standardError() * s.baskets().size())),
                        weight));
    }

    private static Optional<Estimate> mean(
            List<ScenarioResult> scenarios,
            Function<ScenarioResult, Optional<Estimate>> metric,
            ToDoubleFunction<ScenarioResult> weightOf) {
        double total = 0;
        Estimate last = null;
        double sum = 0;
        // Scenarios with the same rates share their trials, so their errors add. All others are independent.
        Map<List<Double>, Double> errors = new LinkedHashMap<>();
        for (ScenarioResult scenario : scenarios) {
            Estimate estimate = metric.apply(scenario).orElse(null);
            if (estimate != null) {
                double weight = weightOf.applyAsDouble(scenario);
                last = estimate;
                total += weight;
                sum += weight * estimate.value();
                errors.merge(scenario.scenario().rates(), weight * estimate.standardError(), Double::sum);
            }
        }
        double variance =
                errors.values().stream().mapToDouble(error -> error * error).sum();
        return last == null || total == 0
                ? Optional.empty()
                : Optional.of(last.with(sum / total, Math.sqrt(variance) / total));
    }

    /** The figure that a search maximises. */
    public Optional<Estimate> objective(Tuning.Objective objective) {
        return switch (objective) {
            case TPR_AVG -> tprAvg;
            case CCR_AVG -> ccrAvg;
            case ANY_POWER_AVG -> anyPowerAvg;
            case ECD_AVG -> ecdAvg;
        };
    }
}
