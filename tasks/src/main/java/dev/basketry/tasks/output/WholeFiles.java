package dev.basketry.tasks.output;

import dev.basketry.data.input.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes files whole or not at all. Other processes may write the same ones at once. */
public final class WholeFiles {
    private WholeFiles() {}

    /**
     * Writes files into a folder, by name. None replaces an earlier one until all have been written beside them. If that
     * fails, the folders that were made for them go too.
     */
    public static void write(Path folder, Map<String, byte[]> files) throws IOException {
        List<Draft> drafts = new ArrayList<>();
        Deque<Path> made = new ArrayDeque<>();
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey()).toAbsolutePath();
                makeFolder(target.getParent(), made);
                drafts.add(new Draft(ordinary(target), file.getValue(), false));
            }
            replace(drafts);
        } catch (IOException e) {
            made.forEach(empty -> empty.toFile().delete());
            throw e;
        }
    }

    /** Saves one file that the user named, which may be their only copy. A link to it stays a link. */
    public static void save(Path file, byte[] bytes) {
        try {
            boolean exists = Files.exists(file);
            Path target = ordinary(exists ? file.toRealPath() : file.toAbsolutePath());
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            sweep(Objects.requireNonNull(target.getParent()));
            Writing.toItsEnd(() -> replace(List.of(new Draft(target, bytes, true))));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write " + file + ": " + FileErrors.cause(e) + ". Any earlier file is as it was.", e);
        }
    }

    /** Removes from a folder what writers left there when they were killed. */
    public static void sweep(Path folder) {
        Draft.sweep(folder);
    }

    private static void replace(List<Draft> drafts) throws IOException {
        try {
            for (Draft draft : drafts) {
                draft.write();
            }
            for (Draft draft : drafts) {
                draft.replaceTarget();
            }
        } catch (IOException e) {
            for (Draft draft : drafts) {
                draft.discard();
            }
            throw e;
        }
    }

    /** A rename would put a file in the place of a pipe or a device. */
    private static Path ordinary(Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException(target + (Files.isDirectory(target) ? " is a folder" : " is not an ordinary file"));
        }
        return target;
    }

    private static void makeFolder(@Nullable Path folder, Deque<Path> made) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolder(folder.getParent(), made);
            made.push(Files.createDirectories(folder));
        }
    }
}
