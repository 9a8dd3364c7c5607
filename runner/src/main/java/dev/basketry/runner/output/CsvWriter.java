package dev.basketry.runner.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes sheets as CSV in UTF-8. A missing value is an empty field. */
public final class CsvWriter implements ResultWriter {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[-=+@]|[\t\r]");

    @Override
    public String write(Output result) {
        return text(result.sheets().get(0));
    }

    @Override
    public Map<String, String> files(Output result) {
        Map<String, String> files = new LinkedHashMap<>();
        result.sheets().forEach(sheet -> files.put(sheet.name() + ".csv", text(sheet)));
        return files;
    }

    public static String text(Sheet sheet) {
        StringWriter text = new StringWriter();
        try (var csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            csv.writeRecord(sheet.columns().stream().map(CsvWriter::field).toList());
            sheet.rows()
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvWriter::field).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A leading apostrophe stops a spreadsheet from running text as a formula. */
    private static String field(@Nullable Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        }
        return value instanceof Double number ? NumberOutput.toString(number, true) : Objects.toString(value, "");
    }
}
