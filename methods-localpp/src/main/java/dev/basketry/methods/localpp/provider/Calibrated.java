package dev.basketry.methods.localpp.provider;

import dev.basketry.core.math.Logit;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.BasketData;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.core.powerprior.RelativePowerPrior;
import dev.basketry.core.powerprior.Similarity;
import dev.basketry.core.powerprior.Weights;

/**
 * CPP: w<sub>ij</sub> = 1 / (1 + e<sup>intercept</sup> S<sup>slope</sup>), where S = max(n<sub>i</sub>,
 * n<sub>j</sub>)<sup>1/4</sup> |r<sub>i</sub> - r<sub>j</sub>|.
 */
public final class Calibrated extends WeightedMethod {
    public static final Parameter<Double> INTERCEPT = Parameter.number(
                    "intercept", "Larger values borrow less at every gap between rates.")
            .orElse(1.0);
    public static final Parameter<Double> SLOPE = Parameter.number(
                    "slope", "Larger values make the weight fall more sharply with the gap.")
            .above(0)
            .orElse(1.0);
    private static final Parameter<Boolean> LIMIT =
            Parameter.flag("limit", "Borrow no more patients from a basket than the borrower has.");
    private static final Descriptor DESCRIPTOR = Descriptor.of("cpp", "Calibrated power prior")
            .describedAs(
                    "A power prior in which the weight of another basket's data is a logistic function of the log of the scaled gap between the two baskets' rates.")
            .citing(
                    "Baumann, Sauer and Kieser (2024). A basket trial design based on power priors. Statistics in Biopharmaceutical Research.")
            .with(INTERCEPT, SLOPE, LIMIT)
            .with(RelativePowerPrior.RELATIVE_TO_NULL);

    private record Cpp(double intercept, double slope, boolean limit) implements Similarity {
        @Override
        public double between(BasketData borrower, BasketData lender) {
            double gap = Math.pow(Math.max(borrower.patients(), lender.patients()), 0.25)
                    * Math.abs(borrower.rate() - lender.rate());
            double weight = Logit.toRate(-(intercept + slope * Math.log(gap)));
            return limit ? weight * Math.min(1, (double) borrower.patients() / lender.patients()) : weight;
        }
    }

    public Calibrated() {
        super(DESCRIPTOR, Calibrated::weights, Calibrated::similarity);
    }

    private static Weights weights(Context context) {
        return Weights.pairwise(context, new Cpp(context.get(INTERCEPT), context.get(SLOPE), context.get(LIMIT)));
    }

    private static Formulas similarity(Context context) {
        boolean limit = context.get(LIMIT);
        Formulas formulas = Formulas.of(
                        "The similarity $s_{ij}$ of basket $j$ to basket $i$ falls with their scaled gap $S_{ij}$:",
                        "s_{ij} = \\frac{" + (limit ? "\\min(1, n_i / n_j)" : "1")
                                + "}{1 + \\exp(\\beta_0) S_{ij}^{\\beta_1}}, \\quad S_{ij} = \\max(n_i, n_j)^{1/4} |\\frac{y_i}{n_i} - \\frac{y_j}{n_j}|")
                .where("\\beta_0", "the intercept of the logistic function", INTERCEPT)
                .where("\\beta_1", "its slope", SLOPE)
                .without(LIMIT);
        return limit
                ? formulas.departing("a basket borrows no more patients from another than it has itself")
                : formulas;
    }

    /** The three-component rule on this similarity. */
    public static final class Local extends WeightedMethod {
        public Local() {
            super(
                    LocalWeights.descriptor("cpp", "calibrated similarity", DESCRIPTOR),
                    context -> LocalWeights.of(context, weights(context)),
                    Calibrated::similarity);
        }
    }
}
