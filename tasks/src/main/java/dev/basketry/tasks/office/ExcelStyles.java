package dev.basketry.tasks.office;

import dev.basketry.tasks.input.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The looks of a workbook's cells. The first few are those of the template, in its order. */
final class ExcelStyles {
    static final int NUMBER = 0;
    static final int TEXT = 1;
    static final int TEXT_AMONG_NUMBERS = 2;
    static final int HEADER = 3;
    static final int HEADER_OF_NUMBERS = 4;
    static final int TITLE = 5;
    static final int PROSE = 6;
    static final int LINK = 7;

    private static final int FIXED = 8;
    private static final int FIRST_OWN_FORMAT = 164;

    private final List<String> formats = new ArrayList<>(List.of("0"));

    /** The style of a number with a format such as "0.000". */
    int of(String format) {
        if (!formats.contains(format)) {
            formats.add(format);
        }
        return FIXED + formats.indexOf(format);
    }

    String xml() {
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder();
        for (int k = 0; k < formats.size(); k++) {
            String id = "numFmtId=\"" + (FIRST_OWN_FORMAT + k) + "\"";
            codes.append("<numFmt " + id + " formatCode=\"" + UserText.xml(formats.get(k)) + "\"/>");
            styles.append(
                    "<xf " + id + " fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"/>");
        }
        return Xml.template("excel/styles.xml", Map.of("formats", codes.toString(), "styles", styles.toString()));
    }
}
