package dev.basketry.tasks.study.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's values as a plain tree. The echo tells which are names, so that a basket called 1.10 keeps its zero. */
public final class TypedValues {
    private TypedValues() {}

    public static @Nullable Object of(Node node, @Nullable Object echo) {
        if (node instanceof Node.Mapping mapping) {
            Map<?, ?> echoed = echo instanceof Map<?, ?> map ? map : Map.of();
            Map<String, @Nullable Object> values = new LinkedHashMap<>();
            mapping.values().forEach((key, value) -> values.put(key, of(value, echoed.get(key))));
            return values;
        }
        List<?> echoed = echo instanceof List<?> list ? list : List.of();
        if (node instanceof Node.Sequence sequence) {
            return IntStream.range(0, sequence.items().size())
                    .<@Nullable Object>mapToObj(
                            k -> of(sequence.items().get(k), k < echoed.size() ? echoed.get(k) : null))
                    .toList();
        }
        Node.Scalar scalar = (Node.Scalar) node;
        if (scalar.isNull()) {
            return null;
        }
        boolean name = echo instanceof String || echoed.contains(scalar.text());
        return name ? scalar.text() : echo instanceof Long seed ? seed : scalar.plain();
    }
}
