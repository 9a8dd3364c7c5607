package dev.basketry.tasks.study.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A value of a YAML file, with the line that it starts on. */
public sealed interface Node {
    int line();

    /** The value without its lines: a Double, Boolean, String, List or Map. */
    Object plain();

    /** The value as it would be typed on one line. */
    default String inWords() {
        if (this instanceof Mapping mapping) {
            return mapping.values().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue().inWords())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return this instanceof Sequence list
                ? list.items().stream().map(Node::inWords).collect(Collectors.joining(", ", "[", "]"))
                : ((Scalar) this).text().replaceFirst("^(-?\\d+)\\.0$", "$1");
    }

    /** A number, flag or word, with its text as typed. A null has a String for its plain value. */
    record Scalar(int line, String text, Object plain, boolean isNull) implements Node {}

    record Sequence(int line, List<Node> items) implements Node {
        @Override
        public Object plain() {
            return items.stream().map(Node::plain).toList();
        }
    }

    record Mapping(int line, Map<String, Node> values, Map<String, Integer> keyLines) implements Node {
        public Mapping with(String key, Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(values);
            changed.put(key, value);
            return new Mapping(line, changed, keyLines);
        }

        public Mapping without(Collection<String> keys) {
            Map<String, Node> changed = new LinkedHashMap<>(values);
            changed.keySet().removeAll(keys);
            return new Mapping(line, changed, keyLines);
        }

        @Override
        public Object plain() {
            Map<String, Object> plain = new LinkedHashMap<>();
            values.forEach((key, value) -> plain.put(key, value.plain()));
            return plain;
        }
    }
}
