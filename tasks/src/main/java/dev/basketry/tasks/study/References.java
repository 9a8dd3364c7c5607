package dev.basketry.tasks.study;

import dev.basketry.core.Problem;
import dev.basketry.tasks.study.schema.StudyKey;
import dev.basketry.tasks.study.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the keys of a section that name a method or a scenario, against the file itself, whatever else is at fault. */
record References(Set<String> labels, Optional<List<String>> scenarios) {
    List<Problem> problems(Node.Mapping root, StudyKey<?> section) {
        List<Problem> problems = new ArrayList<>();
        if (root.values().get(section.name()) instanceof Node.Mapping mapping) {
            for (StudyKey<?> key : section.keys()) {
                Node value = mapping.values().get(key.name());
                List<Node> items = value instanceof Node.Sequence list
                        ? list.items()
                        : Stream.ofNullable(value).toList();
                for (Node item : items) {
                    if (item instanceof Node.Scalar name && !name.isNull()) {
                        problem(key, name).ifPresent(found -> problems.add(found.under(section.name(), key.name())));
                    }
                }
            }
        }
        return problems;
    }

    private Optional<Problem> problem(StudyKey<?> key, Node.Scalar name) {
        return switch (key.kind()) {
            case METHOD_LABEL -> unknown("method label", name, labels);
            case VALUE_OR_LABEL ->
                name.plain() instanceof String ? unknown("method label", name, labels) : Optional.empty();
            case SCENARIO_NAME, SCENARIO_NAMES -> scenarios.flatMap(known -> unknown("scenario", name, known));
            default -> Optional.empty();
        };
    }

    private static Optional<Problem> unknown(String kind, Node.Scalar name, Collection<String> known) {
        return known.contains(name.text()) ? Optional.empty() : Optional.of(Problem.unknown(kind, name.text(), known));
    }
}
