package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Beta;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;

/** RoBoT: a rate is Beta(s, s), cut to one side of p0, and a Dirichlet process ties the baskets' chances of activity. */
public final class RobotMethod implements BorrowingMethod {
    public static final Parameter<Double> CONCENTRATION = Parameter.number(
                    "concentration", "The concentration of the Dirichlet process; larger values borrow less.")
            .above(0)
            .orElse(2.0);
    public static final Parameter<Double> SHAPE = Parameter.number(
                    "shape",
                    "Both shapes of the Beta prior that is cut at the null rate, which replaces the baskets' priors.")
            .atLeast(1e-6)
            .atMost(1e6)
            .orElse(0.01);
    private static final Descriptor DESCRIPTOR = Descriptor.of("robot", "Robust Bayesian hypothesis testing (RoBoT)")
            .describedAs(
                    "A basket's response rate lies above its null rate if it is active, and below if it is not. A Dirichlet process groups the baskets into latent subgroups, which share their chance of being active.")
            .citing(
                    "Zhou and Ji (2021). RoBoT: a robust Bayesian hypothesis testing method for basket trials. Biostatistics 22(4), 897-912.")
            .with(CONCENTRATION, SHAPE);

    private record OwnData(double shape, double nullRate, int responses, int failures) implements Memo.Key<Evidence> {
        @Override
        public Evidence compute() {
            Beta prior = new Beta(shape, shape);
            return new Sides(
                    nullRate,
                    new BetaSide(prior, responses, failures, nullRate, false),
                    new BetaSide(prior, responses, failures, nullRate, true));
        }

        @Override
        public long bytes(Evidence evidence) {
            return 256;
        }
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        double shape = context.get(SHAPE);
        double concentration = context.get(CONCENTRATION);
        Memo memo = context.memo();
        return new ActivityModel(
                context,
                DirichletPatterns.MAX_BASKETS,
                (basket, responses, failures) -> memo.get(new OwnData(shape, basket.nullRate(), responses, failures)),
                baskets -> memo.get(new DirichletPatterns(concentration, baskets, memo)));
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "A basket is active ($h_i = 1$) or not ($h_i = 0$). The prior of $p_i$ is $\\operatorname{Beta}(s, s)$, truncated to above $p_{0i}$ if it is active, and to below if not. A Dirichlet process (DP) links the baskets:",
                        "\\operatorname{logit} \\Pr(h_i = 1) \\sim \\operatorname{N}(\\mu_i, \\tau_i^2), \\quad (\\mu_i, \\tau_i) \\sim G, \\quad G \\sim \\operatorname{DP}(\\kappa, G_0)")
                .then(
                        "Under $G_0$, $\\mu \\sim \\operatorname{N}(0, 2^2)$ and $\\tau \\sim \\operatorname{half-Cauchy}(1)$, independently. That gives the prior of each pattern $h$.")
                .and(ActivityModel.formulas())
                .where("s", "both shapes of the truncated Beta prior", SHAPE)
                .where("\\kappa", "the concentration of the Dirichlet process", CONCENTRATION);
    }
}
