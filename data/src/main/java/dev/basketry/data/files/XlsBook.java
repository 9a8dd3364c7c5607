package dev.basketry.data.files;

import dev.basketry.data.cells.CellValues;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.table.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** A workbook of Excel 97 to 2003. A formula counts as the value that was saved with it. */
final class XlsBook implements Book {
    private final String source;
    private final HSSFWorkbook book;

    XlsBook(InputFile input) throws IOException {
        source = input.name();
        book = new HSSFWorkbook(new ByteArrayInputStream(input.bytes()));
    }

    @Override
    public List<Tab> tabs() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(k -> new Tab(
                        book.getSheetName(k),
                        book.getSheetVisibility(k) == SheetVisibility.VISIBLE,
                        most -> rows(book.getSheetAt(k), most)))
                .toList();
    }

    private List<Row> rows(HSSFSheet sheet, int most) {
        SheetRows rows = new SheetRows(source);
        for (var row : sheet) {
            if (rows.list().size() < most) {
                row.forEach(cell -> add((HSSFCell) cell, rows));
                rows.endRow(row.getRowNum() + 1, row.getZeroHeight());
            }
        }
        sheet.getMergedRegions().forEach(rows::merge);
        return rows.list();
    }

    private void add(HSSFCell cell, SheetRows rows) {
        HSSFCellStyle style = cell.getCellStyle();
        HSSFFont font = style.getFont(book);
        CellLook.Shown shown =
                CellLook.Shown.of(style.getDataFormat(), Objects.toString(style.getDataFormatString(), ""));
        CellLook look = new CellLook(shown, font.getStrikeout(), style.getIndention());
        boolean formula = cell.getCellType() == CellType.FORMULA;
        RichText value = switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case STRING -> text(cell.getRichStringCellValue());
            case NUMERIC ->
                formula && cell.getNumericCellValue() == 0 && book.getForceFormulaRecalculation()
                        ? RichText.of(CellValues.NO_VALUE)
                        : look.number(
                                cell.getNumericCellValue(),
                                book.getInternalWorkbook().isUsing1904DateWindowing());
            case BOOLEAN -> RichText.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> RichText.of(CellValues.NO_VALUE);
            default -> RichText.of("");
        };
        rows.cell(cell.getColumnIndex(), value, look);
    }

    /** Text before the first run is in the cell's own font. */
    private RichText text(HSSFRichTextString rich) {
        String text = rich.getString();
        int count = rich.numFormattingRuns();
        List<RichText.Run> runs = new ArrayList<>();
        for (int k = -1; k < count; k++) {
            String stretch = text.substring(
                    k < 0 ? 0 : rich.getIndexOfFormattingRun(k),
                    k + 1 < count ? rich.getIndexOfFormattingRun(k + 1) : text.length());
            HSSFFont font = k < 0 ? null : book.getFontAt(rich.getFontOfFormattingRun(k));
            runs.add(new RichText.Run(
                    stretch,
                    font != null && font.getTypeOffset() == HSSFFont.SS_SUPER,
                    font != null && font.getStrikeout()));
        }
        return RichText.of(runs);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
