package dev.basketry.tasks.task;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.tasks.Source;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One input of a task, under the name that every front end gives it.
 *
 * @param label what stands for its value in a usage line
 * @param reader checks the values given, and refuses them with an {@link InvalidInputException}
 * @param <T> its checked value
 */
public record Option<T>(
        String name, String label, String help, Kind kind, Set<Trait> traits, Function<List<Object>, T> reader) {
    /** What a front end must gather for it. */
    public enum Kind {
        FILE,
        FLAG,
        /** One word or number. */
        ONE,
        /** Any number of them, which a command line may join with commas. */
        LIST,
        /** Any number of texts, which may hold commas. */
        REPEATED
    }

    /** What else front ends and reports need to know. */
    public enum Trait {
        REQUIRED,
        /** On a command line it has no name. */
        POSITIONAL,
        /** It cannot change a result, so a report leaves it out. */
        NO_EFFECT,
        /** It says how the data are read, so a report's copy of the counts does not need it. */
        READS_DATA,
        /** It applies to a report's copy of the counts too, although it is about the data. */
        KEPT_FOR_COPIES,
        /** A flag that the command for a report's copy of the counts has. */
        FOR_COPIES,
        /** It stands in for a study file, and cannot be given beside one. */
        REPLACES_STUDY
    }

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public static Option<Source> file(String name, String label, String help) {
        return new Option<>(name, label, help, Kind.FILE, Set.of(), values -> {
            if (one(values) instanceof Source source) {
                return source;
            }
            throw new InvalidInputException(Problem.of("it must be a file", "Give its contents, as a Source."));
        });
    }

    public static Option<Boolean> flag(String name, String help) {
        return new Option<>(
                name,
                "",
                help,
                Kind.FLAG,
                Set.of(),
                values -> Parameter.flag("flag", "").read(one(values), 1).get(0));
    }

    public static Option<String> text(String name, String label, String help) {
        return new Option<>(name, label, help, Kind.ONE, Set.of(), values -> text(one(values)));
    }

    /** {@code kind} is {@link Kind#LIST} or {@link Kind#REPEATED}. */
    public static Option<List<String>> texts(Kind kind, String name, String label, String help) {
        return new Option<>(
                name,
                label,
                help,
                kind,
                Set.of(),
                values -> values.stream().map(Option::text).toList());
    }

    /** A number, a list of them or a choice, as a parameter declares it. Numbers may come as text. */
    public static <T> Option<T> of(String name, String label, String help, Parameter<T> parameter) {
        boolean list = parameter.type() == Parameter.Type.NUMBERS || parameter.type() == Parameter.Type.INTEGERS;
        return new Option<>(name, label, help, list ? Kind.LIST : Kind.ONE, Set.of(), values -> {
            List<Object> plain = values.stream().map(Option::plain).toList();
            return parameter.read(list ? plain : one(plain), 1).get(0);
        });
    }

    public <U> Option<U> map(Function<T, U> next) {
        return new Option<>(name, label, help, kind, traits, reader.andThen(next));
    }

    public Option<T> with(Trait... more) {
        return new Option<>(
                name,
                label,
                help,
                kind,
                Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()),
                reader);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** A value as it would be typed. */
    public static String text(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    private static Object plain(Object value) {
        if (!(value instanceof String text)) {
            return value;
        }
        return DECIMAL.matcher(text.strip()).matches() ? Double.valueOf(text.strip()) : text.toLowerCase(Locale.ROOT);
    }

    private static Object one(List<Object> values) {
        if (values.size() != 1) {
            throw new InvalidInputException(Problem.of("it has " + values.size() + " values", "Give one."));
        }
        return values.get(0);
    }
}
