package dev.basketry.report.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.FileNames;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.document.Table;
import dev.basketry.report.text.UserText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes tidy sheets, and the tables that people see, as CSV in UTF-8. A missing value is an empty field. */
public final class CsvFormat implements Format {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[-=+@]|[\t\r]");
    private static final Pattern NEGATIVE = Pattern.compile("-[\\d.]*");

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public byte[] render(Document document) {
        return Format.utf8(text(document.sheets().get(0)));
    }

    @Override
    public byte[] renderFile(Document document) {
        return file(document.sheets().get(0));
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        document.sheets().forEach(sheet -> files.put(sheet.name() + ".csv", () -> file(sheet)));
        FileNames names = new FileNames();
        for (Outline.Captioned table : Outline.tables(document)) {
            String name = names.of(String.format(Locale.ROOT, "%02d %s", table.number(), table.caption()), "table");
            files.put("tables/" + name + ".csv", () -> file(text(table.table())));
        }
        return files;
    }

    public static byte[] file(Sheet sheet) {
        return file(text(sheet));
    }

    /** Excel reads UTF-8 only after a byte-order mark. Some programs trip on one, so plain ASCII goes without. */
    private static byte[] file(String text) {
        return Format.utf8(text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text);
    }

    /** A table as people see it. A negative figure or a lone dash is no formula, and needs no guard. */
    private static String text(Table table) {
        return text(Stream.concat(Stream.of(table.header()), table.rows().stream())
                .map(row -> row.stream()
                        .map(cell -> UserText.printable(cell).stripTrailing())
                        .map(cell -> NEGATIVE.matcher(cell).matches() ? cell : field(cell))
                        .toList()));
    }

    public static String text(Sheet sheet) {
        return text(Stream.concat(
                Stream.of(sheet.columns().stream().map(CsvFormat::field).toList()),
                sheet.rows().stream()
                        .map(row -> row.stream().map(CsvFormat::field).toList())));
    }

    private static String text(Stream<List<String>> records) {
        StringWriter text = new StringWriter();
        try (var csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            records.forEach(csv::writeRecord);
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
