package dev.basketry.tasks.output;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files that Basketry wrote in a folder, each with a hash of its bytes. Only those may be replaced or removed. */
record Ledger(Path folder, SetMultimap<String, String> hashes) {
    static final String FILE = ".basketry-written";

    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  ((?:figures/|tables/)?[^/\\\\]+)");

    static Ledger of(Path folder) throws IOException {
        SetMultimap<String, String> hashes = LinkedHashMultimap.create();
        if (Files.isRegularFile(folder.resolve(FILE))) {
            new String(Files.readAllBytes(folder.resolve(FILE)), StandardCharsets.UTF_8)
                    .lines()
                    .map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> hashes.put(line.group(2), line.group(1)));
        }
        return new Ledger(folder, hashes);
    }

    static String hash(byte[] bytes) {
        return Hashing.sha256().hashBytes(bytes).toString();
    }

    /** The hash of a file as it is now; empty if there is none. */
    Optional<String> present(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file)
                ? Optional.of(
                        MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString())
                : Optional.empty();
    }

    byte[] bytes() {
        return hashes.entries().stream()
                .map(entry -> entry.getValue() + "  " + entry.getKey() + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }
}
