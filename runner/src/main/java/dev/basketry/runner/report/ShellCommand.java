package dev.basketry.runner.report;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A run as a POSIX shell takes it, without what depends on the machine.
 *
 * @param asRun its words
 * @param fromCopies the same, reading the files that the page holds
 */
public record ShellCommand(List<String> asRun, List<String> fromCopies) {
    /** The name of the page's copy of a trial's counts. */
    public static final String COUNTS = "counts.csv";

    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

    /** A file's name without its folder. */
    public static String fileName(String path) {
        return String.valueOf(Path.of(path).getFileName());
    }

    static String line(List<String> words) {
        return words.stream()
                .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
