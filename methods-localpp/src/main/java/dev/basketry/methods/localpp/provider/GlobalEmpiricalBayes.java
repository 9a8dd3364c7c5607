package dev.basketry.methods.localpp.provider;

import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.LocalWeights;
import dev.basketry.core.powerprior.RelativePowerPrior;

/** GEB: row i holds the shares of all other baskets' data under which basket i's data are most likely. */
public final class GlobalEmpiricalBayes extends WeightedMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.of("pp-geb", "Power prior, global empirical Bayes")
            .describedAs(
                    "A power prior in which the weights of all other baskets' data together maximise the marginal likelihood of the basket's own data.")
            .citing(LocalWeights.CITATION)
            .with(RelativePowerPrior.RELATIVE_TO_NULL);

    private static Formulas similarity() {
        return Formulas.of(
                        "Basket $i$ takes a share $s_{ij}$, from 0 to 1, of each other basket $j$, and so borrows $S$ responses and $F$ non-responses:",
                        "S = \\sum_{j \\ne i} s_{ij} y_j, \\quad F = \\sum_{j \\ne i} s_{ij} (n_j - y_j)")
                .then(
                        "These similarities together maximise its marginal likelihood, and are equal for baskets with equal rates ($\\operatorname{B}$ is the beta function):",
                        "\\frac{\\operatorname{B}(b_{1i} + y_i + S, b_{2i} + n_i - y_i + F)}{\\operatorname{B}(b_{1i} + S, b_{2i} + F)}");
    }

    public GlobalEmpiricalBayes() {
        super(DESCRIPTOR, RimSearch::new, context -> similarity());
    }

    /** The three-component rule on this similarity. */
    public static final class Local extends WeightedMethod {
        public Local() {
            super(
                    LocalWeights.descriptor("geb", "global empirical Bayes", DESCRIPTOR),
                    context -> LocalWeights.of(context, new RimSearch(context)),
                    context -> similarity());
        }
    }
}
