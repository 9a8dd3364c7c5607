package dev.basketry.methods.jsd;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.methods.jsd.provider.JsdMethod;

/** Power priors whose weight is (1 - JS)<sup>epsilon</sup> where that exceeds tau, and 0 elsewhere. */
public final class Jsd {
    private Jsd() {}

    /** The method {@code jsd}, with natural logs. */
    public static MethodSpec of(double epsilon, double tau) {
        return tuned(new JsdMethod(), epsilon, tau);
    }

    /** The method as Fujikawa et al. (2020) published it, in which baskets borrow priors as well as data. */
    public static MethodSpec sharingPriors(double epsilon, double tau) {
        return of(epsilon, tau).with(JsdMethod.SHARE_PRIORS, true);
    }

    /** The local power prior on this similarity: {@code local-pp-jsd}. */
    public static MethodSpec local(double a, double delta, double epsilon, double tau) {
        return tuned(new JsdMethod.Local(), epsilon, tau)
                .with(LocalWeights.A, a)
                .with(LocalWeights.DELTA, delta);
    }

    private static MethodSpec tuned(BorrowingMethod method, double epsilon, double tau) {
        return MethodSpec.of(method).with(JsdMethod.EPSILON, epsilon).with(JsdMethod.TAU, tau);
    }
}
