package dev.basketry.data.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.opc.PackagePart;

/** Walks the XML of a workbook's part by local names, which strict workbooks share with the others. */
final class Elements {
    private static final int DEEPEST = 100;

    /** Called at the start of each element. It may read on to that element's end. */
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private Elements() {}

    static void read(PackagePart part, Visitor visitor, BooleanSupplier enough) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = part.getInputStream()) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            xml.nextTag();
            inside(xml, visitor, enough);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Visits all that the present element holds. */
    static void inside(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        inside(xml, visitor, () -> false);
    }

    private static void inside(XMLStreamReader xml, Visitor visitor, BooleanSupplier enough) throws XMLStreamException {
        for (int depth = 1; depth > 0 && !enough.getAsBoolean(); ) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                depth++;
                visitor.visit(xml);
            }
            depth -= xml.isEndElement() ? 1 : 0;
            if (depth > DEEPEST) {
                throw new XMLStreamException("nested too deeply");
            }
        }
    }

    /** In any namespace; empty if it is not there. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    static int number(XMLStreamReader xml, String name) {
        String text = attribute(xml, name);
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    static boolean isTrue(XMLStreamReader xml, String name) {
        String text = attribute(xml, name);
        return text.equals("1") || text.equals("true");
    }

    /** For an element such as {@code strike}, which is on unless it says otherwise. */
    static boolean isOn(XMLStreamReader xml) {
        return attribute(xml, "val").isEmpty() || isTrue(xml, "val");
    }
}
