package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Normal;
import java.util.stream.IntStream;

/** BHM: theta<sub>i</sub> ~ N(mu, sigma<sup>2</sup>), with a normal prior on mu and a choice of priors on sigma. */
public final class Bhm implements BorrowingMethod {
    public static final String HALF_NORMAL = SpreadChoice.HALF_NORMAL;
    public static final Parameter<Double> MU_MEAN = LogOdds.mean(Parameter.number(
                    "mu_mean", "The prior mean of mu, the centre of the baskets' log-odds less any offset."))
            .orElse(0.0);
    public static final Parameter<Double> MU_SD = LogOdds.sd(
                    Parameter.number("mu_sd", "The prior standard deviation of mu."))
            .orElse(10.0);
    private static final SpreadChoice SPREAD = new SpreadChoice(SpreadChoice.UNIFORM, false);
    public static final Parameter<String> SD_PRIOR = SPREAD.family;
    public static final Parameter<Double> SD_SCALE = SPREAD.scale;

    private static final Descriptor DESCRIPTOR = InferenceChoice.declare(
            SPREAD.declare(Descriptor.of("bhm", "Bayesian hierarchical model")
                            .describedAs(
                                    "The baskets' log-odds of response are exchangeable: they come from one normal distribution, whose mean and standard deviation are estimated from all the baskets.")
                            .citing(
                                    "Berry, Broglio, Groshen and Berry (2013). Bayesian hierarchical modeling of patient subpopulations: efficient designs of Phase II oncology clinical trials. Clinical Trials 10(5), 720-734.")
                            .with(MU_MEAN, MU_SD))
                    .with(LogOdds.OFFSET),
            InferenceChoice.byQuadrature());

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {

        Hierarchy hierarchy = Hierarchy.exchangeable(
                new Normal(context.get(MU_MEAN), context.get(MU_SD)),
                SPREAD.prior(context),
                IntStream.range(0, context.baskets().size())
                        .mapToObj(
                                i -> BasketPrior.exchangeable(LogOdds.offset(context, i), LogOdds.nullRate(context, i)))
                        .toList());
        return new HierarchicalModel(
                context,
                hierarchy,
                InferenceChoice.byQuadrature(),
                HierarchicalModel.JOINT,
                !LogOdds.hasOffset(context));
    }

    @Override
    public Formulas formulas(Context context) {
        return LogOdds.formulas(context, "target_rate")
                .then(
                        "These are exchangeable, with the mean $\\mu$ and the standard deviation $\\sigma$:",
                        "\\theta_i \\sim \\operatorname{N}(\\mu, \\sigma^2), \\quad \\mu \\sim \\operatorname{N}(m, v^2), \\quad "
                                + SPREAD.formula(context, "\\sigma"))
                .where("m", "the prior mean of $\\mu$", MU_MEAN)
                .where("v", "its prior standard deviation", MU_SD)
                .and(SPREAD.settings(context, SpreadChoice.INVERSE_GAMMA))
                .and(LogOdds.alone());
    }
}
