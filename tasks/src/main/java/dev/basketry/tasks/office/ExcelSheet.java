package dev.basketry.tasks.office;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.basketry.tasks.drawing.Type;
import dev.basketry.tasks.input.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A worksheet, filled cell by cell. Text is stored as text and never as a formula, whatever it looks like. */
final class ExcelSheet {
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 60;
    private static final double DIGIT = Type.PLAIN.width("0");

    /** Excel would read this as the character with that number. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private final List<Double> widths = new ArrayList<>();
    private int row;
    private int column;
    private int frozen;

    /** Starts the next row. */
    ExcelSheet row() {
        rows.append(row == 0 ? "" : "</row>").append("<row r=\"").append(++row).append("\">");
        column = 0;
        return this;
    }

    /** The rows so far stay in sight. */
    void freeze() {
        frozen = row;
    }

    ExcelSheet text(String text, int style) {
        boolean tooLong = text.length() > LONGEST_TEXT;
        String kept = tooLong ? text.substring(0, LONGEST_TEXT - 1) + "…" : text;
        if (!text.isEmpty()) {
            String content = UserText.xml(ESCAPE.matcher(kept).replaceAll("_x005F_"));
            open(style)
                    .append(" t=\"inlineStr\"><is>")
                    .append(content.equals(content.strip()) ? "<t>" : "<t xml:space=\"preserve\">");
            rows.append(content).append("</t></is></c>");
        }
        boolean spills = style == ExcelStyles.TITLE || style == ExcelStyles.PROSE;
        return next(spills ? 0 : 1.1 * Type.PLAIN.width(kept) / DIGIT);
    }

    /** Text that leads to another sheet. */
    ExcelSheet link(String sheet) {
        String target = "'" + sheet.replace("'", "''") + "'!A1";
        links.append("<hyperlink ref=\"" + reference() + "\" location=\"" + UserText.xml(target) + "\"/>");
        return text(sheet, ExcelStyles.LINK);
    }

    ExcelSheet number(Number value, int style) {
        String digits = value instanceof Double real ? NumberOutput.toString(real, true) : value.toString();
        open(style).append("><v>").append(digits).append("</v></c>");
        return next(Math.min(digits.length(), 11));
    }

    /** A value of a tidy sheet. A missing one leaves its cell empty. */
    ExcelSheet value(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            open(ExcelStyles.NUMBER)
                    .append(" t=\"b\"><v>")
                    .append(truth ? 1 : 0)
                    .append("</v></c>");
            return next(6);
        }
        return value instanceof Number number
                ? number(number, ExcelStyles.NUMBER)
                : text(Objects.toString(value, ""), ExcelStyles.TEXT);
    }

    private StringBuilder open(int style) {
        return rows.append("<c r=\"")
                .append(reference())
                .append("\" s=\"")
                .append(style)
                .append('"');
    }

    private ExcelSheet next(double width) {
        if (column == widths.size()) {
            widths.add(6.0);
        }
        widths.set(column, Math.max(widths.get(column), width));
        column++;
        return this;
    }

    /** As in "AB12". */
    private String reference() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().append(row).toString();
    }

    String xml() {
        String columns = IntStream.rangeClosed(1, widths.size())
                .mapToObj(k -> "<col min=\"" + k + "\" max=\"" + k + "\" width=\""
                        + Math.min(WIDEST_COLUMN, Math.round(widths.get(k - 1)) + 2) + "\" customWidth=\"1\"/>")
                .collect(Collectors.joining());
        String pane = "<pane ySplit=\"" + frozen + "\" topLeftCell=\"A" + (frozen + 1)
                + "\" activePane=\"bottomLeft\" state=\"frozen\"/>";
        return Xml.template(
                "excel/sheet.xml",
                Map.of(
                        "pane", frozen == 0 ? "" : pane,
                        "columns", columns.isEmpty() ? "" : "<cols>" + columns + "</cols>",
                        "rows", rows + "</row>",
                        "links", links.isEmpty() ? "" : "<hyperlinks>" + links + "</hyperlinks>"));
    }
}
