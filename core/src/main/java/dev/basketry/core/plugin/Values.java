package dev.basketry.core.plugin;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks one plain value (a number, a flag, a word, a list of numbers or a table) against a declared type and range. */
record Values(
        Parameter.Type type, Range range, List<String> choices, int length, List<Parameter<? extends Number>> columns) {
    static final int ANY_LENGTH = -1;

    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d*,\\d+");

    boolean isList() {
        return type == Parameter.Type.NUMBERS || type == Parameter.Type.INTEGERS;
    }

    String words() {
        if (!columns.isEmpty()) {
            return "a list of rows " + Rows.header(columns);
        }
        String count = length == ANY_LENGTH ? "" : length + " ";
        return switch (type) {
            case NUMBER -> "a number" + range.words();
            case INTEGER -> "a whole number" + range.words();
            case NUMBERS -> "a list of " + count + "numbers" + range.words();
            case INTEGERS -> "a list of " + count + "whole numbers" + range.words();
            case FLAG -> "true or false";
            case CHOICE -> "one of " + String.join(", ", choices);
        };
    }

    /** The value as a Double, Integer, Boolean, String or List. */
    Object check(Object given) {
        if (!columns.isEmpty()) {
            return Rows.checked(given, columns);
        }
        return switch (type) {
            case NUMBER -> number(given);
            case INTEGER -> integer(given);
            case NUMBERS -> items(given).stream().map(this::number).toList();
            case INTEGERS -> items(given).stream().map(this::integer).toList();
            case FLAG -> flag(given);
            case CHOICE -> choice(given);
        };
    }

    private List<?> items(Object given) {
        List<?> items = given instanceof List<?> list ? list : List.of(given);
        if (length != ANY_LENGTH && items.size() != length) {
            throw refusal(
                    given, " has " + items.size() + (items.size() == 1 ? " value" : " values") + ", not " + length, "");
        }
        return items;
    }

    private double number(Object given) {
        if (!(given instanceof Number number) || !Double.isFinite(number.doubleValue())) {
            throw refusal(given, " is not a number", spellingHint(given));
        }
        double x = number.doubleValue();
        if (!range.contains(x)) {
            boolean percentage = range.high() == 1 && x >= 2 && x < 100;
            throw refusal(
                    given, " is out of range", percentage ? " For " + show(x) + "%, write " + show(x / 100) + "." : "");
        }
        return x + 0.0; // no negative zero, which would differ from zero as a key
    }

    private int integer(Object given) {
        double x = number(given);
        if (x != (int) x) {
            throw refusal(given, (x == Math.rint(x) ? " is too large" : " is not a whole number"), "");
        }
        return (int) x;
    }

    private boolean flag(Object given) {
        if (given instanceof Boolean flag) {
            return flag;
        }
        if (given.equals("yes") || given.equals("no")) { // YAML 1.1, as R writes it
            return given.equals("yes");
        }
        throw refusal(given, " is neither true nor false", "");
    }

    private String choice(Object given) {
        String word = given instanceof String text ? text : show(given);
        if (!choices.contains(word)) {
            throw new InvalidInputException(Problem.unknown("value", word, choices));
        }
        return word;
    }

    private static String spellingHint(Object given) {
        if (!(given instanceof String text)) {
            return "";
        }
        if (text.endsWith("%")) {
            return " Write a proportion, such as 0.15 for 15%.";
        }
        if (DECIMAL_COMMA.matcher(text).matches()) {
            return " Write a decimal point, and no thousands separator.";
        }
        return text.matches("[-+.\\d]+") ? " Leave out any quotes." : "";
    }

    private InvalidInputException refusal(Object given, String fault, String hint) {
        return new InvalidInputException(Problem.of(show(given) + fault, "Give " + words() + "." + hint)
                .coded("bad_value", Map.of("value", given instanceof String text ? text : show(given))));
    }

    /** A value as a study file would spell it. */
    static String show(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .limit(20)
                    .map(Values::show)
                    .collect(Collectors.joining(", ", "[", list.size() > 20 ? ", ...]" : "]"));
        }
        if (value instanceof Map<?, ?>) {
            return "a mapping";
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            BigDecimal decimal = new BigDecimal(number.doubleValue())
                    .round(new MathContext(15))
                    .stripTrailingZeros();
            return Math.abs(decimal.scale()) > 15 && decimal.precision() < 10
                    ? decimal.toString().toLowerCase(Locale.ROOT)
                    : decimal.toPlainString();
        }
        return value instanceof String ? "'" + value + "'" : value.toString();
    }
}
