package dev.basketry.core.plugin;

import dev.basketry.core.Basket;
import java.util.List;

/**
 * A plug-in with checked arguments.
 *
 * @param <P> the kind of plug-in
 */
public abstract class Spec<P extends Plugin> {
    private final P plugin;
    private final Arguments arguments;

    /** Pairs a plug-in with arguments that were checked against its descriptor. */
    protected Spec(P plugin, Arguments arguments) {
        this.plugin = plugin;
        this.arguments = arguments;
    }

    /** The provider. */
    public final P plugin() {
        return plugin;
    }

    /** The provider's id. */
    public final String id() {
        return plugin.descriptor().id();
    }

    /** The arguments that were given. */
    public final Arguments arguments() {
        return arguments;
    }

    /** The context that these arguments make with some baskets. */
    public final Context context(List<Basket> baskets) {
        return Context.of(baskets, arguments);
    }

    @Override
    public final String toString() {
        return id() + arguments;
    }
}
