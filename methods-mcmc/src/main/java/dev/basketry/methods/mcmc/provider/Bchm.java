package dev.basketry.methods.mcmc.provider;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.math.Logit;
import dev.basketry.core.math.Partitions;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.SpreadPrior;

/**
 * BCHM: C<sub>ij</sub> is the probability that baskets i and j share a cluster. Basket i's posterior comes from a fit of
 * its own, with theta<sub>j</sub> ~ N(mu, 1 / (tau C<sub>ij</sub>)).
 */
public final class Bchm implements BorrowingMethod {
    private static final Parameter<Double> CONCENTRATION = Parameter.number(
                    "concentration", "The concentration of the Dirichlet process; larger values make more clusters.")
            .above(0)
            .orElse(1e-40);
    private static final Parameter<Double> CLUSTER_MEAN = Parameter.number(
                    "cluster_mean", "The prior mean of a cluster's response rate.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.2);
    private static final Parameter<Double> CLUSTER_VARIANCE = variance(
                    "cluster_variance", "The prior variance of a cluster's response rate.")
            .orElse(10.0);
    private static final Parameter<Double> DATA_VARIANCE = variance(
                    "data_variance", "The variance of an observed rate about its cluster's, times the basket's size.")
            .orElse(0.001);
    private static final Parameter<Double> MIN_SIMILARITY = Parameter.number(
                    "min_similarity", "The probability of sharing a cluster is raised to at least this.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.0);
    private static final Parameter<Double> MU_MEAN = LogOdds.mean(
                    Parameter.number("mu_mean", "The prior mean of mu, the centre of the baskets' log-odds."))
            .orElse("the log-odds of the mean null rate", (context, basket) -> Logit.of(LogOdds.meanNullRate(context)));
    private static final Parameter<Double> PRECISION_SHAPE = gamma(
                    "precision_shape", "The shape of the Gamma prior of tau, the precision of the log-odds.")
            .orElse(50.0);
    private static final Parameter<Double> PRECISION_RATE =
            gamma("precision_rate", "The rate of the Gamma prior of tau.").orElse(10.0);
    private static final Descriptor DESCRIPTOR = InferenceChoice.declare(
            Descriptor.of("bchm", "Bayesian cluster hierarchical model")
                    .describedAs(
                            "A Dirichlet process clusters the observed response rates, summed exactly over all partitions. Each basket then gets a hierarchical fit of its own, in which another basket counts by the probability that the two share a cluster.")
                    .citing(
                            "Chen and Lee (2020). Bayesian cluster hierarchical model for subgroup borrowing in the design and analysis of basket trials with binary endpoints. Statistical Methods in Medical Research 29(9), 2717-2732.")
                    .with(
                            CONCENTRATION,
                            CLUSTER_MEAN,
                            CLUSTER_VARIANCE,
                            DATA_VARIANCE,
                            MIN_SIMILARITY,
                            MU_MEAN,
                            Bhm.MU_SD,
                            PRECISION_SHAPE,
                            PRECISION_RATE),
            InferenceChoice.byQuadrature());

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        if (context.baskets().size() > Partitions.MAX_ITEMS) {
            throw new InvalidInputException(Problem.of(
                    "bchm takes at most " + Partitions.MAX_ITEMS + " baskets, and there are "
                            + context.baskets().size(),
                    "Use bhm, or exnex, which take any number."));
        }
        Clustering clustering = new Clustering(
                context.get(CONCENTRATION),
                context.get(CLUSTER_MEAN),
                context.get(CLUSTER_VARIANCE),
                context.get(DATA_VARIANCE),
                context.get(MIN_SIMILARITY));
        Hierarchy hierarchy = Hierarchy.exchangeable(
                new Normal(context.get(MU_MEAN), context.get(Bhm.MU_SD)),
                new SpreadPrior.GammaPrecision(context.get(PRECISION_SHAPE), context.get(PRECISION_RATE)),
                context.baskets().stream()
                        .map(basket -> BasketPrior.exchangeable(0, basket.nullRate()))
                        .toList());
        return new HierarchicalModel(
                context, hierarchy, InferenceChoice.byQuadrature(), new ClusterAnalysis(clustering), true);
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "A partition $G$ divides the baskets into clusters. Cluster $c$ has $N_c$ baskets and the mean rate $\\rho_c$, and $\\bar{n}$ is the mean size of all baskets:",
                        "\\Pr(G) \\propto \\prod_{c \\in G} \\frac{\\kappa}{\\bar{n}} (N_c - 1)!, \\quad r_i \\sim \\operatorname{N}(\\rho_c, V / n_i), \\quad \\rho_c \\sim \\operatorname{N}(\\rho_0, V_0)")
                .then(
                        "$C_{ij}$ is the posterior probability that baskets $i$ and $j$ share a cluster, summed over all partitions, raised to at least $C_0$ and rounded to two decimals, with $C_{ii} = 1$. Basket $i$'s posterior is that of $p_i$ in a fit of the baskets $j$ with $C_{ij} > 0.01$:",
                        "\\operatorname{logit} p_j \\sim \\operatorname{N}(\\mu, \\frac{1}{\\tau C_{ij}}), \\quad \\mu \\sim \\operatorname{N}(m, v^2), \\quad \\tau \\sim \\operatorname{Gamma}(g_1, g_2)")
                .where("\\kappa", "the concentration of the Dirichlet process", CONCENTRATION)
                .where("V", "the variance of one patient about a cluster's rate", DATA_VARIANCE)
                .where("\\rho_0", "the prior mean of that rate", CLUSTER_MEAN)
                .where("V_0", "its prior variance", CLUSTER_VARIANCE)
                .where("C_0", "the least similarity", MIN_SIMILARITY)
                .where("m", "the prior mean of the centre $\\mu$", MU_MEAN)
                .where("v", "its prior standard deviation", Bhm.MU_SD)
                .where("g_1", "the shape of the Gamma prior of the precision $\\tau$", PRECISION_SHAPE)
                .where("g_2", "its rate", PRECISION_RATE)
                .and(LogOdds.alone());
    }

    private static Parameter<Double> variance(String name, String help) {
        return Parameter.number(name, help).atLeast(1e-8).atMost(1e12);
    }

    private static Parameter<Double> gamma(String name, String help) {
        return Parameter.number(name, help).atLeast(1e-6).atMost(1e6);
    }
}
