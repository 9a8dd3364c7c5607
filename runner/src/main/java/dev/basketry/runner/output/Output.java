package dev.basketry.runner.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * One command's result, laid out for every writer.
 *
 * @param command the name of the command
 * @param sections what a person reads
 * @param json the fields of the JSON result, after those that all results share
 * @param sheets the CSV files; the first is the one that is printed
 * @param warnings what goes to standard error
 */
public record Output(String command, List<Section> sections, Json json, List<Sheet> sheets, List<String> warnings) {
    /** The version of the JSON format. */
    public static final int FORMAT = 1;

    /** The version of the program. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Output.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
