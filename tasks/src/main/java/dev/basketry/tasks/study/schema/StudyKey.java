package dev.basketry.tasks.study.schema;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.report.document.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One key of a study file, declared once for the reader, the echo, the help, the JSON Schema and forms.
 *
 * @param <T> the type of a plain value, for one basket
 */
public final class StudyKey<T> {
    /** What a key holds, which decides how it is read, and the control that a form gives it. */
    public enum Kind {
        /** What its parameter declares. */
        VALUE,
        TEXT,
        /** A list of texts. */
        TEXTS,
        /** A whole number that may be too long for a double. */
        SEED,
        /** A count, or a list of names. */
        BASKETS,
        /** A mapping of its own keys. */
        SECTION,
        /** An id, with that design's parameters. */
        DESIGN,
        /** Labels, each with an id, that method's parameters, and this key's own keys. */
        METHODS,
        /** Names, each with a value of its parameter. */
        SCENARIOS,
        METHOD_LABEL,
        SCENARIO_NAME,
        SCENARIO_NAMES,
        /** Names of parameters, each with a list of numbers, or a range in this key's own keys. */
        GRID,
        /** A list of values of its parameter, or a range of them. */
        CHOICES,
        /** Names of scenarios, each with a value of its parameter. */
        WEIGHTS,
        /** Names of scenarios, each with a per-basket value of its parameter. */
        BY_SCENARIO,
        /** Names, each with a mapping of this key's own keys. */
        COHORTS,
        /** Labels of methods, each with a grid. */
        GRIDS,
        /** Keys of the study, each with a list of values. */
        FACTORS,
        /** Names, each with keys of the study and their values. */
        CHANGES,
        BASKET_NAMES,
        /** A list of mappings of its own keys. */
        BELIEFS,
        /** For all baskets or for each, a value of its parameter, or the shapes of a Beta distribution. */
        BELIEVED_RATES,
        /** What its parameter declares, or the label of a method. */
        VALUE_OR_LABEL,
        /** A key that stored files have. It is accepted, and neither shown nor echoed. */
        IGNORED
    }

    private final String name;
    private final String help;
    private final Kind kind;
    private final @Nullable Parameter<T> parameter;
    private final List<StudyKey<?>> keys;
    private final String example;
    private final @Nullable String fallback;
    private final Function<Stated, @Nullable Object> echo;

    private StudyKey(
            String name,
            String help,
            Kind kind,
            @Nullable Parameter<T> parameter,
            List<StudyKey<?>> keys,
            String example,
            @Nullable String fallback,
            Function<Stated, @Nullable Object> echo) {
        this.name = name;
        this.help = help;
        this.kind = kind;
        this.parameter = parameter;
        this.keys = keys;
        this.example = example;
        this.fallback = fallback;
        this.echo = echo;
    }

    /** A key with the name, help, range and any default of a parameter. With no default, it is required. */
    static <T> StudyKey<T> of(Parameter<T> parameter, String example) {
        return of(Kind.VALUE, parameter, example);
    }

    static <T> StudyKey<T> of(Kind kind, Parameter<T> parameter, String example) {
        return new StudyKey<>(
                parameter.name(),
                parameter.help(),
                kind,
                parameter,
                List.of(),
                example,
                parameter.defaultInWords().orElse(null),
                stated -> null);
    }

    static StudyKey<String> of(Kind kind, String name, String help, String example, StudyKey<?>... keys) {
        return new StudyKey<>(name, help, kind, null, List.of(keys), example, null, stated -> null);
    }

    /** Makes it optional, and says in words what holds without it. */
    StudyKey<T> orElse(String words) {
        return new StudyKey<>(name, help, kind, parameter, keys, example, words, echo);
    }

    /** Says how to write it back. For a section, that is only whether it is there: null or an empty optional if not. */
    StudyKey<T> echoing(Function<Stated, @Nullable Object> value) {
        return new StudyKey<>(name, help, kind, parameter, keys, example, fallback, value);
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    public Kind kind() {
        return kind;
    }

    /** The type and range of its plain values, where it has such. */
    public Optional<Parameter<T>> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** The keys inside it. */
    public List<StudyKey<?>> keys() {
        return keys.stream().filter(key -> key.kind != Kind.IGNORED).toList();
    }

    /** Those, and any that are ignored. */
    public List<StudyKey<?>> acceptedKeys() {
        return keys;
    }

    public String example() {
        return example;
    }

    /** Empty if it is required. */
    public Optional<String> defaultInWords() {
        return Optional.ofNullable(fallback);
    }

    /** The value that a study gives it, with any default filled in. */
    @Nullable
    Object echo(Stated stated) {
        Object value = Json.plain(echo.apply(stated));
        return value != null && kind == Kind.SECTION ? echo(keys(), stated) : value;
    }

    static Map<String, @Nullable Object> echo(List<StudyKey<?>> keys, Stated stated) {
        Json json = new Json();
        keys.forEach(key -> json.put(key.name(), key.echo(stated)));
        return json.fields();
    }
}
