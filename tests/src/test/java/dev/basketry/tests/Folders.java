package dev.basketry.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a folder holds after a fault. */
final class Folders {
    private Folders() {}

    static boolean isDraft(Path file) {
        return file.getFileName().toString().startsWith(".");
    }

    /** Each file's hash, without the drafts. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !isDraft(file))
                    .toList()) {
                hashes.put(
                        folder.relativize(file).toString(),
                        UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString());
            }
        }
        return hashes;
    }

    static List<Path> drafts(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> isDraft(file) && !file.endsWith(".basketry-written"))
                    .toList();
        }
    }

    /** A writer that makes fewer is waited for only briefly. */
    static void awaitChanges(WatchService watcher, int changes) throws InterruptedException {
        int seen = 0;
        for (WatchKey key = watcher.poll(3, TimeUnit.MINUTES); key != null; key = watcher.poll(1, TimeUnit.SECONDS)) {
            seen += key.pollEvents().size();
            if (seen >= changes || !key.reset()) {
                return;
            }
        }
    }
}
