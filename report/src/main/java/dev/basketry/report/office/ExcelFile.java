package dev.basketry.report.office;

import com.google.common.collect.Lists;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.Sheet;
import dev.basketry.report.document.Table;
import dev.basketry.report.drawing.Type;
import dev.basketry.report.format.Origin;
import dev.basketry.report.office.ExcelBook.Look;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workbook: its contents, each table as people see it, and each tidy sheet at full precision. */
final class ExcelFile {
    private static final int MOST_ROWS = 1_048_575; // and the header
    private static final int LONGEST_NAME = 31;
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[\\[\\]:*?/\\\\'_\\p{C}\\x{10000}-\\x{10FFFF}\\s]+");

    /** Its groups are the digits, the decimals, and a sign after them. */
    private static final Pattern FIGURE =
            Pattern.compile("(-?(?:0|[1-9]\\d{0,14}|[1-9]\\d{0,2}(?:,\\d{3}){1,4})(\\.\\d{1,15})?)(%| ?\\*|)");

    /** The headings under which a user's names stand. */
    private static final Pattern NAMES = Pattern.compile("(?i).*(?:basket|method|scenario|categor).*");

    private final Document document;
    private final ExcelBook book = new ExcelBook();
    private final ExcelSheet contents = new ExcelSheet(book, "Contents");
    private final List<ExcelSheet> sheets = new ArrayList<>(List.of(contents));

    /** All that the tidy sheets hold as text, which takes in every name that a user gave. */
    private final Set<String> texts = new HashSet<>();

    ExcelFile(Document document) {
        this.document = document;
        document.sheets().stream()
                .flatMap(sheet -> sheet.rows().stream())
                .flatMap(List::stream)
                .filter(String.class::isInstance)
                .forEach(text -> texts.add(String.valueOf(text).strip()));
    }

    byte[] bytes() {
        String title = document.title().isBlank() ? document.kind() : document.title();
        Origin origin = new Origin(document);

        contents.row().text(title, Look.TITLE);
        Stream.of(
                        document.answer(),
                        document.setting(),
                        origin.warnings().stream()
                                .map(text -> "Warning: " + text)
                                .toList())
                .forEach(paragraphs -> prose(contents, paragraphs));
        contents.row().row().text("Sheet", Look.HEADER).text("Holds", Look.HEADER);
        Outline.tables(document).forEach(this::add);
        document.sheets().forEach(this::add);
        contents.row();
        for (Origin.Fact fact : origin.facts()) {
            contents.row().text(fact.name(), Look.TEXT).text(fact.value(), Look.TEXT);
            contents.text(fact.hash().isEmpty() ? "" : "SHA-256 " + fact.hash(), Look.PROSE);
        }
        contents.row().text("Command", Look.TEXT).text(origin.command(), Look.PROSE);

        sheets.forEach(ExcelSheet::fit);
        OfficeZip.describe(book.getXSSFWorkbook().getProperties(), title);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            book.writeAvoidingTempFiles(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** In short lines, each of which runs on over the empty cells beside it. */
    private static void prose(ExcelSheet sheet, List<String> paragraphs) {
        paragraphs.stream()
                .flatMap(paragraph -> Type.PLAIN.wrap(paragraph, 720).lines().stream())
                .forEach(line -> sheet.row().text(line, Look.PROSE));
    }

    private ExcelSheet newSheet(String name, String description) {
        ExcelSheet sheet = new ExcelSheet(book, name);
        sheets.add(sheet);
        contents.row().link(name).text(description, Look.TEXT);
        return sheet;
    }

    /** The header is the first row, so that programs can read the sheet, and the caption and the notes follow it. */
    private void add(Outline.Captioned captioned) {
        Table table = captioned.table();
        String caption = "Table " + captioned.number() + ". " + captioned.caption();
        String name = NOT_IN_A_NAME
                .matcher(captioned.number() + " " + captioned.caption())
                .replaceAll(" ");
        ExcelSheet sheet = newSheet(
                name.substring(0, Math.min(name.length(), LONGEST_NAME)).strip(), caption);
        int count = table.header().size();
        List<Boolean> numeric =
                IntStream.range(0, count).mapToObj(k -> holdsFigures(table, k)).toList();
        sheet.row().freeze();
        for (int k = 0; k < count; k++) {
            sheet.text(table.header().get(k), numeric.get(k) ? Look.HEADER_OF_NUMBERS : Look.HEADER);
        }
        for (List<String> row : table.rows()) {
            sheet.row();
            for (int k = 0; k < count; k++) {
                cell(sheet, row.get(k).stripTrailing(), numeric.get(k));
            }
        }
        sheet.row().row().text(caption, Look.TITLE);
        prose(sheet, captioned.lead());
        prose(sheet, captioned.notes());
    }

    /** A basket may be called 7 or 1.50, so a column of names holds none, however they look. */
    private boolean holdsFigures(Table table, int column) {
        List<String> figures = table.rows().stream()
                .map(row -> row.get(column).strip())
                .filter(FIGURE.asMatchPredicate())
                .toList();
        boolean named = column == 0 || NAMES.matcher(table.header().get(column)).matches();
        return !texts.containsAll(figures) && !(named && figures.stream().anyMatch(texts::contains));
    }

    /** A figure becomes a number that is shown just as the table prints it. */
    private void cell(ExcelSheet sheet, String text, boolean numeric) {
        Matcher figure = FIGURE.matcher(text);
        if (!numeric || !figure.matches()) {
            sheet.text(text, numeric ? Look.TEXT_AMONG_NUMBERS : Look.TEXT);
            return;
        }
        boolean percent = figure.group(3).equals("%");
        String format = (text.contains(",") ? "#,##0" : "0")
                + Objects.requireNonNullElse(figure.group(2), "").replaceAll("\\d", "0")
                + figure.group(3).replaceAll("[ *]", "\\\\$0");
        BigDecimal value = new BigDecimal(figure.group(1).replace(",", "")).movePointLeft(percent ? 2 : 0);
        sheet.number(value.doubleValue(), format);
    }

    private void add(Sheet tidy) {
        List<List<List<@Nullable Object>>> runs =
                tidy.rows().isEmpty() ? List.of(tidy.rows()) : Lists.partition(tidy.rows(), MOST_ROWS);
        for (int k = 0; k < runs.size(); k++) {
            ExcelSheet sheet = newSheet(
                    tidy.name() + (k == 0 ? "" : " " + (k + 1)),
                    tidy.name() + ".csv" + (k == 0 ? "" : ", continued") + ": tidy, and at full precision");
            sheet.row().freeze();
            tidy.columns().forEach(name -> sheet.text(name, Look.HEADER));
            for (List<@Nullable Object> row : runs.get(k)) {
                sheet.row();
                row.forEach(sheet::value);
            }
        }
    }
}
