package dev.basketry.data.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/** The styles of an xlsx workbook. */
final class CellStyles {
    private static final int MOST = 100_000;

    private final Map<Integer, String> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final List<CellLook> looks = new ArrayList<>();
    private int fonts;

    /** Takes in one element of the styles part. */
    void visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "numFmts" ->
                Elements.inside(
                        xml,
                        format -> formats.put(
                                Elements.number(format, "numFmtId"), Elements.attribute(format, "formatCode")));
            case "fonts" -> Elements.inside(xml, this::font);
            case "cellXfs" -> Elements.inside(xml, this::style);
            default -> {}
        }
    }

    private void font(XMLStreamReader xml) {
        if (xml.getLocalName().equals("font")) {
            fonts++;
        } else if (xml.getLocalName().equals("strike")) {
            struckFonts.set(fonts - 1, Elements.isOn(xml));
        }
    }

    private void style(XMLStreamReader xml) throws XMLStreamException {
        if (looks.size() > MOST) {
            throw new XMLStreamException("more styles than a workbook can have");
        }
        if (xml.getLocalName().equals("xf")) {
            int id = Elements.number(xml, "numFmtId");
            String code = formats.getOrDefault(id, Objects.toString(BuiltinFormats.getBuiltinFormat(id), ""));
            looks.add(new CellLook(CellLook.Shown.of(id, code), struckFonts.get(Elements.number(xml, "fontId")), 0));
        } else if (xml.getLocalName().equals("alignment")) {
            CellLook last = looks.remove(looks.size() - 1);
            looks.add(new CellLook(last.shown(), last.struck(), Elements.number(xml, "indent")));
        }
    }

    CellLook get(int index) {
        return index < looks.size() ? looks.get(index) : CellLook.PLAIN;
    }
}
