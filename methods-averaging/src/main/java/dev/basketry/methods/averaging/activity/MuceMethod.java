package dev.basketry.methods.averaging.activity;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;

/** MUCE with one dose: the log-odds are Cauchy, cut to one side of logit p0, and a shared normal term ties the sides. */
public final class MuceMethod implements BorrowingMethod {
    public static final Parameter<Double> SCALE = Parameter.number(
                    "scale",
                    "The scale of the Cauchy prior of the log-odds, which is centred on the null rate and replaces the baskets' priors.")
            .atLeast(1e-4)
            .atMost(1e4)
            .orElse(2.5);
    public static final Parameter<Double> MEAN = Parameter.number(
                    "mean", "The prior mean of the latent score, which is positive in an active basket.")
            .atLeast(-100)
            .atMost(100)
            .orElse(0.0);
    public static final Parameter<Double> SHARED_VARIANCE = Parameter.number(
                    "shared_variance",
                    "The variance of the part of the score that all baskets share; 0 borrows nothing.")
            .atLeast(0)
            .atMost(1e4)
            .orElse(1.0);
    public static final Parameter<Double> OWN_VARIANCE = Parameter.number(
                    "own_variance", "The variance of a basket's own part of the score; larger values borrow less.")
            .atLeast(1e-4)
            .atMost(1e4)
            .orElse(2.0);
    private static final Descriptor DESCRIPTOR = Descriptor.of("muce", "Multiple cohort expansion (MUCE), one dose")
            .describedAs(
                    "A basket's response rate lies above its null rate if a latent normal score is positive, and below if it is not. The scores have a part in common, through which the baskets borrow.")
            .citing(
                    "Lyu, Zhou, Yuan, Guo and Ji (2023). MUCE: Bayesian hierarchical modelling for the design and analysis of phase 1b multiple expansion cohort trials. Journal of the Royal Statistical Society Series C 72(3), 649-669.")
            .with(SCALE, MEAN, SHARED_VARIANCE, OWN_VARIANCE);

    private record OwnData(double scale, double nullRate, int responses, int failures) implements Memo.Key<Evidence> {
        @Override
        public Evidence compute() {
            return new Sides(
                    nullRate,
                    new CauchySide(scale, responses, failures, nullRate, false),
                    new CauchySide(scale, responses, failures, nullRate, true));
        }

        @Override
        public long bytes(Evidence evidence) {
            return 2048;
        }
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        double scale = context.get(SCALE);
        double ownSd = Math.sqrt(context.get(OWN_VARIANCE));
        double mean = context.get(MEAN) / ownSd;
        double sd = Math.sqrt(context.get(SHARED_VARIANCE)) / ownSd;
        Memo memo = context.memo();
        return new ActivityModel(
                context,
                Integer.MAX_VALUE,
                (basket, responses, failures) -> memo.get(new OwnData(scale, basket.nullRate(), responses, failures)),
                baskets -> memo.get(new ProbitPatterns(mean, sd, baskets)));
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "A basket is active ($h_i = 1$) if its latent score $Z_i$ is positive, and else not ($h_i = 0$). The scores share $\\xi$, which gives the prior of each pattern $h$:",
                        "Z_i \\sim \\operatorname{N}(\\xi, V_1), \\quad \\xi \\sim \\operatorname{N}(m, V_0)")
                .then(
                        "The prior of $\\operatorname{logit} p_i$ is $\\operatorname{Cauchy}(\\operatorname{logit} p_{0i}, \\gamma)$, truncated to above its centre if the basket is active, and to below if not.")
                .and(ActivityModel.formulas())
                .where("m", "the prior mean of a score", MEAN)
                .where("V_0", "the variance of its shared part", SHARED_VARIANCE)
                .where("V_1", "the variance of its own part", OWN_VARIANCE)
                .where("\\gamma", "the scale of the Cauchy prior", SCALE);
    }
}
