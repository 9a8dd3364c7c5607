package dev.basketry.tasks.study;

import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.tasks.study.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The baskets that a per-basket value is spread over. It may be one value, a list by position, or a mapping by name.
 *
 * @param names empty where the baskets are at fault; all but the names and the number of values is then still checked
 */
record PerBasket(Optional<List<String>> names) {
    /** The name of the baskets that a mapping does not name, unless a basket is called so. */
    static final String OTHERS = "others";

    /** How many values a list must have. */
    int count(Object given) {
        return names.map(List::size).orElse(given instanceof List<?> list ? list.size() : 1);
    }

    /**
     * Puts a mapping in the baskets' order.
     *
     * @param own reads the value under one name, and notes any fault in it
     * @param fallback the default of a basket, by its place
     */
    <T> Optional<List<T>> listed(
            Entries given, Function<String, Optional<T>> own, IntFunction<? extends Optional<? extends T>> fallback) {
        Map<String, T> values = new HashMap<>();
        Set<String> seen = new HashSet<>();
        List<String> known = names.orElse(List.of());
        for (String name : given.names()) {
            if (!seen.add(name.strip())) {
                given.note(Problem.at(name, "the name is repeated", "Keep one of the two."));
            } else if (names.isEmpty() || known.contains(name.strip()) || name.equals(OTHERS)) {
                own.apply(name).ifPresent(value -> values.put(name.strip(), value));
            } else {
                given.note(Problem.unknown(
                                "basket",
                                name,
                                Stream.concat(known.stream(), Stream.of(OTHERS))
                                        .distinct()
                                        .toList())
                        .under(name));
            }
        }
        if (names.isEmpty() || values.size() < given.names().size() || given.hasBlanks()) {
            return Optional.empty();
        }
        Optional<T> others = Optional.ofNullable(values.get(OTHERS)).filter(any -> !known.contains(OTHERS));
        List<T> listed = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (int k = 0; k < known.size(); k++) {
            int basket = k;
            Optional.ofNullable(values.get(known.get(k)))
                    .or(() -> others)
                    .or(() -> fallback.apply(basket))
                    .ifPresentOrElse(listed::add, () -> lacking.add(known.get(basket)));
        }
        if (!lacking.isEmpty()) {
            given.note(Problem.of(
                            "there is no value for " + String.join(", ", lacking),
                            "Give each basket its own, or one for all the rest under " + OTHERS + ".")
                    .coded("basket_left_out", Map.of("baskets", lacking)));
        }
        return Optional.of(listed).filter(any -> lacking.isEmpty());
    }

    /** The value of a key as its parameter takes it. A basket that a mapping leaves out has the fallback. */
    Optional<Object> plain(
            Entries section, String key, Node node, Parameter<?> parameter, IntFunction<Optional<?>> fallback) {
        if (!(node instanceof Node.Mapping mapping && parameter.isPerBasket())) {
            return Optional.of(node.plain());
        }
        Entries given = section.within(key, mapping);
        // Where one basket's value is a list, a number alone must not be taken for the list of one basket.
        boolean isList = parameter.type() == Parameter.Type.NUMBERS || parameter.type() == Parameter.Type.INTEGERS;
        Function<String, Optional<Object>> own = name -> given.node(name)
                .map(value -> isList && value instanceof Node.Scalar ? List.of(value.plain()) : value.plain())
                .flatMap(value -> given.valueAs(name, List.of(value), parameter, 1))
                .map(one -> one.get(0));
        return this.<Object>listed(given, own, fallback).map(Object.class::cast);
    }
}
