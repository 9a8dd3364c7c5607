package dev.basketry.core.plugin;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One parameter, declared once: its type, range, default, help, and whether each basket may have its own value.
 *
 * <pre>{@code
 * Parameter<Double> A = Parameter.number("a", "The most that a basket may borrow.").atLeast(0).orElse(1.0).perBasket();
 * }</pre>
 *
 * A parameter with no default is required. Instances are immutable.
 *
 * @param <T> the type of one basket's value
 */
public final class Parameter<T> {
    /** The kinds of value. */
    public enum Type {
        /** A finite number. */
        NUMBER,
        /** A whole number. */
        INTEGER,
        /** True or false. */
        FLAG,
        /** One word from a fixed list. */
        CHOICE,
        /** A list of numbers, or of rows of them where the parameter has {@link Parameter#columns}. */
        NUMBERS,
        /** A list of whole numbers. */
        INTEGERS
    }

    /**
     * A default that depends on the study.
     *
     * @param <T> the type of the value
     */
    @FunctionalInterface
    public interface Default<T> {
        /**
         * The value for a basket, which is 0 unless the parameter is per basket.
         *
         * @throws InvalidInputException if no default exists here, so that the user must give a value
         */
        T value(Context context, int basket);
    }

    private record Fallback<T>(String words, Default<T> rule, Optional<T> fixed) {}

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    private final String name;
    private final String help;
    private final Values values;
    private final boolean perBasket;
    private final @Nullable Fallback<T> fallback;

    private Parameter(String name, String help, Values values, boolean perBasket, @Nullable Fallback<T> fallback) {
        this.name = name;
        this.help = help;
        this.values = values;
        this.perBasket = perBasket;
        this.fallback = fallback;
    }

