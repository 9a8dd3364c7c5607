package dev.basketry.data.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Contents;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowMistakes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads CSV and its kin. The separator is the one under which a header appears. */
public final class DelimitedText {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    // Follows the text as a row of its own, unless a quote that was never closed swallows it.
    private static final String END = "\u0001";
    private static final Pattern QUOTED_NAMES = Pattern.compile("\"[^\"\n]*\" \"");
    private static final Pattern RULE = Pattern.compile("[-=+:| ]*");
    private static final Pattern EMPHASIS = Pattern.compile("(\\s*)(\\*\\*|__|`)(.+)\\2\\s*");
    private static final int LONGEST_ROW = 1 << 20;

    private final String source;
    private final String text;
    private final DataOptions options;
    private final boolean frame;

    public DelimitedText(InputFile input, DataOptions options) {
        this.options = options;
        source = input.name();
        frame = input.isDataFrame();
        text = input.text(
                        options.file().encoding(),
                        Phrase.of("Name its encoding with {encoding}, or save it as CSV in UTF-8."))
                + "\n" + END;
    }

    Grid grid() {
        char separator = SEPARATORS.get(0);
        int best = 0;
        for (char candidate : SEPARATORS) {
            int score = score(candidate);
            if (score > best) {
                best = score;
                separator = candidate;
            }
        }
        // R's write.table parts cells with spaces. So does any title, hence only quoted names or a whole header count.
        if (QUOTED_NAMES.matcher(text).lookingAt() ? score(' ') > best : best == 0 && score(' ') == Headings.COMPLETE) {
            separator = ' ';
        }
        List<Problem> problems = new ArrayList<>();
        List<Row> rows = rows(separator, Integer.MAX_VALUE, problems);
        InvalidInputException.throwIfAny(problems);
        char found = separator;
        return new Grid(source, withRowNames(rows), table -> checkWidths(table, found));
    }

    private int score(char separator) {
        try {
            return DataTable.score(rows(separator, Headings.ROWS_SEARCHED, new ArrayList<>()), options);
        } catch (InvalidInputException tooWide) {
            return 0;
        }
    }

    /** R's write.table gives the names of rows no header, so that every row is one cell wider. */
    private List<Row> withRowNames(List<Row> rows) {
        Headings headings = Headings.find(rows, options).orElse(null);
        if (headings == null) {
            return rows;
        }
        Row header = headings.row();
        int width = header.cells().size();
        List<Row> below = rows.stream()
                .filter(row -> row.number() > header.number() && !row.looksLikeNote())
                .toList();
        boolean shifted = below.stream().allMatch(row -> row.cells().size() == width + 1)
                && below.stream().anyMatch(row -> !row.cell(width).isEmpty())
                && !new Contents(below).repeats(0)
                // The basket 1 with 1,000 patients is no row name.
                && !below.stream()
                        .allMatch(row ->
                                row.cell(1).matches("\\d{1,2}") && row.cell(2).matches("\\d{3}"))
                && (!headings.has(Role.BASKET)
                        || below.stream().allMatch(row -> row.cell(0).matches("\\d+")));
        if (!shifted) {
            return rows;
        }
        Row wider = Row.of(
                header.number(),
                Stream.concat(Stream.of(""), header.cells().stream()).toList());
        return rows.stream()
                .map(row -> row.number() == header.number() ? wider : row)
                .toList();
    }

    /** A Markdown table has a rule under its header, pads its cells, and may stress them. */
    private static List<String> withoutMarkdown(List<String> cells) {
        return cells.stream().allMatch(RULE.asMatchPredicate())
                ? List.of()
                : cells.stream()
                        .map(cell -> EMPHASIS.matcher(cell.replace("&nbsp;", "\u00A0")
                                .replace("&emsp;", "\u2003")
                                .stripLeading()))
                        .map(stressed -> stressed.replaceFirst("$1$3"))
                        .toList();
    }

    /** The parser forgives either spaces round quotes or text after them, but not both at once. */
    private List<Row> rows(char separator, int most, List<Problem> problems) {
        List<Problem> first = new ArrayList<>();
        List<Row> rows = rows(separator, !Character.isWhitespace(separator), most, first);
        return first.isEmpty() ? rows : rows(separator, false, most, problems);
    }

    private List<Row> rows(char separator, boolean spacedQuotes, int most, List<Problem> problems) {
        Rows rows = new Rows(source);
        int records = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!spacedQuotes)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .maxBufferSize(LONGEST_ROW)
                .ofCsvRecord(text)) {
            for (CsvRecord line : reader) {
                if (rows.list().size() == most || line.getFields().equals(List.of(END))) {
                    break;
                }
                int number = frame ? records++ : (int) line.getStartingLineNumber();
                if (line.getFields().stream().anyMatch(field -> swallowsRows(field, separator, line.getFieldCount()))) {
                    problems.add(Place.row(source, number)
                            .problem(
                                    "a quotation mark opens here and takes in the rows that follow",
                                    "Close it, or remove it."));
                }
                rows.add(number, separator == '|' ? withoutMarkdown(line.getFields()) : line.getFields());
            }
        } catch (CsvParseException | IOException e) {
            problems.add(Place.file(source)
                    .problem(
                            "a row after row " + rows.last() + " is too long to be one",
                            "Look for a quotation mark that is never closed, and check that this is the right file."));
        }
        return rows.list();
    }

    /** A cell may span lines, but not lines that look like rows. */
    private static boolean swallowsRows(String field, char separator, int width) {
        return field.contains(END)
                || (field.indexOf('\n') >= 0
                        && field.lines()
                                .skip(1)
                                .anyMatch(line ->
                                        line.chars().filter(c -> c == separator).count() >= Math.max(2, width - 1)));
    }

    /** A separator inside a name or a number shifts the cells after it, and shows as a row that is too wide. */
    private void checkWidths(DataTable table, char separator) {
        int width = table.header().row().cells().size();
        boolean ragged = table.rows().stream().anyMatch(row -> row.cells().size() == width);
        Predicate<Row> overflows = row -> row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())
                || (ragged
                        && row.cells().size() > width
                        && !table.header().uses(width - 1)
                        && !row.cell(width - 1).isEmpty());
        RowMistakes mistakes = new RowMistakes(table);
        table.rows().stream()
                .filter(overflows)
                .filter(row -> !options.rows().skipped().contains(row.number()))
                .filter(row -> !row.looksLikeNote()
                        || (row.cells().stream().anyMatch(CellValues::isFigure)
                                && !row.lead().matches("# .*|.*:.*")))
                .forEach(
                        row -> mistakes.add(
                                "too wide",
                                row,
                                -1,
                                row.lead(),
                                Problem.of(
                                        "it has " + row.cells().size() + " cells, and the header has " + width + ": "
                                                + CellValues.shortened(
                                                        String.join(String.valueOf(separator), row.cells())),
                                        Phrase.of(
                                                "Put a value that holds the separator in quotes, and write counts without separators. Leave out a note with {skip-row}."))));
        InvalidInputException.throwIfAny(mistakes.list());
    }
}
