package dev.basketry.runner.work;

import dev.basketry.core.Place;
import dev.basketry.data.input.FileErrors;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Version;
import dev.basketry.report.format.JsonFormat;
import dev.basketry.tasks.output.WholeFiles;
import dev.basketry.tasks.study.StudyFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One run's part of a work folder. It is named by the run's fingerprint, so runs of other studies, versions or plug-ins
 * can share the work folder and never meet.
 */
public record RunFolder(Path path, String fingerprint) {
    private static final String PREFIX = "run-";
    private static final String MANIFEST = "run.json";
    private static final int NAME_DIGITS = 16;

    /** Where the run belongs in a work folder. Nothing is made yet. */
    public static RunFolder in(Path work, String fingerprint) {
        return new RunFolder(
                work.toAbsolutePath().resolve(PREFIX + fingerprint.substring(0, NAME_DIGITS)), fingerprint);
    }

    /** Makes the folder, with a file that tells a person what it is for. Says so if only other runs are there. */
    public void open(String command, StudyFile file, Consumer<String> notice) {
        Path work = Objects.requireNonNull(path.getParent());
        try {
            Files.createDirectories(work);
            try (Stream<Path> entries = Files.list(work)) {
                if (!Files.exists(path)
                        && entries.anyMatch(
                                entry -> entry.getFileName().toString().startsWith(PREFIX))) {
                    notice.accept(
                            work
                                    + " holds work from another study, version or plug-in. That is left as it is, and this run starts afresh.");
                }
            }
            Files.createDirectories(path);
        } catch (IOException e) {
            throw Place.option("work")
                    .refusal(
                            work + " cannot be used (" + FileErrors.cause(e) + ")",
                            "Name a folder that can be written.");
        }
        WholeFiles.sweep(path);
        Json manifest = new Json()
                .put("format", ChunkFile.FORMAT)
                .put("version", Version.CURRENT)
                .put("command", command)
                .put("fingerprint", fingerprint)
                .put("study", file.echo());
        write(MANIFEST, JsonFormat.text(manifest.fields()).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a file whole or not at all, and returns its path. Other processes may write the same one at once. */
    public Path write(String name, byte[] bytes) {
        Path target = path.resolve(name);
        try {
            WholeFiles.write(path, Map.of(name, bytes));
            return target;
        } catch (IOException e) {
            throw new RunFailedException(
                    "Cannot write " + target + ": " + FileErrors.cause(e)
                            + ". The finished chunks are kept, so mend that and run the same command again.",
                    e);
        }
    }

    /** A file's bytes; empty if it cannot be read, since all that is kept here can be made again. */
    public Optional<byte[]> read(String name) {
        try {
            return Optional.of(Files.readAllBytes(path.resolve(name)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** A scheduler that computes here whatever is not yet in this folder. */
    public Scheduler resuming(Consumer<String> notice) {
        return stage -> {
            KeptStage kept = new KeptStage(this, stage);
            if (kept.finished() > 0) {
                notice.accept(
                        stage.name() + ": " + kept.finished() + " of " + stage.chunks() + " chunks are already done.");
            }
            return kept;
        };
    }
}
