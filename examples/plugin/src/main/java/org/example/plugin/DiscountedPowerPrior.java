package org.example.plugin;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerPrior;

/** The adaptive power prior with a parameter to tune: every weight is multiplied by a share. */
public final class DiscountedPowerPrior implements BorrowingMethod {
    private static final Parameter<Double> SHARE = Parameter.number("share", "The share of each weight that is kept.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.5);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("discounted-app", "Discounted adaptive power prior")
                .with(SHARE);
    }

    @Override
    public Model configure(Context context) {
        double share = context.get(SHARE);
        return PowerPrior.pairwise(context, (i, j) -> share * AdaptivePowerPrior.weight(i, j));
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "With $m = \\min(n_i, n_j)$, $g_k$ is the density of $\\mathrm{Beta}(1 + m r_k, 1 + m - m r_k)$, and",
                        "H = \\sqrt{1 - \\int_0^1 \\sqrt{g_i g_j} \\, dp}")
                .then("The similarity falls with that distance:", "s_{ij} = \\lambda \\min(1, n_i / n_j) (1 - H)")
                .where("\\lambda", "the share of each weight that is kept", SHARE);
    }
}
