package dev.basketry.methods.localpp.provider;

import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.RelativePowerPrior;
import dev.basketry.core.powerprior.Weights;

/** Full pooling: w<sub>ij</sub> = 1. */
public final class Pooled extends WeightedMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.of("pooled", "Pooled analysis")
            .describedAs("Each basket's Beta prior is updated with the data of all baskets, at full weight.")
            .with(RelativePowerPrior.RELATIVE_TO_NULL);

    public Pooled() {
        super(
                DESCRIPTOR,
                context -> Weights.pairwise(context, (borrower, lender) -> 1),
                context -> Formulas.NONE.then(
                        "Basket $i$ takes each other basket $j$ as alike, with the similarity $s_{ij} = 1$."));
    }
}
