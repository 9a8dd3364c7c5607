package dev.basketry.report.office;

import dev.basketry.report.document.Document;
import dev.basketry.report.format.Format;
import java.util.Map;
import java.util.function.Supplier;

/** Writes all of a document's tables and sheets as one workbook. */
public final class ExcelFormat implements Format {
    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public boolean isText() {
        return false;
    }

    @Override
    public byte[] render(Document document) {
        return new ExcelFile(document).bytes();
    }

    @Override
    public Map<String, Supplier<byte[]>> files(Document document) {
        return Map.of("results.xlsx", () -> render(document));
    }
}
