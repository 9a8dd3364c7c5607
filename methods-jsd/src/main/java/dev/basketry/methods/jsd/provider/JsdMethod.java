package dev.basketry.methods.jsd.provider;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.BasketData;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.core.powerprior.RelativePowerPrior;
import dev.basketry.core.powerprior.Similarity;
import dev.basketry.core.powerprior.Weights;

/** JSD: w<sub>ij</sub> = v if v &gt; tau and 0 otherwise, where v = (1 - JS)<sup>epsilon</sup>. */
public final class JsdMethod implements BorrowingMethod {
    public static final Parameter<Double> EPSILON = Parameter.number(
                    "epsilon",
                    "The power of the similarity, which is 1 less the divergence; larger values borrow less.")
            .atLeast(0)
            .orElse(2.0);
    public static final Parameter<Double> TAU = Parameter.number("tau", "Weights that do not exceed this become 0.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.3);
    public static final Parameter<Boolean> SHARE_PRIORS = Parameter.flag(
            "share_priors", "Borrow the other baskets' priors as well as their data, as Fujikawa et al. do.");
    private static final Parameter<String> LOG_BASE = Parameter.choice(
                    "log_base", "The base of the logarithm in the divergence.", "e", "2")
            .orElse("e");
    private static final Descriptor DESCRIPTOR = Descriptor.of("jsd", "Power prior, Jensen-Shannon divergence")
            .describedAs(
                    "A power prior in which the weight of another basket's data falls with the Jensen-Shannon divergence of the two baskets' own posteriors, and is 0 unless it exceeds a threshold.")
            .citing(
                    "Fujikawa, Teramukai, Yokota and Daimon (2020). A Bayesian basket trial design that borrows information across strata based on the similarity between the posterior distributions of the response probability. Biometrical Journal 62(2), 330-338.")
            .with(EPSILON, TAU, LOG_BASE, SHARE_PRIORS)
            .with(RelativePowerPrior.RELATIVE_TO_NULL);

    /** The memo keeps divergences, which every epsilon and tau of a tuning grid share. */
    private record Closeness(double epsilon, double tau, double logOfBase, Memo memo) implements Similarity {
        @Override
        public double between(BasketData borrower, BasketData lender) {
            double divergence = memo.get(JensenShannon.between(borrower.posterior(), lender.posterior()));
            double v = Math.pow(1 - divergence / logOfBase, epsilon);
            return v > tau ? v : 0;
        }
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        return model(context, weights(context));
    }

    @Override
    public Formulas formulas(Context context) {
        return similarity(context);
    }

    private static Formulas similarity(Context context) {
        boolean bits = context.get(LOG_BASE).equals("2");
        Formulas formulas = Formulas.of(
                        "With $f_i$ the density of $\\operatorname{Beta}(b_{1i} + y_i, b_{2i} + n_i - y_i)$, the divergence of baskets $i$ and $j$ is",
                        "D_{ij} = \\frac{1}{2} \\int_0^1 (f_i %1$s \\frac{2 f_i}{f_i + f_j} + f_j %1$s \\frac{2 f_j}{f_i + f_j}) \\, dp"
                                .formatted(bits ? "\\log_2" : "\\ln"))
                .then("Their similarity is $s_{ij} = (1 - D_{ij})^\\epsilon$ if that exceeds $\\tau$, and else 0.")
                .where("\\epsilon", "the power of the similarity", EPSILON)
                .where("\\tau", "the threshold that it must exceed", TAU)
                .choosing(bits ? "" : "natural logarithms", LOG_BASE);
        if (bits) {
            formulas = formulas.departing("the divergence is in logarithms to base 2");
        }
        return context.get(SHARE_PRIORS)
                ? formulas.choosing("priors borrowed with the data", SHARE_PRIORS)
                : formulas.departing("only data are borrowed, where Fujikawa et al. borrow the priors too");
    }

    private static Weights weights(Context context) {
        double logOfBase = context.get(LOG_BASE).equals("2") ? Math.log(2) : 1;
        return Weights.pairwise(
                context, new Closeness(context.get(EPSILON), context.get(TAU), logOfBase, context.memo()));
    }

    private static Model model(Context context, Weights weights) {
        PowerPrior model = PowerPrior.of(context, weights);
        return RelativePowerPrior.ifAsked(context, context.get(SHARE_PRIORS) ? model.sharingPriors() : model);
    }

    /** The three-component rule on this similarity. */
    public static final class Local implements BorrowingMethod {
        @Override
        public Descriptor descriptor() {
            return LocalWeights.descriptor("jsd", "Jensen-Shannon divergence", DESCRIPTOR);
        }

        @Override
        public Model configure(Context context) {
            return model(context, LocalWeights.of(context, weights(context)));
        }

        @Override
        public Formulas formulas(Context context) {
            return similarity(context);
        }
    }
}
