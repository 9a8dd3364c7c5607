package dev.basketry.tasks.study;

import dev.basketry.core.Problem;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.Mistake;
import dev.basketry.tasks.input.InputFile;
import dev.basketry.tasks.input.Place;
import dev.basketry.tasks.study.schema.Stated;
import dev.basketry.tasks.study.yaml.Node;
import dev.basketry.tasks.study.yaml.TypedValues;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checked study, with the file that it came from. */
public final class StudyFile {
    private final InputFile input;
    private final Node.Mapping root;
    private final Stated stated;

    StudyFile(InputFile input, Node.Mapping root, Stated stated) {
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

    /** The study with every default filled in, in the keys of a study file. */
    public Map<String, @Nullable Object> echo() {
        return stated.echo();
    }

    /** The keys that the file gives, with no default filled in, so that a change to one moves those that follow it. */
    public @Nullable Object typed() {
        return Echoes.isOfFirstRelease(root) ? echo() : TypedValues.of(root, echo());
    }

    /** Problems that the engine has with the study, each at the line of the key that it names. */
    public List<Mistake> locate(List<Problem> problems) {
        return locate(input.name(), root, problems);
    }

    /** In the order of the file. */
    static List<Mistake> locate(String file, Node.Mapping root, List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparingInt(problem -> line(root, problem.path())))
                .map(problem -> Place.line(file, line(root, problem.path())).mistake(problem))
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
