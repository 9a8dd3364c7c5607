package dev.basketry.runner.view;

import dev.basketry.engine.result.Accuracy;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.output.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operating characteristic of a {@code T}, named once for tables, JSON and CSV.
 *
 * @param key its name for programs
 * @param heading its name for people
 */
public record Metric<T>(String key, String heading, String definition, Function<T, Optional<Estimate>> of) {
    public static final List<Metric<Summary>> OVERALL = List.of(
            new Metric<>(
                    "fpr", "FPR", "mean type I error under the global null", summary -> Optional.of(summary.fpr())),
            new Metric<>(
                    "bwer_avg",
                    "BWER-avg",
                    "mean type I error over every null basket of every scenario",
                    Summary::bwerAvg),
            new Metric<>("bwer_max", "BWER-max", "the highest of those errors", Summary::bwerMax),
            new Metric<>("tpr_avg", "TPR-avg", "mean power, over the scenarios with an active basket", Summary::tprAvg),
            new Metric<>("ccr_avg", "CCR-avg", "mean share of right verdicts in those scenarios", Summary::ccrAvg));

    public static final List<Metric<ScenarioResult>> BY_SCENARIO = List.of(
            new Metric<>("fpr", "FPR", "mean type I error of the null baskets", ScenarioResult::fpr),
            new Metric<>("fwer", "FWER", "chance of any false positive", ScenarioResult::fwer),
            new Metric<>(
                    "fdr", "FDR", "mean share of false positives among the promising baskets", ScenarioResult::fdr),
            new Metric<>("tpr", "TPR", "mean power of the active baskets", ScenarioResult::tpr),
            new Metric<>("ccr", "CCR", "mean share of right verdicts", scenario -> Optional.of(scenario.ccr())));

    static final Metric<BasketResult> REJECTION = new Metric<>(
            "rejection",
            "Rejection",
            "chance that the basket is called promising",
            basket -> Optional.of(basket.rejection()));

    static final Metric<BasketResult> EARLY_STOP = new Metric<>(
            "early_stop",
            "Stops early",
            "chance that the basket stops at a look",
            basket -> Optional.of(basket.earlyStop()));

    static final Metric<BasketResult> EXPECTED_SIZE = new Metric<>(
            "expected_size",
            "Mean size",
            "mean number of patients in the basket",
            basket -> Optional.of(basket.expectedSize()));

    static final List<Metric<BasketResult>> ESTIMATION = List.of(
            new Metric<>(
                    "bias",
                    "Bias",
                    "mean error of the posterior mean",
                    basket -> basket.accuracy().map(Accuracy::bias)),
            new Metric<>(
                    "mse",
                    "MSE",
                    "mean squared error of the posterior mean",
                    basket -> basket.accuracy().map(Accuracy::mse)),
            new Metric<>(
                    "coverage",
                    "Coverage",
                    "chance that the 95% interval holds the true rate",
                    basket -> basket.accuracy().map(Accuracy::coverage)));

    /** The metrics that a study gives for each basket. */
    public static List<Metric<BasketResult>> byBasket(Study study) {
        return Stream.concat(
                        Stream.of(REJECTION, EARLY_STOP, EXPECTED_SIZE),
                        ESTIMATION.stream().filter(metric -> study.estimation()))
                .toList();
    }

    static List<String> headings(List<? extends Metric<?>> metrics) {
        return metrics.stream().map(Metric::heading).toList();
    }

    /** Each heading with its definition, as one paragraph. */
    static String legend(List<? extends Metric<?>> metrics) {
        return metrics.stream()
                .map(metric -> metric.heading() + ": " + metric.definition() + ".")
                .collect(Collectors.joining(" "));
    }

    static <T> List<String> cells(List<Metric<T>> metrics, T result) {
        return metrics.stream()
                .map(metric -> Figures.rate(metric.of().apply(result)))
                .toList();
    }

    public static <T> Stream<Estimate> estimates(List<Metric<T>> metrics, T result) {
        return metrics.stream().flatMap(metric -> metric.of().apply(result).stream());
    }

    /** Each metric under its key and, if simulated, its standard error under {@code KEY_se}. */
    static <T> Json json(List<Metric<T>> metrics, T result, boolean exact) {
        Json json = new Json();
        metrics.forEach(metric -> json.putAll(json(metric.key(), metric.of().apply(result), exact)));
        return json;
    }

    /** One figure under its key and, if simulated, its standard error under {@code KEY_se}. */
    static Map<String, @Nullable Object> json(String key, Optional<Estimate> estimate, boolean exact) {
        Json json = new Json().put(key, estimate.map(Estimate::value));
        return (exact ? json : json.put(key + "_se", estimate.map(Estimate::standardError))).fields();
    }

    public Optional<Double> value(T result) {
        return of.apply(result).map(Estimate::value);
    }

    public Optional<Double> standardError(T result) {
        return of.apply(result).map(Estimate::standardError);
    }
}
