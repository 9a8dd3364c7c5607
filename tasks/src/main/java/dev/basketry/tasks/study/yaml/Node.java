package dev.basketry.tasks.study.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value of a YAML file, with the line that it starts on. */
public sealed interface Node {
    int line();

    /** The value without its lines: a Double, Boolean, String, List or Map. */
    Object plain();

    /** A number, flag or word, with its text as typed. A null has a String for its plain value. */
    record Scalar(int line, String text, Object plain, boolean isNull) implements Node {}

    record Sequence(int line, List<Node> items) implements Node {
        @Override
        public Object plain() {
            return items.stream().map(Node::plain).toList();
        }
    }

    record Mapping(int line, Map<String, Node> values, Map<String, Integer> keyLines) implements Node {
        @Override
        public Object plain() {
            Map<String, Object> plain = new LinkedHashMap<>();
            values.forEach((key, value) -> plain.put(key, value.plain()));
            return plain;
        }
    }
}
