package dev.basketry.core.design;

import dev.basketry.core.plugin.Arguments;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.plugin.Spec;
import java.util.Map;

/** A design with its arguments, not yet tied to any baskets. */
public final class DesignSpec extends Spec<Design> {
    private DesignSpec(Design design, Arguments arguments) {
        super(design, arguments);
    }

    /** A design with plain values for its parameters, which are checked. */
    public static DesignSpec of(Design design, Map<String, ?> arguments) {
        return new DesignSpec(design, Arguments.of(design.descriptor().parameters(), arguments));
    }

    /** This design with one argument set, for all baskets. */
    public <T> DesignSpec with(Parameter<T> parameter, T value) {
        return new DesignSpec(plugin(), arguments().with(parameter.name(), value));
    }
}
