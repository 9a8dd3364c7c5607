package dev.basketry.runner.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One command's result, laid out for every writer.
 *
 * @param command the name of the command
 * @param sections what a person reads
 * @param json the fields of the JSON result, after those that all results share
 * @param sheets the CSV files; the first is the one that is printed
 * @param warnings what goes to standard error
 * @param page makes the report, and is asked only if one is written
 */
public record Output(
        String command,
        List<Section> sections,
        Json json,
        List<Sheet> sheets,
        List<String> warnings,
        Optional<Supplier<Page>> page) {
    /** The version of the JSON format. */
    public static final int FORMAT = 1;

    /** A result with no report. */
    public Output(String command, List<Section> sections, Json json, List<Sheet> sheets, List<String> warnings) {
        this(command, sections, json, sheets, warnings, Optional.empty());
    }

    public Output withPage(Supplier<Page> maker) {
        return new Output(command, sections, json, sheets, warnings, Optional.of(maker));
    }

    /** The version of the program. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Output.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
