package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.schema.StudyKey.Kind;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Values to put in place of a study's, each under the keys that lead to it. */
record Changes(Map<List<String>, Node> values) {
    static final Changes NONE = new Changes(Map.of());

    /**
     * Reads keys such as {@code calibration.alpha}. A section is changed key by key, as is a design or a method that is given
     * with no id. Any other value is replaced whole.
     *
     * @throws InvalidInputException for a key that no study has
     */
    Changes with(Node.Mapping study, String dotted, Node value) {
        return with(path(study, dotted), value);
    }

    private Changes with(List<String> path, Node value) {
        Optional<StudyKey<?>> key = declared(path);
        Kind kind = key.map(StudyKey::kind).orElse(Kind.VALUE);
        boolean isPlugin =
                kind == Kind.DESIGN || (path.size() == 2 && path.get(0).equals(StudySchema.METHODS.name()));
        if (value instanceof Node.Mapping parts
                && (kind == Kind.SECTION
                        || kind == Kind.METHODS
                        || (isPlugin && !parts.values().containsKey("id")))) {
            Changes changes = this;
            for (Map.Entry<String, Node> part : parts.values().entrySet()) {
                changes = changes.with(
                        Stream.concat(path.stream(), Stream.of(part.getKey())).toList(), part.getValue());
            }
            return changes;
        }
        Map<List<String>, Node> more = new LinkedHashMap<>(values);
        more.remove(path);
        more.put(path, value);
        return new Changes(more);
    }

    /** A label or a scenario's name may hold a dot itself. */
    private static List<String> path(Node.Mapping study, String dotted) {
        List<String> parts = List.of(dotted.split("\\.", 2));
        if (parts.size() == 2
                && study.values().get(parts.get(0)) instanceof Node.Mapping named
                && !named.values().containsKey(parts.get(1))) {
            return named.values().keySet().stream()
                    .filter(name -> parts.get(1).startsWith(name + "."))
                    .max(Comparator.comparingInt(String::length))
                    .map(name -> List.of(parts.get(0), name, parts.get(1).substring(name.length() + 1)))
                    .orElse(parts);
        }
        return parts;
    }

    /** Empty for a key that a plug-in or the user names. */
    private static Optional<StudyKey<?>> declared(List<String> path) {
        StudyKey<?> top = among(
                StudySchema.KEYS.stream()
                        .filter(key -> !SweepKeys.NOT_IN_DESIGNS.contains(key))
                        .toList(),
                path.get(0));
        if (path.size() == 1) {
            return Optional.of(top);
        }
        return top.kind() == Kind.SECTION
                ? Optional.<StudyKey<?>>of(among(top.keys(), path.get(1))).filter(any -> path.size() == 2)
                : Optional.empty();
    }

    private static StudyKey<?> among(List<StudyKey<?>> keys, String name) {
        return keys.stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Problem.unknown(
                        "key", name, keys.stream().map(StudyKey::name).toList())));
    }

    Node.Mapping applyTo(Node.Mapping study) {
        Node.Mapping changed = study;
        for (Map.Entry<List<String>, Node> change : values.entrySet()) {
            changed = put(changed, change.getKey(), change.getValue());
        }
        return changed;
    }

    private static Node.Mapping put(Node.Mapping mapping, List<String> path, Node value) {
        if (path.size() == 1) {
            return mapping.with(path.get(0), value);
        }
        Node old = mapping.values().get(path.get(0));
        // A word alone is an id, and one number is the value of all baskets.
        Map<String, Node> inner = old instanceof Node.Mapping parts
                ? parts.values()
                : old == null || (old instanceof Node.Scalar scalar && scalar.isNull())
                        ? Map.of()
                        : Map.of(old.plain() instanceof String ? "id" : PerBasket.OTHERS, old);
        return mapping.with(
                path.get(0), put(new Node.Mapping(value.line(), inner, Map.of()), path.subList(1, path.size()), value));
    }
}
