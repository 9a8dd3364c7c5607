package dev.basketry.engine.result;

import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Every method of a study, head to head.
 *
 * @param study the study
 * @param methods a result for each of its methods, in order
 */
public record Comparison(Study study, List<MethodResult> methods) {
    /** Copies the list. */
    public Comparison {
        methods = List.copyOf(methods);
    }

    /** The notes of the plan, then each distinct warning once, led by the methods that it concerns. */
    public List<String> warnings() {
        Map<String, List<String>> labels = new LinkedHashMap<>();
        methods.forEach(method -> method.warnings()
                .forEach(warning -> labels.computeIfAbsent(warning, first -> new ArrayList<>())
                        .add(method.label())));
        return Stream.concat(
                        study.plan().notes().stream(),
                        labels.entrySet().stream()
                                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey()))
                .toList();
    }
}
