package dev.basketry.tasks.data.files;

import dev.basketry.tasks.data.cells.CellValues;
import dev.basketry.tasks.data.cells.CountCell;
import dev.basketry.tasks.data.table.Row;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one sheet. A formula counts as the value that was saved with it. */
final class SheetReader {
    private static final int COLUMNS_IN_A_SHEET = 16_384;
    private static final int LAST_DAY = 2_958_465;
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    /**
     * What all sheets of a workbook share.
     *
     * @param dayZero the date that is saved as 0
     * @param awaitsCalculation whether its writer could not calculate. Some such programs save 0 for every formula.
     */
    record Book(
            String source, List<RichText> strings, CellStyles styles, LocalDate dayZero, boolean awaitsCalculation) {}

    private static final class Cell {
        @Nullable
        RichText value;

        boolean formula;
    }

    private final Book book;
    private final Rows rows;
    private final List<String> cells = new ArrayList<>();
    private final Set<Integer> struck = new HashSet<>();
    private int number;
    private int column;
    private int indent;
    private long merged;

    SheetReader(Book book) {
        this.book = book;
        rows = new Rows(book.source());
    }

    List<Row> read(WorkbookParts parts, String part, int most) throws IOException {
        parts.read(
                part,
                xml -> {
                    switch (xml.getLocalName()) {
                        case "row" -> row(xml);
                        case "mergeCell" -> merge(WorkbookParts.attribute(xml, "ref"));
                        default -> {}
                    }
                },
                () -> rows.list().size() >= most);
        return rows.list();
    }

    private void row(XMLStreamReader xml) throws XMLStreamException {
        // The numbers of rows and the addresses of cells are optional.
        number = Math.max(WorkbookParts.number(xml, "r"), number + 1);
        boolean hidden = WorkbookParts.isTrue(xml, "hidden");
        cells.clear();
        struck.clear();
        column = -1;
        indent = 0;
        WorkbookParts.inside(xml, child -> {
            if (child.getLocalName().equals("c")) {
                cell(child);
            }
        });
        rows.add(number, cells, indent, hidden, struck);
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        String address = WorkbookParts.attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : column(address);
        String type = WorkbookParts.attribute(xml, "t");
        CellStyles.Style style = book.styles().get(WorkbookParts.number(xml, "s"));
        Cell cell = new Cell();
        WorkbookParts.inside(xml, child -> {
            switch (child.getLocalName()) {
                case "f" -> cell.formula = true;
                case "v" -> cell.value = new RichText(RichText.text(book.source(), child), false);
                case "is" -> cell.value = RichText.read(book.source(), child);
                default -> {}
            }
        });
        RichText value = value(cell, type, style);
        if (value.text().isEmpty()) {
            return;
        }
        if (column >= Rows.MAX_COLUMNS) {
            throw Rows.tooLarge(book.source());
        }
        indent = cells.isEmpty() ? style.indent() : indent;
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value.text());
        if (style.struck() || value.struck()) {
            struck.add(column);
        }
    }

    private int column(String address) {
        int column = 0;
        for (char letter : address.toUpperCase(Locale.ROOT).toCharArray()) {
            column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
            if (column > COLUMNS_IN_A_SHEET) {
                throw Rows.tooLarge(book.source());
            }
        }
        return column - 1;
    }

    private RichText value(Cell cell, String type, CellStyles.Style style) {
        RichText saved = cell.value;
        if (saved == null || saved.text().isEmpty()) {
            // A formula whose result is text may have saved an empty one.
            boolean emptyResult = saved != null && !type.isEmpty() && !type.equals("n");
            return new RichText(cell.formula && !emptyResult ? CellValues.NO_VALUE : "", false);
        }
        String text = saved.text().strip();
        return switch (type) {
            case "s" -> book.strings().get(Integer.parseInt(text));
            case "str", "inlineStr" -> saved;
            case "e" -> new RichText(CellValues.NO_VALUE, false);
            case "b" -> new RichText(String.valueOf(text.equals("1") || text.equals("true")), false);
            case "d" -> new RichText(text.replaceFirst("T.*", ""), false);
            default -> new RichText(number(Double.parseDouble(text), cell.formula, style), false);
        };
    }

    /** Percentages and dates are written as such, so that neither can pass for a count. */
    private String number(double value, boolean formula, CellStyles.Style style) {
        if (book.awaitsCalculation() && formula && value == 0) {
            return CellValues.NO_VALUE;
        }
        if (style.shown() == CellStyles.Shown.DATE && value >= 0 && value <= LAST_DAY) {
            return book.dayZero().plusDays((long) value).toString();
        }
        return style.shown() == CellStyles.Shown.PERCENT ? CellValues.text(100 * value) + "%" : CellValues.text(value);
    }

    /** A name that is merged down over rows holds for each. A count does not: it would be counted twice. */
    private void merge(String range) {
        Matcher corners = RANGE.matcher(range);
        if (!corners.matches()) {
            return;
        }
        int at = column(corners.group(1));
        List<Row> all = rows.list();
        int top = Collections.binarySearch(
                all, Row.of(Integer.parseInt(corners.group(2)), List.of()), Comparator.comparingInt(Row::number));
        String text = top < 0 ? "" : all.get(top).cell(at);
        if (text.isEmpty() || CountCell.parse(text).isPresent()) {
            return;
        }
        int bottom = Integer.parseInt(corners.group(3));
        for (int k = top + 1; k < all.size() && all.get(k).number() <= bottom; k++) {
            merged += 1 + Math.max(0, at - all.get(k).cells().size());
            if (merged > Rows.MAX_CELLS) {
                throw Rows.tooLarge(book.source());
            }
            all.set(k, all.get(k).with(at, text));
        }
    }
}
