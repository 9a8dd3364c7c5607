package dev.basketry.report.office;

import dev.basketry.report.document.Document;
import dev.basketry.report.format.FiguresFormat;
import dev.basketry.report.format.Format;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes a document for Word. Nothing else of it is loaded until a file is asked for. */
public final class WordFormat implements Format {
    @Override
    public String name() {
        return "docx";
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public byte[] render(Document document) {
        return new WordFile(document).bytes();
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        return Map.of("report.docx", () -> render(document));
    }

    @Override
    public List<String> warnings(Document document) {
        return FiguresFormat.shortcomings(document);
    }
}
