package dev.basketry.core.method;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Arguments;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.plugin.Spec;
import java.util.List;
import java.util.Map;

/** A method with its arguments, not yet tied to any baskets. Typed factories return it, and studies hold it. */
public final class MethodSpec extends Spec<BorrowingMethod> {
    private MethodSpec(BorrowingMethod method, Arguments arguments) {
        super(method, arguments);
    }

    /** A method with all its defaults. */
    public static MethodSpec of(BorrowingMethod method) {
        return of(method, Map.of());
    }

    /** A method with plain values for its parameters, which are checked. */
    public static MethodSpec of(BorrowingMethod method, Map<String, ?> arguments) {
        return new MethodSpec(method, Arguments.of(method.descriptor().parameters(), arguments));
    }

    /** This method with one argument set, for all baskets. */
    public <T> MethodSpec with(Parameter<T> parameter, T value) {
        return with(parameter.name(), value);
    }

    /** This method with one argument set, by name, as a study file gives it. */
    public MethodSpec with(String name, Object value) {
        return new MethodSpec(plugin(), arguments().with(name, value));
    }

    /** This method with a value of a per-basket parameter for each basket. */
    public <T> MethodSpec withEach(Parameter<T> parameter, List<T> values) {
        return with(parameter.name(), values);
    }

    /** The model for these baskets. Keep it for later fits: it holds the tables that make them fast. */
    public Model model(List<Basket> baskets) {
        return model(context(baskets));
    }

    /**
     * The model for a context that was made by {@link #context}.
     *
     * @throws InvalidInputException if the method cannot take the study
     */
    public Model model(Context context) {
        Model model = plugin().configure(context);
        int baskets = context.baskets().size();
        if (baskets > model.maxBaskets()) {
            throw new InvalidInputException(Problem.of(
                    id() + " takes at most " + model.maxBaskets() + " baskets, and there are " + baskets,
                    "Use fewer baskets, or another method."));
        }
        return model;
    }
}
