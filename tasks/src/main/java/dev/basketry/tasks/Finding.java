package dev.basketry.tasks;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What a task found. It is immutable. Only Basketry implements it. */
public interface Finding {
    /** The name of the task. */
    String task();

    /** False for what a {@link Monitor} is shown before a run ends. Its text, JSON and report then say so. */
    boolean isComplete();

    /**
     * The typed result: a {@code Comparison}, {@code Protocol}, {@code TuningResult}, {@code SizeResult}, {@code Timeline} or
     * {@code Analysis}, by the task.
     */
    <R> R result(Class<R> type);

    /** What the user should know. */
    List<String> warnings();

    /** What the files of a format lack on this machine, such as a font for a name in the figures. */
    List<String> warnings(String format);

    /** The main file of one of {@link Workspace#formats}. Text is in UTF-8. */
    byte[] bytes(String format);

    /** The main file of a format that is text, as the command prints it. */
    default String text(String format) {
        return new String(bytes(format), StandardCharsets.UTF_8);
    }

    /**
     * Writes the files of every format. Earlier files stay whole until all the new ones are written, and an earlier result's then go.
     * An input is never replaced, and a file that Basketry did not write, or that was changed since, is kept under another name.
     *
     * @param notice hears of each such file
     * @return the names of the files, as in {@code report.docx} or {@code figures/forest-plot.png}
     */
    Set<String> writeTo(Path folder, Consumer<String> notice);

    /** The same, with such notices sent to the system's logger. */
    default Set<String> writeTo(Path folder) {
        return writeTo(folder, Finding::log);
    }

    /** The same for one format: {@code "figures"} writes each chart as SVG and PNG, and {@code "csv"} each table. Nothing is removed. */
    Set<String> writeTo(Path folder, String format, Consumer<String> notice);

    /** The same, with notices sent to the system's logger. */
    default Set<String> writeTo(Path folder, String format) {
        return writeTo(folder, format, Finding::log);
    }

    private static void log(String notice) {
        System.getLogger("dev.basketry").log(System.Logger.Level.INFO, notice);
    }
}
