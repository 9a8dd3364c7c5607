package dev.basketry.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. */
final class Workbooks {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private Workbooks() {}

    /** The XML of rows that are given as comma-separated lines. A cell that begins with a bracket is XML already. */
    static String rows(String lines) {
        StringBuilder xml = new StringBuilder();
        int number = 0;
        for (String line : lines.lines().toList()) {
            xml.append("<row r='").append(++number).append("'>");
            char column = 'A';
            for (String cell : line.split(",", -1)) {
                String content = cell.matches("[\\d.]+")
                        ? "<c><v>" + cell + "</v></c>"
                        : cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
                xml.append(content.replaceFirst("<c", "<c r='" + column++ + number + "'"));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    /** Sheets S1, S2 and so on, from the XML of their rows. Style 1 is a percentage, 2 a date, and 3 struck through. Formulas await calculation. */
    static byte[] of(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int k = 1; k <= sheets.length; k++) {
            list.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + k));
            links.append(("<Relationship Id='r#' Type='" + RELATIONS + "/worksheet' Target='worksheets/sheet#.xml'/>")
                    .replace("#", "" + k));
            parts.put(
                    "xl/worksheets/sheet" + k + ".xml",
                    "<worksheet><sheetData>" + sheets[k - 1] + "</sheetData></worksheet>");
        }
        String type = "ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + PACKAGE + "content-types'><Default Extension='xml' ContentType='application/xml'/>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + "<Override PartName='/xl/workbook.xml' " + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' " + type + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + list
                        + "</sheets><calcPr fullCalcOnLoad='1'/></workbook>");
        String relationships =
                "<Relationships xmlns='" + PACKAGE + "relationships'><Relationship Id='r' Type='" + RELATIONS;
        parts.put("_rels/.rels", relationships + "/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                relationships + "/styles' Target='styles.xml'/>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/><xf fontId='1'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
