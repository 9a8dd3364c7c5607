package dev.basketry.tasks.output;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.input.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The folder of {@code --out}. Earlier results stay whole until every new file has been written beside them. */
public record OutputFolder(Path path) {
    private static final String UNFINISHED = "UNFINISHED.txt";
    private static final String WHY =
            "A run was cut off as it replaced these files, so they may come from two runs. Run it again.\n";

    /** The tables that a release with no ledger may have left. */
    private static final List<String> OPTIONAL_FILES = Stream.of(
                    "results summary overall assurance cutoffs boundaries decisions power_curves sensitivity points duration enrolment looks",
                    "weights leave_one_out tipping_points categories assumptions methods keys")
            .flatMap(Splitter.on(' ')::splitToStream)
            .map(sheet -> sheet + ".csv")
            .toList();

    private static final List<String> OWN_FOLDERS = List.of("figures", "tables");

    /** Files that could pass for this run's, and that were left since they are not known to be Basketry's own. */
    public List<String> resultsOtherThan(Set<String> written) {
        return Stream.concat(OPTIONAL_FILES.stream(), OWN_FOLDERS.stream().flatMap(this::contents))
                .filter(name -> !written.contains(name) && Files.exists(path.resolve(name)))
                .toList();
    }

    /** This only serves a warning, so a folder that cannot be read counts as empty. */
    private Stream<String> contents(String folder) {
        return Stream.of(
                        Objects.requireNonNullElse(path.resolve(folder).toFile().list(), new String[0]))
                .filter(name -> name.matches("[a-z0-9-]+\\.(svg|png|csv)") && !name.contains("-kept"))
                .sorted()
                .map(name -> folder + "/" + name);
    }

    /** Refuses a folder that could not be written, without making it. */
    public OutputFolder checked() {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw Place.option("out")
                    .refusal(Problem.of(
                            existing
                                    + (Files.isDirectory(existing) ? " cannot be written" : " is a file, not a folder"),
                            "Choose another folder."));
        }
        return this;
    }

    /**
     * Writes files, by name, and loses nobody's work: see {@link Replacement}.
     *
     * @param whole whether they are all of a result, so that the files of an earlier one go
     * @param inputs the SHA-256 of each file that the run read
     * @return the names that the files got
     */
    public Set<String> write(Map<String, byte[]> files, boolean whole, Set<String> inputs, Consumer<String> notice) {
        WholeFiles.sweep(path);
        OWN_FOLDERS.forEach(folder -> WholeFiles.sweep(path.resolve(folder)));
        try {
            Replacement replacement = new Replacement(path, files, inputs, notice);
            Writing.toItsEnd(() -> replace(replacement, whole));
            return Collections.unmodifiableSet(replacement.files().keySet());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the results to " + path + ": " + FileErrors.cause(e) + ".", e);
        }
    }

    /** Saves one file that the user named, with the same care. */
    public static void save(Path file, byte[] bytes, Set<String> inputs, Consumer<String> notice) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try {
            Replacement replacement =
                    new Replacement(folder, Map.of(String.valueOf(file.getFileName()), bytes), inputs, notice);
            replacement.files().forEach((name, same) -> WholeFiles.save(folder.resolve(name), same));
            replacement.finish();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file + ": " + FileErrors.cause(e) + ".", e);
        }
    }

    /** The warning takes its place first and goes last, so that it stands for as long as old and new files are mixed. */
    private void replace(Replacement replacement, boolean whole) throws IOException {
        Map<String, byte[]> files = replacement.files();
        Path warning = path.resolve(UNFINISHED);
        List<String> mixed = Files.exists(warning)
                ? new String(Files.readAllBytes(warning), StandardCharsets.UTF_8)
                        .lines()
                        .filter(name -> name.matches("[\\w./-]+") && !files.containsKey(name))
                        .toList()
                : List.of();
        Map<String, byte[]> all = new LinkedHashMap<>(warning(Iterables.concat(mixed, files.keySet())));
        all.putAll(replacement.ledger());
        all.putAll(files);
        WholeFiles.write(path, all);
        if (whole) {
            replacement.removeStale(name -> name.endsWith(".csv") || name.contains("/"));
        }
        replacement.finish();
        List<String> stillMixed =
                mixed.stream().filter(name -> Files.exists(path.resolve(name))).toList();
        if (stillMixed.isEmpty()) {
            Files.deleteIfExists(warning);
        } else {
            WholeFiles.write(path, warning(stillMixed));
        }
    }

    private static Map<String, byte[]> warning(Iterable<String> names) {
        return Map.of(UNFINISHED, (WHY + String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
