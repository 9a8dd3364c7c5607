package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.Beta;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import java.util.List;

/** A parameter that holds the shapes of a Beta prior, which is Jeffreys' by default. */
final class BetaParameter {
    private BetaParameter() {}

    static Parameter<List<Double>> named(String name, String help) {
        return Parameter.numbers(name, help).above(0).atMost(1e6).ofLength(2).orElse(List.of(0.5, 0.5));
    }

    static Beta value(Context context, Parameter<List<Double>> parameter) {
        List<Double> shapes = context.get(parameter);
        return new Beta(shapes.get(0), shapes.get(1));
    }
}
