package dev.basketry.data.files;

import dev.basketry.data.cells.CountCell;
import dev.basketry.data.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.util.CellRangeAddress;

/** Gathers the cells of a sheet, of either kind of workbook, into rows as a reader sees them. */
final class SheetRows {
    private final String source;
    private final Rows rows;
    private final List<String> cells = new ArrayList<>();
    private final Set<Integer> struck = new HashSet<>();
    private int indent;
    private long merged;

    SheetRows(String source) {
        this.source = source;
        rows = new Rows(source);
    }

    void cell(int column, RichText value, CellLook look) {
        if (value.text().isEmpty()) {
            return;
        }
        if (column >= Rows.MAX_COLUMNS) {
            throw Rows.tooLarge(source);
        }
        indent = cells.isEmpty() ? look.indent() : indent;
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value.text());
        if (look.struck() || value.struck()) {
            struck.add(column);
        }
    }

    void endRow(int number, boolean hidden) {
        rows.add(number, cells, indent, hidden, struck);
        cells.clear();
        struck.clear();
        indent = 0;
    }

    /** A name that is merged down over rows holds for each. A count does not: it would be counted twice. */
    void merge(CellRangeAddress range) {
        int at = range.getFirstColumn();
        List<Row> all = rows.list();
        int top = Collections.binarySearch(
                all, Row.of(range.getFirstRow() + 1, List.of()), Comparator.comparingInt(Row::number));
        String text = top < 0 || at < 0 ? "" : all.get(top).cell(at);
        if (text.isEmpty() || CountCell.parse(text).isPresent()) {
            return;
        }
        for (int k = top + 1; k < all.size() && all.get(k).number() <= range.getLastRow() + 1; k++) {
            merged += 1 + Math.max(0, at - all.get(k).cells().size());
            if (merged > Rows.MAX_CELLS) {
                throw Rows.tooLarge(source);
            }
            all.set(k, all.get(k).with(at, text));
        }
    }

    List<Row> list() {
        return rows.list();
    }
}
