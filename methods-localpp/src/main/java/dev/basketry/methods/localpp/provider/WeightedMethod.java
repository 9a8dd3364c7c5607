package dev.basketry.methods.localpp.provider;

import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.core.powerprior.RelativePowerPrior;
import dev.basketry.core.powerprior.Weights;
import java.util.function.Function;

/** A power prior that only its weights set apart. Its descriptor has the option {@code relative_to_null}. */
public abstract class WeightedMethod implements BorrowingMethod {
    private final Descriptor descriptor;
    private final Function<Context, Weights> weights;
    private final Function<Context, Formulas> similarity;

    WeightedMethod(Descriptor descriptor, Function<Context, Weights> weights, Function<Context, Formulas> similarity) {
        this.similarity = similarity;
        this.descriptor = descriptor;
        this.weights = weights;
    }

    @Override
    public final Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public final Model configure(Context context) {
        return RelativePowerPrior.ifAsked(context, PowerPrior.of(context, weights.apply(context)));
    }

    @Override
    public final Formulas formulas(Context context) {
        return similarity.apply(context);
    }
}
