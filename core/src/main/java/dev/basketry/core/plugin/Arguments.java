package dev.basketry.core.plugin;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values given for a plug-in's parameters, checked for name, type and range. Defaults come from a {@link Context}. */
public final class Arguments {
    private final List<Parameter<?>> declared;
    private final Map<String, Object> checked;

    private Arguments(List<Parameter<?>> declared, Map<String, Object> checked) {
        this.declared = declared;
        this.checked = checked;
    }

    /**
     * Checks plain values (numbers, flags, words and lists) against their declarations.
     *
     * @throws InvalidInputException with every unknown name, bad value and missing parameter
     */
    public static Arguments of(List<Parameter<?>> declared, Map<String, ?> given) {
        List<String> names = declared.stream().map(Parameter::name).toList();
        List<Problem> problems = new ArrayList<>();
        given.keySet().stream()
                .filter(name -> !names.contains(name))
                .forEach(name ->
                        problems.add(Problem.unknown("parameter", name, names).under(name)));
        Map<String, Object> checked = new LinkedHashMap<>();
        for (Parameter<?> parameter : declared) {
            Object value = given.get(parameter.name());
            if (value != null) {
                try {
                    checked.put(parameter.name(), parameter.check(value));
                } catch (InvalidInputException e) {
                    problems.addAll(e.problems());
                }
            } else if (parameter.defaultInWords().isEmpty()) {
                problems.add(parameter.missing());
            }
        }
        InvalidInputException.throwIfAny(problems);
        return new Arguments(List.copyOf(declared), checked);
    }

    /** These arguments with one more value, or with one replaced. */
    public Arguments with(String name, Object value) {
        Map<String, Object> given = new LinkedHashMap<>(given());
        given.put(name, value);
        return of(declared, given);
    }

    /** The values that were given, in the order of their declarations, as plain values. */
    public Map<String, Object> given() {
        Map<String, Object> given = new LinkedHashMap<>();
        checked.forEach((name, value) -> given.put(name, value instanceof PerBasket each ? each.values() : value));
        return Collections.unmodifiableMap(given);
    }

    /** Whether some parameter was given different values for different baskets. */
    public boolean differByBasket() {
        return checked.values().stream()
                .anyMatch(value -> value instanceof PerBasket each
                        && Set.copyOf(each.values()).size() > 1);
    }

    List<Parameter<?>> declared() {
        return declared;
    }

    <T> Optional<T> value(Parameter<T> parameter, int basket) {
        if (declared.stream()
                .noneMatch(known -> known.name().equals(parameter.name()) && known.type() == parameter.type())) {
            throw new IllegalArgumentException("The parameter " + parameter.name()
                    + " is not in the descriptor. Its author should add it there, with Descriptor.with.");
        }
        return Optional.ofNullable(checked.get(parameter.name())).flatMap(value -> parameter.pick(value, basket));
    }

    void checkLengths(int baskets) {
        List<Problem> problems = new ArrayList<>();
        for (Parameter<?> parameter : declared) {
            try {
                parameter.checkLength(checked.getOrDefault(parameter.name(), ""), baskets);
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        InvalidInputException.throwIfAny(problems);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments that && checked.equals(that.checked);
    }

    @Override
    public int hashCode() {
        return checked.hashCode();
    }

    @Override
    public String toString() {
        return given().toString();
    }
}
