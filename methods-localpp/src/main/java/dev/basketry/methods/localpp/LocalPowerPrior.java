package dev.basketry.methods.localpp;

import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.methods.localpp.provider.Calibrated;
import dev.basketry.methods.localpp.provider.GlobalEmpiricalBayes;
import dev.basketry.methods.localpp.provider.PairwiseEmpiricalBayes;

/**
 * The local power prior of Zhou et al. (2025). A basket borrows at most {@code a} times its own size, and nothing from
 * a basket whose observed rate is {@code delta} or more away. For an {@code a} per basket, follow with {@code
 * withEach(LocalWeights.A, values)}.
 */
public final class LocalPowerPrior {
    private LocalPowerPrior() {}

    /** On the pairwise empirical Bayes similarity: {@code local-pp-peb}. */
    public static MethodSpec peb(double a, double delta) {
        return local(MethodSpec.of(new PairwiseEmpiricalBayes.Local()), a, delta);
    }

    /** On the global empirical Bayes similarity: {@code local-pp-geb}. */
    public static MethodSpec geb(double a, double delta) {
        return local(MethodSpec.of(new GlobalEmpiricalBayes.Local()), a, delta);
    }

    /** On the calibrated power prior's similarity: {@code local-pp-cpp}. */
    public static MethodSpec cpp(double a, double delta, double intercept, double slope) {
        return local(
                MethodSpec.of(new Calibrated.Local())
                        .with(Calibrated.INTERCEPT, intercept)
                        .with(Calibrated.SLOPE, slope),
                a,
                delta);
    }

    private static MethodSpec local(MethodSpec method, double a, double delta) {
        return method.with(LocalWeights.A, a).with(LocalWeights.DELTA, delta);
    }
}
