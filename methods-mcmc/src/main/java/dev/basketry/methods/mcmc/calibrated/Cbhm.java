package dev.basketry.methods.mcmc.calibrated;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.toolkit.NormalHierarchy;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The calibrated BHM: theta<sub>i</sub> ~ N(mu, sigma<sup>2</sup>), with sigma<sup>2</sup> = exp(intercept + slope log
 * T), up to 10,000. T is Pearson's chi-square statistic of the baskets' responses and failures, and at least 1.
 */
public final class Cbhm implements BorrowingMethod {
    private static final double LARGEST_VARIANCE = 1e4;
    private static final double LEAST_VARIANCE = 1e-10;
    private static final double VARIANCE_WHEN_UNLIKE = 80;
    /** Defaults are worked out wherever a study is checked or shown, mostly in a context whose memo is new. */
    private static final Memo MEDIANS = Memo.ofBytes(1 << 20);

    private static final Parameter<Double> INTERCEPT = Parameter.number(
                    "intercept", "The log of sigma squared where the baskets are most alike.")
            .orElse(
                    "calibrated: sigma squared is 1 at the median of T with every basket at its target",
                    (context, basket) -> intercept(context));
    private static final Parameter<Double> SLOPE = Parameter.number(
                    "slope", "How fast the log of sigma squared rises with the log of T.")
            .atLeast(0)
            .orElse(
                    "calibrated: sigma squared is 80 at the least median of T with the baskets of the highest targets active and the rest null",
                    (context, basket) -> slope(context));
    private static final Parameter<Double> MU_MEAN = Parameter.number(
                    "mu_mean", "The prior mean of mu, the centre of the baskets' log-odds less any offset.")
            .atLeast(-100)
            .atMost(100)
            .orElse(
                    "the log-odds of the mean null rate, less the mean offset",
                    (context, basket) ->
                            Logit.of(mean(context, i -> context.baskets().get(i).nullRate()))
                                    - mean(context, i -> offset(context, i)));
    private static final Parameter<Double> MU_SD = Parameter.number("mu_sd", "The prior standard deviation of mu.")
            .atLeast(1e-6)
            .atMost(1e6)
            .orElse(10.0);
    private static final Parameter<String> OFFSET = Parameter.choice(
                    "offset",
                    "The rate whose log-odds are subtracted from each basket's before they are pulled together. T always compares raw rates.",
                    "none",
                    "null_rate",
                    "target_rate")
            .orElse(
                    "null_rate where null rates differ, and else none",
                    (context, basket) -> context.nullRatesDiffer() ? "null_rate" : "none");

    private static final Descriptor DESCRIPTOR = Descriptor.of("cbhm", "Calibrated Bayesian hierarchical model")
            .describedAs(
                    "The baskets' log-odds of response come from one normal distribution. Its variance is not estimated, but is a power of T, the chi-square statistic of homogeneity of the analysed baskets, times a constant. T is at least 1, and the variance at most 10,000.")
            .citing(
                    "Chu and Yuan (2018). A Bayesian basket trial design using a calibrated Bayesian hierarchical model. Clinical Trials 15(2), 149-158.")
            .with(INTERCEPT, SLOPE, MU_MEAN, MU_SD, OFFSET);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        double intercept = context.get(INTERCEPT);
        double slope = context.get(SLOPE);
        return NormalHierarchy.of(context, context.get(MU_MEAN), context.get(MU_SD), i -> offset(context, i))
                .withSd(data -> {
                    double variance = Math.exp(intercept + slope * Math.log(ChiSquare.of(data)));
                    return Math.sqrt(Math.max(LEAST_VARIANCE, Math.min(LARGEST_VARIANCE, variance)));
                });
    }

    @Override
    public Formulas formulas(Context context) {
        String offset = context.get(OFFSET);
        Formulas formulas = Formulas.of(
                        "With $\\bar{r}$ the pooled observed rate, the statistic of homogeneity is 1 if $\\bar{r}$ is 0 or 1, and else",
                        "T = \\max(1, \\sum_i \\frac{n_i (r_i - \\bar{r})^2}{\\bar{r} (1 - \\bar{r})})")
                .then(
                        "It sets the variance $\\sigma^2$, which is kept from $10^{-10}$ to $10^4$"
                                + (offset.equals("target_rate") ? " ($p_{1i}$ is the target rate):" : ":"),
                        "\\operatorname{logit} p_i"
                                + switch (offset) {
                                    case "null_rate" -> " - \\operatorname{logit} p_{0i}";
                                    case "target_rate" -> " - \\operatorname{logit} p_{1i}";
                                    default -> "";
                                }
                                + " \\sim \\operatorname{N}(\\mu, \\sigma^2), \\quad \\sigma^2 = \\exp(\\beta_0 + \\beta_1 \\ln T), \\quad \\mu \\sim \\operatorname{N}(m, v^2)")
                .then(
                        "If only one basket is in the analysis, its posterior is $\\operatorname{Beta}(b_{1i} + y_i, b_{2i} + n_i - y_i)$.")
                .where("\\beta_0", "the log of the variance where $T = 1$", INTERCEPT)
                .where("\\beta_1", "the power of $T$", SLOPE)
                .where("m", "the prior mean of the centre $\\mu$", MU_MEAN)
                .where("v", "its prior standard deviation", MU_SD)
                .without(OFFSET);
        return offset.equals("none")
                ? formulas
                : formulas.departing("log-odds are measured from those of the " + offset.replace('_', ' ')
                        + ", where the paper's are taken as they are");
    }

    private static double intercept(Context context) {
        return -context.get(SLOPE) * Math.log(medians(context, "intercept").alike());
    }

    private static double slope(Context context) {
        Medians medians = medians(context, "slope");
        if (!(medians.unlike() > medians.alike())) {
            throw cannotCalibrate(
                    "slope", "T is typically no larger when some baskets are null than when all are at their targets");
        }
        return Math.log(VARIANCE_WHEN_UNLIKE) / Math.log(medians.unlike() / medians.alike());
    }

    private static Medians medians(Context context, String wanted) {
        List<Integer> enrolling = IntStream.range(0, context.sizes().size())
                .filter(i -> context.size(i) > 0)
                .boxed()
                // An order of their own, so that the study's does not matter.
                .sorted(Comparator.<Integer>comparingDouble(context::targetRate)
                        .thenComparingDouble(i -> context.baskets().get(i).nullRate())
                        .thenComparingInt(context::size)
                        .reversed())
                .toList();
        if (enrolling.size() < 2) {
            throw cannotCalibrate(wanted, "that takes at least two baskets with planned sizes");
        }
        return MEDIANS.get(new Medians.Key(
                enrolling.stream().map(context::size).toList(),
                enrolling.stream().map(i -> context.baskets().get(i).nullRate()).toList(),
                enrolling.stream().map(context::targetRate).toList()));
    }

    private static InvalidInputException cannotCalibrate(String parameter, String reason) {
        return new InvalidInputException(
                Problem.at(parameter, "it cannot be calibrated here, since " + reason, "Give intercept and slope."));
    }

    private static double offset(Context context, int basket) {
        return switch (context.get(OFFSET)) {
            case "null_rate" -> Logit.of(context.baskets().get(basket).nullRate());
            case "target_rate" -> Logit.of(context.targetRate(basket));
            default -> 0;
        };
    }

    /** Sorting keeps the baskets' order out of the last bit. */
    private static double mean(Context context, IntToDoubleFunction value) {
        return IntStream.range(0, context.baskets().size())
                .mapToDouble(value)
                .sorted()
                .average()
                .orElseThrow();
    }
}
