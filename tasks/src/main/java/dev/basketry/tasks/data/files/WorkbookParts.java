package dev.basketry.tasks.data.files;

import dev.basketry.tasks.input.Place;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML parts in a workbook's zip file. They are measured first: a small file can unpack to gigabytes. */
final class WorkbookParts implements AutoCloseable {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;
    private static final int DEEPEST = 100;

    /** Called at the start of each element. It may read on to that element's end. */
    interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    /** One part's reference to another. The kind is the last word of its type, which strict workbooks share. */
    record Link(String id, String kind, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    WorkbookParts(String source, byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            parts.put(key(part.getName()), part);
            // The sizes that a zip file states need not be true.
            try (InputStream in = zip.getInputStream(part)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    unpacked += read;
                    if (unpacked > MAX_UNPACKED_BYTES) {
                        throw Place.file(source)
                                .refusal(
                                        "it unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MB",
                                        "Save the one sheet that holds the data, as .xlsx or as CSV.");
                    }
                }
            }
        }
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    void read(String part, Visitor visitor) throws IOException {
        read(part, visitor, () -> false);
    }

    void read(String part, Visitor visitor, BooleanSupplier enough) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("no part " + part);
        }
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = zip.getInputStream(entry)) {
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

    /** The links of a part, or of the whole file for the empty name. */
    List<Link> links(String part) throws IOException {
        String file = part.replaceFirst("[^/]*$", "_rels/$0.rels");
        List<Link> links = new ArrayList<>();
        if (has(file)) {
            read(file, xml -> {
                String kind = attribute(xml, "Type").replaceFirst(".*/", "");
                if (kind.matches("officeDocument|worksheet|styles|sharedStrings")) {
                    URI target = URI.create("/" + key(part))
                            .resolve(attribute(xml, "Target").replace(" ", "%20"));
                    links.add(new Link(attribute(xml, "Id"), kind, key(target.getPath())));
                }
            });
        }
        return links;
    }

    /** By its local name, in any namespace; empty if it is not there. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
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

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
