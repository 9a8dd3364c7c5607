package dev.basketry.tasks.study.schema;

import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.report.document.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the design and the methods back as a study file gives them, with every default filled in. */
final class PluginEcho {
    private PluginEcho() {}

    static Json design(Stated stated) {
        return new Json()
                .put("id", stated.study().design().id())
                .putAll(stated.study().designContext().resolved());
    }

    static Json methods(Stated stated) {
        Json methods = new Json();
        for (Candidate method : stated.study().methods()) {
            methods.put(
                    method.label(),
                    new Json()
                            .put("id", method.method().id())
                            .putAll(arguments(stated.study(), method, stated.tuning()))
                            .put(StudySchema.CUTOFF.name(), StudySchema.unlessEmpty(method.cutoffs())));
        }
        return methods;
    }

    /** A default that follows a tuned parameter is left out. Written down, it would stay fixed across the grid. */
    private static Map<String, Object> arguments(Study study, Candidate method, Optional<Tuning> tuning) {
        Map<String, Object> arguments =
                new LinkedHashMap<>(study.context(method.method()).resolved());
        Map<String, ? extends List<?>> grid = tuning.filter(
                        search -> search.method().equals(method.label()))
                .map(Tuning::grid)
                .orElse(Map.of());
        grid.forEach((name, values) -> {
            for (Object value : List.of(values.get(0), values.get(values.size() - 1))) {
                try {
                    Map<String, Object> moved =
                            study.context(method.method().with(name, value)).resolved();
                    arguments
                            .entrySet()
                            .removeIf(argument -> !grid.containsKey(argument.getKey())
                                    && !argument.getValue().equals(moved.get(argument.getKey())));
                } catch (InvalidInputException notOnTheGrid) {
                    return; // tune refuses such a grid, and no other command reads it
                }
            }
        });
        return arguments;
    }
}
