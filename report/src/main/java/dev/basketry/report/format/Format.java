package dev.basketry.report.format;

import dev.basketry.report.document.Document;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Renders any document. A new format implements this, and is bound beside the others. */
public interface Format {
    /** What users call it. */
    String name();

    /** Its main file. Text is in UTF-8. */
    byte[] render(Document document);

    /** Its main file as it is saved, where that differs from what is printed. */
    default byte[] renderFile(Document document) {
        return render(document);
    }

    /** What it adds to a folder of results, by file name, which may start with a folder. Each is made only if it is asked for. */
    default Map<String, Supplier<byte[]>> files(Document document) {
        return Map.of();
    }

    /** What its files lack on this machine. */
    default List<String> warnings(Document document) {
        return List.of();
    }

    /** Whether a terminal can show its main file. */
    default boolean isText() {
        return true;
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
