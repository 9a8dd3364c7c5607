package dev.basketry.methods.localpp.provider;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.PowerPrior;

/** IM: w<sub>ij</sub> = 0. */
public final class Independent implements BorrowingMethod {
    private static final Descriptor DESCRIPTOR = Descriptor.of("im", "Independent model")
            .describedAs("Each basket is analysed alone, with its own Beta prior.");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        return PowerPrior.independent(context);
    }
}
