package dev.basketry.core.plugin;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that a plug-in is told about a study: the baskets, its own checked arguments, and the run's memo. Immutable. */
public final class Context {
    private final List<Basket> baskets;
    private final Arguments arguments;
    private final Memo memo;
    private final List<Integer> sizes;
    private final Supplier<OptionalDouble> alpha;
    private final int external;

    private Context(
            List<Basket> baskets,
            Arguments arguments,
            Memo memo,
            List<Integer> sizes,
            Supplier<OptionalDouble> alpha,
            int external) {
        this.external = external;
        this.baskets = baskets;
        this.arguments = arguments;
        this.memo = memo;
        this.sizes = sizes;
        this.alpha = alpha;
    }

    /**
     * A context with a memo of its own, and with no sizes or alpha.
     *
     * @throws InvalidInputException if a per-basket list does not have a value for each basket
     */
    public static Context of(List<Basket> baskets, Arguments arguments) {
        if (baskets.isEmpty()) {
            throw new InvalidInputException(Problem.at("baskets", "there are none", "Give at least one basket."));
        }
        arguments.checkLengths(baskets.size());
        return new Context(List.copyOf(baskets), arguments, Memo.create(), List.of(), OptionalDouble::empty, 0);
    }

    /** This context with the memo that a whole run shares. */
    public Context withMemo(Memo shared) {
        return new Context(baskets, arguments, shared, sizes, alpha, external);
    }

    /** This context with a planned size for each basket, or with none if the list is empty. */
    public Context withSizes(List<Integer> planned) {
        if (!planned.isEmpty() && planned.size() != baskets.size()) {
            throw new IllegalArgumentException(planned.size() + " sizes do not match " + baskets.size() + " baskets");
        }
        return new Context(baskets, arguments, memo, List.copyOf(planned), alpha, external);
    }

    /**
     * This context with cohorts from outside the study after its baskets, each with its number of patients. An argument that
     * was given basket by basket leaves them at its default, or without one at the first basket's value.
     */
    public Context withExternal(List<Basket> cohorts, List<Integer> patients) {
        return new Context(
                Stream.concat(baskets.stream(), cohorts.stream()).toList(),
                arguments,
                memo,
                sizes.isEmpty()
                        ? sizes
                        : Stream.concat(sizes.stream(), patients.stream()).toList(),
                alpha,
                external + cohorts.size());
    }

    /** This context with the error rate that the study calibrates to. */
    public Context withAlpha(double level) {
        return new Context(baskets, arguments, memo, sizes, () -> OptionalDouble.of(level), external);
    }

    /** This context with a listener that runs whenever alpha is read. Fits that never read it serve every alpha. */
    public Context whenAlphaIsRead(Runnable listener) {
        return new Context(
                baskets,
                arguments,
                memo,
                sizes,
                () -> {
                    listener.run();
                    return alpha.get();
                },
                external);
    }

    /** The study's baskets and then any external cohorts, in the order that all counts follow. A method treats both alike. */
    public List<Basket> baskets() {
        return baskets;
    }

    /** Whether the baskets have more than one null rate. */
    public boolean nullRatesDiffer() {
        return baskets.stream()
                .anyMatch(basket -> basket.nullRate() != baskets.get(0).nullRate());
    }

    /** The place for work that models share. */
    public Memo memo() {
        return memo;
    }

    /** The planned sizes; empty if the study gives none. To a model they are a hint: it must take any counts. */
    public List<Integer> sizes() {
        return sizes;
    }

    /** The planned size of a basket, or a refusal that asks the user for {@code size}. */
    public int size(int basket) {
        if (sizes.isEmpty()) {
            throw new InvalidInputException(Problem.of(
                            "this needs the baskets' size, which is missing",
                            "Add size to the study, such as size: 25.")
                    .coded("missing", Map.of("key", "size")));
        }
        return sizes.get(basket);
    }

    /** The target rate of a basket, or a refusal that asks the user for {@code target_rate}. */
    public double targetRate(int basket) {
        return baskets.get(basket)
                .targetRate()
                .orElseThrow(() -> new InvalidInputException(Problem.of(
                                "this needs a target_rate, which is missing",
                                Phrase.of(
                                        "Give the response rate that is hoped for: target_rate in a study, {target-rate} without one."))
                        .coded("missing", Map.of("key", "target_rate"))));
    }

    /** The alpha of the study's calibration, if it has one. */
    public OptionalDouble alpha() {
        return alpha.get();
    }

    /** The value of a parameter that is not per basket: as given, or else its default. */
    public <T> T get(Parameter<T> parameter) {
        if (parameter.isPerBasket()) {
            throw new IllegalArgumentException("The parameter " + parameter.name()
                    + " is per basket. Its author should read it with get(parameter, basket).");
        }
        return get(parameter, 0);
    }

    /** The value of a parameter for one basket: as given, or else its default. */
    public <T> T get(Parameter<T> parameter, int basket) {
        return arguments.value(parameter, basket).orElseGet(() -> parameter.defaultValue(this, basket));
    }

    /**
     * Every argument with its default filled in, as a study file would give it. A per-basket argument is one value where
     * all baskets agree. A default that does not exist in this study is left out.
     */
    public Map<String, Object> resolved() {
        Map<String, Object> resolved = new LinkedHashMap<>();
        for (Parameter<?> parameter : arguments.declared()) {
            List<Object> each = valuesOf(parameter);
            if (!each.isEmpty()) {
                resolved.put(
                        parameter.name(),
                        Set.copyOf(each).size() == 1 ? each.get(0) : each.subList(0, each.size() - external));
            }
        }
        return Collections.unmodifiableMap(resolved);
    }

    /** The values of the per-basket parameters for one basket. Baskets that differ here are not interchangeable. */
    public List<Object> argumentsOf(int basket) {
        return arguments.declared().stream()
                .filter(Parameter::isPerBasket)
                .flatMap(parameter -> valuesOf(parameter).stream().skip(basket).limit(1))
                .toList();
    }

    private List<Object> valuesOf(Parameter<?> parameter) {
        try {
            return IntStream.range(0, parameter.isPerBasket() ? baskets.size() : 1)
                    .<Object>mapToObj(basket -> get(parameter, basket))
                    .toList();
        } catch (InvalidInputException noDefault) {
            return List.of();
        }
    }
}
