package dev.basketry.methods.localpp;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.methods.localpp.provider.Calibrated;
import dev.basketry.methods.localpp.provider.GlobalEmpiricalBayes;
import dev.basketry.methods.localpp.provider.Independent;
import dev.basketry.methods.localpp.provider.PairwiseEmpiricalBayes;
import dev.basketry.methods.localpp.provider.Pooled;

/** The power priors of this module, without the local rule. */
public final class PowerPriors {
    private PowerPriors() {}

    /** No borrowing: {@code im}. */
    public static MethodSpec independent() {
        return MethodSpec.of(new Independent());
    }

    /** Full borrowing: {@code pooled}. */
    public static MethodSpec pooled() {
        return MethodSpec.of(new Pooled());
    }

    /** Pairwise empirical Bayes weights: {@code pp-peb}. */
    public static MethodSpec peb() {
        return MethodSpec.of(new PairwiseEmpiricalBayes());
    }

    /** Pairwise empirical Bayes weights averaged over both directions, known as MML. */
    public static MethodSpec symmetricPeb() {
        return peb().with(PairwiseEmpiricalBayes.SYMMETRIC, true);
    }

    /** Global empirical Bayes weights: {@code pp-geb}. */
    public static MethodSpec geb() {
        return MethodSpec.of(new GlobalEmpiricalBayes());
    }

    /** The calibrated power prior: {@code cpp}. */
    public static MethodSpec cpp(double intercept, double slope) {
        return MethodSpec.of(new Calibrated())
                .with(Calibrated.INTERCEPT, intercept)
                .with(Calibrated.SLOPE, slope);
    }
}
