package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One mapping of a study file. What cannot be read comes back empty and is noted, so that reading goes on. */
final class Entries {
    static final String ENTRY = "entry ";

    private final Map<String, Node> values = new LinkedHashMap<>();
    private final Set<String> blank = new LinkedHashSet<>();
    private final String[] path;
    private final List<Problem> problems;

    Entries(Node.Mapping mapping, List<Problem> problems, String... path) {
        this.path = path;
        this.problems = problems;
        mapping.values().forEach((key, value) -> {
            if (!(value instanceof Node.Scalar scalar && scalar.isNull())) {
                values.put(key, value);
            } else if (scalar.text().isEmpty()) {
                // A key left blank is a slip. An explicit null, as in a result's echo of its study, means "not given".
                blank.add(key);
                note(Problem.at(
                                key,
                                "it has no value",
                                key.matches("\\d+")
                                        ? "If this is the end of a number, write a decimal point, not a comma."
                                        : "Give it one, after a colon and a space, or remove the key.")
                        .coded("blank"));
            }
        });
    }

    /** The keys that have values, in order. */
    Set<String> names() {
        return values.keySet();
    }

    /** Whether the key was written, with a value or not. */
    boolean has(String key) {
        return values.containsKey(key) || blank.contains(key);
    }

    /** Whether anything in the whole file is at fault. */
    boolean hasProblems() {
        return !problems.isEmpty();
    }

    boolean hasBlanks() {
        return !blank.isEmpty();
    }

    Optional<Node> node(String key) {
        return Optional.ofNullable(values.get(key));
    }

    void note(Problem problem) {
        problems.add(problem.under(path));
    }

    /** Runs a check of something in this mapping. */
    <T> Optional<T> attempt(Supplier<T> check) {
        try {
            return Optional.of(check.get());
        } catch (InvalidInputException e) {
            e.problems().forEach(this::note);
            return Optional.empty();
        }
    }

    /** The same for one basket, which its problems then name. */
    <T> Optional<T> attemptFor(String basket, Supplier<T> check) {
        List<Problem> own = new ArrayList<>();
        Optional<T> found = new Entries(new Node.Mapping(0, Map.of(), Map.of()), own, path).attempt(check);
        own.forEach(problem -> problem.addTo(problems, basket));
        return found;
    }

    /** Notes each key that is not one of these, and each of these that is required and missing. */
    Entries holding(List<StudyKey<?>> keys) {
        List<String> known = keys.stream().map(StudyKey::name).toList();
        values.keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> note(Problem.unknown("key", key, known).under(key)));
        keys.stream().filter(key -> key.defaultInWords().isEmpty()).forEach(this::require);
        return this;
    }

    void require(StudyKey<?> key) {
        require(key.name(), key.example());
    }

    /** Notes the key if it is missing, with an example of a value. */
    Entries require(String key, String example) {
        if (!has(key)) {
            note(Problem.at(key, "it is missing", "Add it, as in " + key + ": " + example + ".")
                    .coded("missing"));
        }
        return this;
    }

    /** The value given; where there is none, or it is at fault, any fixed default. */
    <T> Optional<T> value(StudyKey<T> key) {
        Parameter<T> parameter = key.parameter().orElseThrow();
        return node(key.name())
                .flatMap(node -> attempt(() -> parameter.read(node.plain(), 1).get(0)))
                .or(parameter::fixedDefault);
    }

    /** A choice whose words are the names of an enum's constants. */
    <E extends Enum<E>> E constant(StudyKey<String> key, Class<E> type) {
        return Enum.valueOf(type, value(key).orElseThrow().toUpperCase(Locale.ROOT));
    }

    /** A per-basket value. */
    <T> Optional<List<T>> each(StudyKey<T> key, PerBasket baskets) {
        Parameter<T> parameter = key.parameter().orElseThrow();
        return each(key.name(), parameter, baskets, basket -> parameter.fixedDefault());
    }

    /** The same under any key, with the default of a basket that a mapping leaves out. */
    <T> Optional<List<T>> each(
            String key, Parameter<T> parameter, PerBasket baskets, IntFunction<Optional<?>> fallback) {
        return node(key)
                .flatMap(node -> baskets.plain(this, key, node, parameter, fallback))
                .flatMap(plain -> valueAs(key, plain, parameter, baskets.count(plain)));
    }

    /** A section of the schema, with its own keys checked. Where it has an {@code id}, that alone is short for it. */
    Optional<Entries> section(StudyKey<?> key) {
        boolean hasId = key.keys().stream().anyMatch(inner -> inner.name().equals("id"));
        return (hasId ? sectionOrId(key.name(), key.example()) : section(key.name(), key.example()))
                .map(section -> section.holding(key.acceptedKeys()));
    }

    /** A value under a key, by a declaration that may serve many keys. */
    <T> Optional<List<T>> valueAs(String key, Object plain, Parameter<T> parameter, int baskets) {
        try {
            return Optional.of(parameter.read(plain, baskets));
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> note(problem.withPath(List.of(key))));
            return Optional.empty();
        }
    }

    /** Text as it was typed, so that a name such as 1.10 keeps its zero. */
    Optional<String> text(String key) {
        return node(key).flatMap(node -> text(key, node));
    }

    /** A list of texts; a single one counts as a list. */
    Optional<List<String>> texts(String key) {
        return node(key).flatMap(node -> {
            List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
            List<String> texts =
                    items.stream().flatMap(item -> text(key, item).stream()).toList();
            return texts.size() == items.size() ? Optional.of(texts) : Optional.empty();
        });
    }

    private Optional<String> text(String key, Node node) {
        if (node instanceof Node.Scalar scalar) {
            return Optional.of(scalar.text());
        }
        note(Problem.at(
                key,
                "a list or a mapping stands where text should",
                "Give text, in quotes if it holds a colon or brackets."));
        return Optional.empty();
    }

    /** A nested mapping. The example shows what one looks like. */
    Optional<Entries> section(String key, String example) {
        return node(key).flatMap(node -> {
            if (node instanceof Node.Mapping mapping) {
                return Optional.of(new Entries(mapping, problems, inner(key)));
            }
            note(Problem.at(
                    key, "it must be a mapping of keys to values", "Write it as in " + key + ": " + example + "."));
            return Optional.empty();
        });
    }

    /** A mapping that is a part of a key's value. */
    Entries within(String key, Node.Mapping mapping) {
        return new Entries(mapping, problems, inner(key));
    }

    /** A list of mappings, of which the first has the path "entry 1". A single one counts as a list. */
    List<Entries> entries(StudyKey<?> key) {
        List<Node> items = node(key.name())
                .map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
                .orElse(List.of());
        Map<String, Node> named = new LinkedHashMap<>();
        items.forEach(item -> named.put(ENTRY + (named.size() + 1), item));
        Entries all = new Entries(new Node.Mapping(0, named, Map.of()), problems, inner(key.name()));
        String example = key.example().replaceAll("^\\[|]$", "");
        return all.names().stream()
                .flatMap(name -> all.section(name, example).stream())
                .map(entry -> entry.holding(key.keys()))
                .toList();
    }

    /** A nested mapping with an {@code id}, for which the id alone is short. */
    Optional<Entries> sectionOrId(String key, String example) {
        if (values.get(key) instanceof Node.Scalar id) {
            return Optional.of(
                    new Entries(new Node.Mapping(id.line(), Map.of("id", id), Map.of()), problems, inner(key)));
        }
        return section(key, example);
    }

    private String[] inner(String key) {
        return Stream.concat(Stream.of(path), Stream.of(key)).toArray(String[]::new);
    }
}
