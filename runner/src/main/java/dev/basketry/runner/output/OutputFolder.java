package dev.basketry.runner.output;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.runner.input.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The folder of {@code --out}. Earlier results stay whole until every new file has been written beside them. */
public record OutputFolder(Path path) {
    private static final List<String> OPTIONAL_FILES = List.of(
            "report.html",
            "results.csv",
            "summary.csv",
            "cutoffs.csv",
            "boundaries.csv",
            "decisions.csv",
            "points.csv",
            "weights.csv",
            "leave_one_out.csv",
            "tipping_points.csv",
            "categories.csv",
            "methods.csv");

    /** The files that another run left here, which could pass for this run's. */
    public List<String> resultsOtherThan(Set<String> written) {
        return OPTIONAL_FILES.stream()
                .filter(name -> !written.contains(name) && Files.exists(path.resolve(name)))
                .toList();
    }

    /** Refuses a folder that could not be written, without making it. */
    public void check() {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InvalidInputException(Problem.at(
                    "--out",
                    existing + (Files.isDirectory(existing) ? " cannot be written" : " is a file, not a folder"),
                    "Choose another folder."));
        }
    }

    /** Writes text files, by name. */
    public void write(Map<String, String> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            try {
                Files.createDirectories(path);
                for (Map.Entry<String, String> file : files.entrySet()) {
                    Path target = path.resolve(file.getKey());
                    if (Files.isDirectory(target)) {
                        throw new IOException(target + " is a folder");
                    }
                    Path draft = path.resolve(
                            "." + file.getKey() + "." + ProcessHandle.current().pid() + ".tmp");
                    drafts.put(draft, target);
                    Files.write(draft, file.getValue().getBytes(StandardCharsets.UTF_8));
                }
                for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                    Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (Path draft : drafts.keySet()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the results to " + path + ": " + FileErrors.cause(e) + ".", e);
        }
    }
}
