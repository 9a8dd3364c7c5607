package dev.basketry.methods.localpp.provider;

import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.BasketData;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.core.powerprior.RelativePowerPrior;
import dev.basketry.core.powerprior.Similarity;
import dev.basketry.core.powerprior.Weights;

/** PEB: s<sub>ij</sub> is the share of basket j's data under which basket i's data are most likely. */
public final class PairwiseEmpiricalBayes extends WeightedMethod {
    public static final Parameter<Boolean> SYMMETRIC =
            Parameter.flag("symmetric", "Average each similarity with its reverse, which is known as MML.");
    private static final Descriptor DESCRIPTOR = Descriptor.of("pp-peb", "Power prior, pairwise empirical Bayes")
            .describedAs(
                    "A power prior in which the weight of another basket's data maximises the marginal likelihood of the basket's own data, one pair at a time.")
            .citing(LocalWeights.CITATION)
            .with(SYMMETRIC)
            .with(RelativePowerPrior.RELATIVE_TO_NULL);

    private record Peb(boolean symmetric) implements Similarity {
        @Override
        public double between(BasketData borrower, BasketData lender) {
            double share = bestShare(borrower, lender);
            return symmetric ? (share + bestShare(lender, borrower)) / 2 : share;
        }

        private static double bestShare(BasketData own, BasketData other) {
            return new MarginalLikelihood(own, 0, 0, other.responses(), other.failures()).bestShare();
        }
    }

    public PairwiseEmpiricalBayes() {
        super(DESCRIPTOR, PairwiseEmpiricalBayes::weights, PairwiseEmpiricalBayes::similarity);
    }

    private static Weights weights(Context context) {
        return Weights.pairwise(context, new Peb(context.get(SYMMETRIC)));
    }

    private static Formulas similarity(Context context) {
        String share = context.get(SYMMETRIC) ? "u_{ij}" : "s_{ij}";
        Formulas formulas = Formulas.of(
                        "The similarity $" + share
                                + "$ is the share of basket $j$'s data under which basket $i$'s are most likely ($\\operatorname{B}$ is the beta function):",
                        share
                                + " = \\operatorname{arg\\,max}_{0 \\le s \\le 1} \\frac{\\operatorname{B}(b_{1i} + y_i + s y_j, b_{2i} + n_i - y_i + s (n_j - y_j))}{\\operatorname{B}(b_{1i} + s y_j, b_{2i} + s (n_j - y_j))}")
                .without(SYMMETRIC);
        return context.get(SYMMETRIC)
                ? formulas.then("The two directions are averaged: $s_{ij} = (u_{ij} + u_{ji}) / 2$.")
                        .departing("each similarity is averaged with its reverse")
                : formulas;
    }

    /** The three-component rule on this similarity. */
    public static final class Local extends WeightedMethod {
        public Local() {
            super(
                    LocalWeights.descriptor("peb", "pairwise empirical Bayes", DESCRIPTOR),
                    context -> LocalWeights.of(context, weights(context)),
                    PairwiseEmpiricalBayes::similarity);
        }
    }
}
