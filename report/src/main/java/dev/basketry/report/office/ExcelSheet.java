package dev.basketry.report.office;

import dev.basketry.report.drawing.Type;
import dev.basketry.report.office.ExcelBook.Look;
import dev.basketry.report.text.UserText;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.jspecify.annotations.Nullable;

/** A worksheet, filled cell by cell. Text is stored as text and never as a formula, whatever it looks like. */
final class ExcelSheet {
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST_COLUMN = 6;
    private static final int WIDEST_COLUMN = 60;
    private static final double DIGIT = Type.PLAIN.width("0");
    /** Excel would read this as the character with that number. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final ExcelBook book;
    private final SXSSFSheet sheet;
    private final Map<Integer, Double> widths = new TreeMap<>();
    private int row = -1;
    private int column;

    ExcelSheet(ExcelBook book, String name) {
        this.book = book;
        sheet = book.createSheet(name);
    }

    /** Starts the next row. */
    ExcelSheet row() {
        sheet.createRow(++row);
        column = 0;
        return this;
    }

    /** The rows so far stay in sight. */
    void freeze() {
        sheet.createFreezePane(0, row + 1);
    }

    ExcelSheet text(String text, Look look) {
        String escaped = UserText.printable(ESCAPE.matcher(text).replaceAll("_x005F_"));
        String kept = escaped.length() > LONGEST_TEXT ? escaped.substring(0, LONGEST_TEXT - 1) + "…" : escaped;
        if (!text.isEmpty()) {
            Cell cell = cell();
            cell.setCellValue(kept);
            cell.setCellStyle(book.style(look));
        }
        return next(look.spills() ? 0 : 1.1 * Type.PLAIN.width(kept) / DIGIT);
    }

    /** Text that leads to another sheet. */
    ExcelSheet link(String name) {
        Hyperlink link = book.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + name.replace("'", "''") + "'!A1");
        text(name, Look.LINK);
        sheet.getRow(row).getCell(column - 1).setHyperlink(link);
        return this;
    }

    /** The format is as in "0.000". */
    ExcelSheet number(Number value, String format) {
        Cell cell = cell();
        cell.setCellValue(value.doubleValue());
        cell.setCellStyle(book.style(format));
        return next(Math.min(value.toString().length(), 11));
    }

    /** A value of a tidy sheet. A missing one leaves its cell empty. */
    ExcelSheet value(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            cell().setCellValue(truth);
            return next(0);
        }
        return value instanceof Number number
                ? number(number, "General")
                : text(Objects.toString(value, ""), Look.TEXT);
    }

    private Cell cell() {
        return sheet.getRow(row).createCell(column);
    }

    private ExcelSheet next(double width) {
        widths.merge(column++, Math.max(NARROWEST_COLUMN, width), Math::max);
        return this;
    }

    /** Makes each column as wide as its cells. */
    void fit() {
        widths.forEach((k, width) ->
                sheet.setColumnWidth(k, 256 * Math.min(WIDEST_COLUMN, (int) Math.round(width) + 2)));
    }
}
