package dev.basketry.data.files;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the rows of a file of any format, and holds them to the limits on size. */
final class Rows {
    static final int MAX_ROWS = 100_000;
    static final int MAX_COLUMNS = 1000;
    static final int MAX_CELLS = 2_000_000;

    private static final int MAX_CHARACTERS = 32 << 20;
    private static final int TEXTS_SHARED = 20_000;
    private static final Pattern INDENT = Pattern.compile("[ \\u00A0]{2,}|[\\u00A0\\u2002\\u2003]+|[-\\u2013\\u2022] ");

    private static final Pattern BULLET = Pattern.compile("^[-\\u2013\\u2022] (?=\\p{L})");
    /** What keeps a spreadsheet from running a name as a formula, as in Basketry's own CSV files. */
    private static final Pattern GUARD = Pattern.compile("^' ?(?=[-=+@])");

    private final String source;
    private final List<Row> rows = new ArrayList<>();
    // A listing repeats a few values many times, and keeps one copy of each.
    private final Map<String, String> tidied = new HashMap<>();
    private long cells;
    private long characters;

    Rows(String source) {
        this.source = source;
    }

    void add(int number, List<String> raw) {
        add(number, raw, 0, false, Set.of());
    }

    /** A row that holds nothing is left out. */
    void add(int number, List<String> raw, int indent, boolean hidden, Set<Integer> struck) {
        if (raw.stream().allMatch(String::isEmpty)) {
            return;
        }
        cells += raw.size();
        if (raw.size() > MAX_COLUMNS || cells > MAX_CELLS || characters > MAX_CHARACTERS) {
            throw tooLarge(source);
        }
        Matcher spaces = INDENT.matcher(
                raw.stream().filter(cell -> !cell.isBlank()).findFirst().orElse(""));
        Row row = new Row(
                number,
                raw.stream().map(this::tidy).toList(),
                indent + (spaces.lookingAt() ? spaces.end() : 0),
                hidden,
                Set.copyOf(struck));
        if (row.filled() > 0) {
            rows.add(row);
        }
        if (rows.size() > MAX_ROWS) {
            throw tooLarge(source);
        }
    }

    private String tidy(String cell) {
        String known = tidied.get(cell);
        if (known != null) {
            return known;
        }
        characters += cell.length();
        String text =
                GUARD.matcher(BULLET.matcher(Row.tidy(cell)).replaceFirst("")).replaceFirst("");
        if (tidied.size() < TEXTS_SHARED) {
            tidied.put(cell, text);
        }
        return text;
    }

    List<Row> list() {
        return rows;
    }

    /** The number of the last row; 0 before the first. */
    int last() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
    }

    static InvalidInputException tooLarge(String source) {
        return Place.file(source)
                .refusal(Problem.of(
                        String.format(
                                Locale.ROOT,
                                "it is larger than the limit of %,d rows, %,d columns, %,d cells and %d MB of text",
                                MAX_ROWS,
                                MAX_COLUMNS,
                                MAX_CELLS,
                                MAX_CHARACTERS >> 20),
                        "Save just the rows and columns that the analysis needs."));
    }
}
