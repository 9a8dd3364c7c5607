package dev.basketry.tasks.office;

import dev.basketry.tasks.document.Version;
import dev.basketry.tasks.format.Archive;
import dev.basketry.tasks.format.Format;
import dev.basketry.tasks.input.UserText;
import java.util.LinkedHashMap;
import java.util.Map;

/** An Office file: a main part, the parts that it refers to, and the lists that tie them together. */
final class Parts {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private final String folder;
    private final String family;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();

    /** The family is that of the content types, as in "wordprocessingml". */
    Parts(String folder, String family) {
        this.folder = folder;
        this.family = family;
    }

    /** Adds a part of XML of a kind such as "styles". Returns the id by which the main part refers to it. */
    String add(String name, String kind, String xml) {
        declare(name, kind);
        return add(name, kind, part(xml));
    }

    /** Likewise a picture. */
    String add(String name, String kind, byte[] bytes) {
        files.put(folder + "/" + name, bytes);
        String id = "rId" + files.size();
        relations.append("<Relationship Id=\"" + id
                + "\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/" + kind
                + "\" Target=\"" + name + "\"/>");
        return id;
    }

    private void declare(String name, String kind) {
        types.append("<Override PartName=\"/" + folder + "/" + name
                + "\" ContentType=\"application/vnd.openxmlformats-officedocument." + family + "." + kind + "+xml\"/>");
    }

    /** The whole file, given its main part. It has no date, so the same document gives the same bytes. */
    byte[] bytes(String title, String name, String kind, String xml) {
        declare(name, kind + ".main");
        Archive archive = new Archive()
                .add("[Content_Types].xml", template("types.xml", Map.of("types", types.toString())))
                .add("_rels/.rels", template("root.xml", Map.of("main", folder + "/" + name)))
                .add(
                        "docProps/core.xml",
                        template("core.xml", Map.of("title", UserText.xml(title), "version", Version.CURRENT)))
                .add(folder + "/" + name, part(xml))
                .add(
                        folder + "/_rels/" + name + ".rels",
                        template("relations.xml", Map.of("relations", relations.toString())));
        files.forEach(archive::add);
        return archive.bytes();
    }

    private static byte[] template(String name, Map<String, String> fields) {
        return part(Xml.template(name, fields));
    }

    private static byte[] part(String xml) {
        return Format.utf8(DECLARATION + xml);
    }
}
