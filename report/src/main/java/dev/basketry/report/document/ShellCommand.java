package dev.basketry.report.document;

import dev.basketry.core.Phrase;
import dev.basketry.core.Warning;
import java.io.File;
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
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    /** A phrase, with its options as the command line takes them. */
    public static String words(Phrase phrase) {
        return phrase.spelt(option -> "--" + option.name()
                + option.value().map(value -> " " + quote(value)).orElse(""));
    }

    /** The warnings of a document, for a reader who has its command. */
    public static List<String> words(List<Warning> warnings) {
        return warnings.stream().map(warning -> words(warning.inFull())).toList();
    }

    /** The words, quoted where a shell would read anything in them. */
    public static String line(List<String> words) {
        return words.stream().map(ShellCommand::quote).collect(Collectors.joining(" "));
    }

    /** Inside single quotes a shell reads nothing, so only the quote itself needs care. */
    public static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
