package dev.basketry.tasks.data.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What a workbook's styles say of the meaning of its cells. */
final class CellStyles {
    private static final int MOST = 100_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymdh]");

    /** How a number is shown. */
    enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    record Style(Shown shown, boolean struck, int indent) {
        static final Style PLAIN = new Style(Shown.NUMBER, false, 0);
    }

    private final Map<Integer, Shown> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final List<Style> styles = new ArrayList<>();
    private int fonts;

    /** Takes in one element of the styles part. */
    void visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "numFmts" ->
                WorkbookParts.inside(
                        xml,
                        format -> formats.put(
                                WorkbookParts.number(format, "numFmtId"),
                                shown(WorkbookParts.attribute(format, "formatCode"))));
            case "fonts" -> WorkbookParts.inside(xml, this::font);
            case "cellXfs" -> WorkbookParts.inside(xml, this::style);
            default -> {}
        }
    }

    private void font(XMLStreamReader xml) {
        if (xml.getLocalName().equals("font")) {
            fonts++;
        } else if (xml.getLocalName().equals("strike")) {
            struckFonts.set(fonts - 1, WorkbookParts.isOn(xml));
        }
    }

    private void style(XMLStreamReader xml) throws XMLStreamException {
        if (styles.size() > MOST) {
            throw new XMLStreamException("more styles than a workbook can have");
        }
        if (xml.getLocalName().equals("xf")) {
            int format = WorkbookParts.number(xml, "numFmtId");
            styles.add(new Style(
                    formats.getOrDefault(format, builtIn(format)),
                    struckFonts.get(WorkbookParts.number(xml, "fontId")),
                    0));
        } else if (xml.getLocalName().equals("alignment")) {
            Style last = styles.remove(styles.size() - 1);
            styles.add(new Style(last.shown(), last.struck(), WorkbookParts.number(xml, "indent")));
        }
    }

    private static Shown shown(String code) {
        String bare = LITERALS.matcher(code).replaceAll("");
        return bare.contains("%") ? Shown.PERCENT : DATE_CODE.matcher(bare).find() ? Shown.DATE : Shown.NUMBER;
    }

    /** The formats that a file names by number alone. Those from 27 are the dates of East Asian and Thai editions. */
    private static Shown builtIn(int id) {
        if (id == 9 || id == 10) {
            return Shown.PERCENT;
        }
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return date ? Shown.DATE : Shown.NUMBER;
    }

    Style get(int index) {
        return index < styles.size() ? styles.get(index) : Style.PLAIN;
    }
}
