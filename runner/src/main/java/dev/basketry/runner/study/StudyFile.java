package dev.basketry.runner.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import dev.basketry.runner.input.InputFile;
import dev.basketry.runner.output.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A checked study, with the file that it came from. */
public final class StudyFile {
    private final InputFile input;
    private final Node.Mapping root;
    private final Study study;
    private final Optional<Tuning> tuning;
    private final Optional<SizeSearch> sizeSearch;

    StudyFile(
            InputFile input, Node.Mapping root, Study study, Optional<Tuning> tuning, Optional<SizeSearch> sizeSearch) {
        this.tuning = tuning;
        this.sizeSearch = sizeSearch;
        this.input = input;
        this.root = root;
        this.study = study;
    }

    public InputFile input() {
        return input;
    }

    public Study study() {
        return study;
    }

    public Optional<Tuning> tuning() {
        return tuning;
    }

    public Optional<SizeSearch> sizeSearch() {
        return sizeSearch;
    }

    /** The study with every default filled in, in the keys of a study file. */
    public Map<String, @Nullable Object> echo() {
        return new Json()
                .putAll(StudyEcho.of(study, tuning))
                .put("tune", tuning.map(StudyEcho::of))
                .put("sample_size", sizeSearch.map(StudyEcho::of))
                .fields();
    }

    /** The engine's refusal, with the file and line of each key that it names. */
    public InvalidInputException locate(InvalidInputException refusal) {
        return new InvalidInputException(locate(input.name(), root, refusal.problems()));
    }

    /** In the order of the file. */
    static List<Problem> locate(String file, Node.Mapping root, List<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparingInt(problem -> line(root, problem.path())))
                .map(problem -> at(file, line(root, problem.path()), problem))
                .toList();
    }

    static Problem at(String file, int line, Problem problem) {
        if (!problem.path().isEmpty() && problem.path().get(0).startsWith("--") && line == 0) {
            return problem; // of an option, not of the file
        }
        String keys = problem.path().isEmpty() ? "" : String.join(".", problem.path()) + ": ";
        return Problem.at(line == 0 ? file : file + ", line " + line, keys + problem.cause(), problem.remedy());
    }

    /** The line of the innermost key that is there; 0 if even the first is missing. */
    private static int line(Node.Mapping root, List<String> path) {
        int line = 0;
        Node node = root;
        for (String key : path) {
            if (!(node instanceof Node.Mapping mapping) || !mapping.values().containsKey(key)) {
                break;
            }
            line = mapping.keyLines().getOrDefault(key, line);
            node = mapping.values().get(key);
        }
        return line;
    }
}
