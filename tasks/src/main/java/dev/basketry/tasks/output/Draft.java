package dev.basketry.tasks.output;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's new contents, in a hidden file beside it. Its name says which process wrote it, in case that is killed. */
final class Draft {
    private static final Pattern NAME = Pattern.compile("\\.basketry-(\\d{1,18})-[0-9a-f-]{36}\\.tmp");
    private static final int MOST_TRIES = 4;

    private final Path target;
    private final byte[] bytes;
    private final boolean durable;
    private final Path path;

    /** A durable one is on the disk itself before it takes the file's place, so that a power cut leaves one of them. */
    Draft(Path target, byte[] bytes, boolean durable) {
        this.target = target;
        this.bytes = bytes;
        this.durable = durable;
        path = target.resolveSibling(".basketry-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    }

    void write() throws IOException {
        unlessSwept(this::fill);
    }

    private void fill() throws IOException {
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                // A file that its owner keeps private stays so.
                Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
            }
            Channels.newOutputStream(file).write(bytes);
            if (durable) {
                file.force(false);
            }
        }
    }

    void replaceTarget() throws IOException {
        unlessSwept(() -> {
            if (Files.notExists(path)) {
                fill();
            }
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    /** Another machine that shares the folder cannot see this process, and may take the draft for a dead one's. */
    private void unlessSwept(Writing step) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                step.run();
                return;
            } catch (IOException e) {
                if (tries == MOST_TRIES || Files.exists(path)) {
                    throw e;
                }
            }
        }
    }

    void discard() throws IOException {
        Files.deleteIfExists(path);
    }

    /** Removes the drafts of processes that have ended. One that cannot be removed does no harm. */
    static void sweep(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher draft = NAME.matcher(name);
            if (draft.matches()
                    && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
                var unused = folder.resolve(name).toFile().delete();
            }
        }
    }
}
