package dev.basketry.methods.localpp.provider;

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

    public GlobalEmpiricalBayes() {
        super(DESCRIPTOR, RimSearch::new);
    }

    /** The three-component rule on this similarity. */
    public static final class Local extends WeightedMethod {
        public Local() {
            super(
                    LocalWeights.descriptor("geb", "global empirical Bayes", DESCRIPTOR),
                    context -> LocalWeights.of(context, new RimSearch(context)));
        }
    }
}