    private static <T> Parameter<T> of(String name, String help, Type type, String... choices) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "The name '" + name + "' must be lower-case letters, digits and underscores");
        }
        return new Parameter<>(
                name, help, new Values(type, Range.ANY, List.of(choices), Values.ANY_LENGTH, List.of()), false, null);
    }

    /** A finite number. */
    public static Parameter<Double> number(String name, String help) {
        return of(name, help, Type.NUMBER);
    }

    /** A whole number. */
    public static Parameter<Integer> integer(String name, String help) {
        return of(name, help, Type.INTEGER);
    }

    /** True or false; false by default. */
    public static Parameter<Boolean> flag(String name, String help) {
        return Parameter.<Boolean>of(name, help, Type.FLAG).orElse(false);
    }

    /** One of the given words. */
    public static Parameter<String> choice(String name, String help, String... choices) {
        return of(name, help, Type.CHOICE, choices);
    }

    /** A list of numbers, each within the range. */
    public static Parameter<List<Double>> numbers(String name, String help) {
        return of(name, help, Type.NUMBERS);
    }

    /** A list of whole numbers, each within the range. */
    public static Parameter<List<Integer>> integers(String name, String help) {
        return of(name, help, Type.INTEGERS);
    }

    /** A table: a list of rows, each with a number for every column. */
    public static Parameter<List<List<Number>>> rows(
            String name, String help, List<Parameter<? extends Number>> columns) {
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("The table " + name + " needs a column");
        }
        Parameter<?> list = numbers(name, help);
        Values table = new Values(list.type(), Range.ANY, List.of(), Values.ANY_LENGTH, List.copyOf(columns));
        return new Parameter<>(name, help, table, false, null);
    }

    /** Accepts the bound and more. */
    public Parameter<T> atLeast(double bound) {
        return in(new Range(bound, true, values.range().high(), values.range().highIncluded()));
    }

    /** Accepts more than the bound. */
    public Parameter<T> above(double bound) {
        return in(new Range(bound, false, values.range().high(), values.range().highIncluded()));
    }

    /** Accepts the bound and less. */
    public Parameter<T> atMost(double bound) {
        return in(new Range(values.range().low(), values.range().lowIncluded(), bound, true));
    }

    /** Accepts less than the bound. */
    public Parameter<T> below(double bound) {
        return in(new Range(values.range().low(), values.range().lowIncluded(), bound, false));
    }

    /** Accepts only lists of this length. */
    public Parameter<T> ofLength(int length) {
        return new Parameter<>(
                name,
                help,
                new Values(type(), values.range(), values.choices(), length, columns()),
                perBasket,
                fallback);
    }

    /**
     * Accepts one value for all baskets, or a list with a value for each. In that list, an empty {@link Optional} leaves a
     * basket at the default. A study file may also give the values by the baskets' names.
     */
    public Parameter<T> perBasket() {

        return new Parameter<>(name, help, values, true, fallback);
    }

    /** Gives a fixed default. */
    public Parameter<T> orElse(T value) {
        String words = value instanceof String word ? word : Values.show(value);
        return new Parameter<>(
                name, help, values, perBasket, new Fallback<>(words, (context, basket) -> value, Optional.of(value)));
    }

    /** Gives a default that depends on the study, and says in words what it is. */
    public Parameter<T> orElse(String words, Default<T> rule) {
        return new Parameter<>(name, help, values, perBasket, new Fallback<>(words, rule, Optional.empty()));
    }

    private Parameter<T> in(Range range) {
        return new Parameter<>(
                name,
                help,
                new Values(type(), range, values.choices(), values.length(), columns()),
                perBasket,
                fallback);
    }

    /** The key in a study file. */
    public String name() {
        return name;
    }

    /** What the parameter does. */
    public String help() {
        return help;
    }

    /** The kind of value. */
    public Type type() {
        return values.type();
    }

    /** The accepted values in words, such as "a number from 0 to 1". */
    public String accepts() {
        return values.words();
    }

    /** The words that a {@link Type#CHOICE} accepts; empty for the other types. */
    public List<String> choices() {
        return values.choices();
    }

    /** The columns of a table that {@link #rows} declared; empty for any other parameter. */
    public List<Parameter<? extends Number>> columns() {
        return values.columns();
    }

    /** The lower end of the range of a number, or of each number in a list. */
    public OptionalDouble lowerBound() {
        return DoubleStream.of(values.range().low()).filter(Double::isFinite).findFirst();
    }

    /** The upper end of that range. */
    public OptionalDouble upperBound() {
        return DoubleStream.of(values.range().high()).filter(Double::isFinite).findFirst();
    }

    /** Whether a number lies in that range, which tells whether an end is included. */
    public boolean inRange(double number) {
        return values.range().contains(number);
    }

    /** The length that a list must have, if it is fixed. */
    public OptionalInt length() {
        return values.length() == Values.ANY_LENGTH ? OptionalInt.empty() : OptionalInt.of(values.length());
    }

    /** Whether each basket may have its own value. */
    public boolean isPerBasket() {
        return perBasket;
    }

    /** The default, where it is one value whatever the study. */
    public Optional<T> fixedDefault() {
        return Optional.ofNullable(fallback).flatMap(Fallback::fixed);
    }

    /** The default in words; empty if the parameter is required. */
    public Optional<String> defaultInWords() {
        return Optional.ofNullable(fallback).map(Fallback::words);
    }

    /**
     * Checks a plain value (a number, flag, word or list), and gives what it means for each of the baskets.
     *
     * @throws InvalidInputException with this parameter's name as its path
     */
    public List<T> read(Object given, int baskets) {
        Object checked = check(given);
        checkLength(checked, baskets);
        return IntStream.range(0, baskets)
                .mapToObj(basket -> pick(checked, basket)
                        .or(this::fixedDefault)
                        .orElseThrow(() -> new InvalidInputException(missing())))
                .toList();
    }

    Object check(Object given) {
        try {
            if (perBasket
                    && given instanceof List<?> list
                    && (!values.isList() || list.stream().anyMatch(this::isOfOneBasket))) {
                return new PerBasket(checkEach(list));
            }
            return values.check(given);
        } catch (InvalidInputException e) {
            throw e.under(name);
        }
    }

    /** Whether an item of a list is a whole value, and not one of its numbers or rows. */
    private boolean isOfOneBasket(Object item) {
        return item instanceof Optional
                || (item instanceof List<?> list
                        && (columns().isEmpty() || list.stream().allMatch(List.class::isInstance)));
    }

    private List<Object> checkEach(List<?> given) {
        List<Object> checked = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Object value : given) {
            try {
                checked.add(value.equals(Optional.empty()) && fallback != null ? value : values.check(value));
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        InvalidInputException.throwIfAny(problems);
        return List.copyOf(checked);
    }

    void checkLength(Object checked, int baskets) {
        if (checked instanceof PerBasket each && each.values().size() != baskets) {
            throw new InvalidInputException(Problem.at(
                    name,
                    "the list has " + each.values().size()
                            + (each.values().size() == 1 ? " value for " : " values for ") + baskets + " baskets",
                    "Give one value for all baskets, or a list of " + baskets + " with one for each."));
        }
    }

    @SuppressWarnings("unchecked") // check() made the value, from the Type that the factory tied to T
    Optional<T> pick(Object checked, int basket) {
        Object own = checked;
        if (checked instanceof PerBasket each) {
            boolean external = basket >= each.values().size();
            own = external && fallback != null
                    ? Optional.empty()
                    : each.values().get(external ? 0 : basket);
        }
        return own instanceof Optional ? Optional.empty() : Optional.of((T) own);
    }

    /** The default, checked like a typed value, so that a result's echo of it can be read back. */
    T defaultValue(Context context, int basket) {
        if (fallback == null) {
            throw new InvalidInputException(missing());
        }
        T value = fallback.rule().value(context, basket);
        try {
            return pick(values.check(value), basket).orElseThrow();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Problem.at(
                    name, "its default here, " + Values.show(value) + ", cannot be used", "Give " + accepts() + "."));
        }
    }

    Problem missing() {
        return Problem.at(name, "it is missing", "Give " + accepts() + ".").coded("missing");
    }
}
