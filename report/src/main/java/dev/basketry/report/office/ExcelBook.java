package dev.basketry.report.office;

import dev.basketry.report.format.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;

/** A workbook with our looks. Its finished rows are kept as text in memory, so it is small and needs no temporary file. */
final class ExcelBook extends SXSSFWorkbook {
    /** The looks of text. */
    enum Look {
        TEXT,
        TEXT_AMONG_NUMBERS,
        HEADER,
        HEADER_OF_NUMBERS,
        TITLE,
        PROSE,
        LINK;

        /** Whether it runs on over the empty cells beside it. */
        boolean spills() {
            return this == TITLE || this == PROSE;
        }
    }

    private final Map<Look, CellStyle> looks = new EnumMap<>(Look.class);
    private final Map<String, CellStyle> formats = new HashMap<>();

    ExcelBook() {
        plain(getXSSFWorkbook().getFontAt(0)).getCTFont().getSchemeList().clear();
    }

    private static XSSFFont plain(XSSFFont font) {
        font.setFontName("Arial");
        font.setFontHeightInPoints((short) 10);
        return font;
    }

    CellStyle style(Look look) {
        return looks.computeIfAbsent(look, this::newStyle);
    }

    private CellStyle newStyle(Look look) {
        boolean header = look == Look.HEADER || look == Look.HEADER_OF_NUMBERS;
        XSSFFont font = plain(getXSSFWorkbook().createFont());
        font.setBold(header || look == Look.TITLE);
        if (look == Look.LINK) {
            font.setUnderline(Font.U_SINGLE);
            font.setColor(new XSSFColor(HexFormat.of().parseHex("FF005A8D")));
        }
        CellStyle style = formatted(look.spills() ? "General" : "@");
        style.setFont(font);
        // So it stays text even when a reader edits it.
        style.setQuotePrefixed(true);
        style.setBorderBottom(header ? BorderStyle.THIN : BorderStyle.NONE);
        if (look == Look.TEXT_AMONG_NUMBERS || look == Look.HEADER_OF_NUMBERS) {
            style.setAlignment(HorizontalAlignment.RIGHT);
        }
        return style;
    }

    /** The style of a number with a format such as "0.000". */
    CellStyle style(String format) {
        return formats.computeIfAbsent(format, this::formatted);
    }

    private CellStyle formatted(String format) {
        CellStyle style = createCellStyle();
        style.setDataFormat(createDataFormat().getFormat(format));
        return style;
    }

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        StringWriter rows = new StringWriter();
        return new SheetDataWriter(rows) {
            @Override
            public InputStream getWorksheetXMLInputStream() {
                return new ByteArrayInputStream(Format.utf8(rows.toString()));
            }
        };
    }

    @Override
    protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
        return new OfficeZip(out);
    }
}
