package org.example.plugin;

import dev.basketry.core.Beta;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.BasketData;
import dev.basketry.core.powerprior.PowerPrior;

/** A power prior with w_ij = min(1, n_i / n_j) (1 - H), where H is the Hellinger distance of the two likelihoods. */
public final class AdaptivePowerPrior implements BorrowingMethod {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("app", "Adaptive power prior")
                .describedAs("A basket borrows less from another the further apart their likelihoods are.");
    }

    @Override
    public Model configure(Context context) {
        return PowerPrior.pairwise(context, AdaptivePowerPrior::weight);
    }

    static double weight(BasketData i, BasketData j) {
        int m = Math.min(i.patients(), j.patients()); // both likelihoods are scaled to the smaller basket
        double logOverlap = logBe(m, (i.rate() + j.rate()) / 2) - (logBe(m, i.rate()) + logBe(m, j.rate())) / 2;
        double hellinger = Math.sqrt(Math.max(0, -Math.expm1(logOverlap)));
        return Math.min(1, (double) i.patients() / j.patients()) * (1 - hellinger);
    }

    /** log Be(1 + m r, 1 + m (1 - r)). */
    private static double logBe(int m, double r) {
        return new Beta(1, 1).logMarginal(m * r, m * (1 - r));
    }
}
