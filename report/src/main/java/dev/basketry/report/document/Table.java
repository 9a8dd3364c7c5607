package dev.basketry.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formatted cells for people to read. The first column names each row. */
public record Table(List<String> header, List<List<String>> rows) {
    private static final Pattern FIGURE = Pattern.compile("[-<>]?[\\d.,]+%?( ?\\*| \\([\\d.]+\\))?|NA|-|");

    public Table {
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("The row " + row + " does not fit the header " + header);
            }
        }
    }

    /** Whether a column holds figures, which line up on the right. */
    public boolean isNumeric(int column) {
        List<String> figures = rows.stream()
                .map(row -> row.get(column).stripTrailing())
                .filter(FIGURE.asMatchPredicate())
                .toList();
        return column > 0
                && 2 * figures.size() > rows.size()
                && figures.stream().anyMatch(cell -> !cell.isEmpty())
                && rows.stream()
                        .allMatch(row -> row.get(column).length() < 24
                                && !row.get(column).contains(" to "));
    }

    /** How many of the first columns each block repeats, where the table is too wide for one. */
    public int keyColumns() {
        return header.size() < 3
                        || rows.stream().map(row -> row.get(0)).distinct().count() == rows.size()
                ? 1
                : 2;
    }

    /** The columns in blocks that fit some room. Each block repeats the first {@code keys}, and takes at least one more. */
    public List<List<Integer>> blocks(int keys, IntToDoubleFunction width, double room) {
        List<List<Integer>> blocks = new ArrayList<>();
        int next = keys;
        do {
            List<Integer> columns =
                    new ArrayList<>(IntStream.range(0, keys).boxed().toList());
            while (next < header.size()
                    && (columns.size() == keys
                            || columns.stream()
                                                    .mapToDouble(width::applyAsDouble)
                                                    .sum()
                                            + width.applyAsDouble(next)
                                    <= room)) {
                columns.add(next++);
            }
            blocks.add(columns);
        } while (next < header.size());
        return blocks;
    }

    /** A row or a header, from strings and lists of strings. */
    public static List<String> row(Object... cells) {
        return Stream.of(cells)
                .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
                .map(String::valueOf)
                .toList();
    }
}
