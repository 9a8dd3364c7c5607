package dev.basketry.tasks.study;

import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.input.InputFile;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.study.schema.StudySchema;
import dev.basketry.tasks.study.yaml.Node;
import dev.basketry.tasks.study.yaml.TypedValues;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A checked study, with the file that it came from. */
public final class StudyFile {
    private final InputFile input;
    private final Node.Mapping root;
    private final Stated stated;
    private final Node.Mapping whole;

    private final Optional<Swept> swept;

    StudyFile(InputFile input, Node.Mapping root, Stated stated, Optional<Swept> swept, Node.Mapping whole) {
        this.swept = swept;

        this.whole = whole;
        this.input = input;
        this.root = root;
        this.stated = stated;
    }

    public InputFile input() {
        return input;
    }

    public Stated stated() {
        return stated;
    }

    public Study study() {
        return stated.study();
    }

    /** Present where the file was read for a sweep. */
    public Optional<Swept> swept() {
        return swept;
    }

    /**
     * The study in the keys of a study file, with every default filled in. A sweep's defaults differ from design to design, so it
     * has only the keys that were typed, and the engine that ran it.
     */
    public Map<String, @Nullable Object> echo() {
        Map<String, @Nullable Object> full = stated.echo();
        if (swept.isEmpty()) {
            return full;
        }
        Map<String, @Nullable Object> typed = new LinkedHashMap<>();
        root.values().forEach((key, value) -> typed.put(key, TypedValues.of(value, full.get(key))));
        typed.put(StudySchema.ENGINE.name(), full.get(StudySchema.ENGINE.name()));
        return typed;
    }

    /** The keys that the file gives, with no default filled in, so that a change to one moves those that follow it. */
    public @Nullable Object typed() {
        return TypedValues.of(root, echo());
    }

    /** The cutoffs that the file holds, by label, if it is the result of a comparison or a plan. */
    public Map<String, List<Double>> printedCutoffs() {
        return StoredResult.cutoffsIn(whole, study().baskets().size());
    }

    /** Problems that the engine has with the study, each at the line of the key that it names. */
    public List<Problem> locate(List<Problem> problems) {
        return locate(input.name(), root, problems);
    }

    /** In the order of the file. */
    static List<Problem> locate(String file, Node.Mapping root, List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparingInt(problem -> line(root, problem.path())))
                .map(problem -> Place.line(file, line(root, problem.path())).problem(problem))
                .toList();
    }

    /** The line of the innermost key that is there; 0 if even the first is missing. */
    private static int line(Node.Mapping root, List<String> path) {
        int line = 0;
        Node node = root;
        for (String key : path) {
            if (node instanceof Node.Sequence list && key.startsWith(Entries.ENTRY)) {
                node = list.items().get(Integer.parseInt(key.substring(Entries.ENTRY.length())) - 1);
                line = node.line();
                continue;
            }
            if (!(node instanceof Node.Mapping mapping) || !mapping.values().containsKey(key)) {
                break;
            }
            line = mapping.keyLines().getOrDefault(key, line);
            node = mapping.values().get(key);
        }
        return line;
    }
}
