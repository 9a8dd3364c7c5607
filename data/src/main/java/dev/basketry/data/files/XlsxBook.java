package dev.basketry.data.files;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import dev.basketry.core.Place;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx workbook. POI opens the package, and the cells are streamed from its parts: POI's own model refuses strict
 * workbooks and ISO dates, and takes a kilobyte for each cell. A formula counts as the value that was saved with it.
 */
final class XlsxBook implements Book {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;

    private final String source;
    private final XlsxText texts;
    private final OPCPackage parts;
    private final CellStyles styles = new CellStyles();
    private final List<RichText> strings = new ArrayList<>();
    /** Whether its writer could not calculate. Some such programs save 0 for every formula. */
    private boolean awaitsCalculation;

    private boolean countsFrom1904;

    XlsxBook(InputFile input) throws IOException {
        source = input.name();
        texts = new XlsxText(source);
        ZipFile zip = ZipFile.builder().setByteArray(input.bytes()).get();
        long room = MAX_UNPACKED_BYTES;
        // The sizes that a zip file states need not be true, and the library does not check its sums.

        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            CRC32 sum = new CRC32();
            try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
                room -= IOUtils.skip(in, room + 1);
            }
            if (room < 0) {
                throw Place.file(source)
                        .refusal(
                                "it unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MB",
                                "Save the one sheet that holds the data, as .xlsx or as CSV.");
            }
            if (sum.getValue() != entry.getCrc()) {
                throw new IOException("a part is damaged");
            }
        }
        try {
            parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    @Override
    public List<Tab> tabs() throws IOException {
        Map<String, PackagePart> sheets = new HashMap<>();
        PackagePart main = parts.getPart(Streams.stream(parts.getRelationships())
                .filter(link -> kind(link).equals("officeDocument"))
                .findFirst()
                .orElseThrow());
        try {
            for (PackageRelationship link : main.getRelationships()) {
                switch (kind(link)) {
                    case "worksheet" -> sheets.put(link.getId(), main.getRelatedPart(link));
                    case "styles" -> Elements.read(main.getRelatedPart(link), styles::visit, () -> false);
                    case "sharedStrings" -> Elements.read(main.getRelatedPart(link), this::string, () -> false);
                    default -> {}
                }
            }
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
        List<Tab> tabs = new ArrayList<>();
        Elements.read(
                main,
                xml -> {
                    switch (xml.getLocalName()) {
                        case "calcPr" -> awaitsCalculation = Elements.isTrue(xml, "fullCalcOnLoad");
                        case "workbookPr" -> countsFrom1904 |= Elements.isTrue(xml, "date1904");
                        case "sheet" ->
                            Optional.ofNullable(sheets.remove(Elements.attribute(xml, "id")))
                                    .ifPresent(part -> tabs.add(new Tab(
                                            Elements.attribute(xml, "name"),
                                            Elements.attribute(xml, "state").matches("|visible"),
                                            most -> new SheetReader().read(part, most))));
                        default -> {}
                    }
                },
                () -> false);
        return tabs;
    }

    /** The last word of its type, which strict workbooks share. */
    private static String kind(PackageRelationship link) {
        return link.getRelationshipType().replaceFirst(".*/", "");
    }

    private void string(XMLStreamReader xml) throws XMLStreamException {
        if (strings.size() > Rows.MAX_CELLS) {
            throw Rows.tooLarge(source);
        }
        if (xml.getLocalName().equals("si")) {
            strings.add(texts.rich(xml));
        }
    }

    @Override
    public void close() {
        parts.revert();
    }

    /** The numbers of rows and the addresses of cells are optional, so it counts them. */
    private final class SheetReader {
        private final SheetRows rows = new SheetRows(source);
        private int number;
        private int column;
        private boolean formula;
        private @Nullable RichText saved;

        List<Row> read(PackagePart part, int most) throws IOException {
            Elements.read(
                    part,
                    xml -> {
                        switch (xml.getLocalName()) {
                            case "row" -> row(xml);
                            case "mergeCell" -> rows.merge(CellRangeAddress.valueOf(Elements.attribute(xml, "ref")));
                            default -> {}
                        }
                    },
                    () -> rows.list().size() >= most);
            return rows.list();
        }

        private void row(XMLStreamReader xml) throws XMLStreamException {
            number = Math.max(Elements.number(xml, "r"), number + 1);
            boolean hidden = Elements.isTrue(xml, "hidden");
            column = -1;
            Elements.inside(xml, child -> {
                if (child.getLocalName().equals("c")) {
                    cell(child);
                }
            });
            rows.endRow(number, hidden);
        }

        private void cell(XMLStreamReader xml) throws XMLStreamException {
            String letters = CharMatcher.inRange('0', '9').trimTrailingFrom(Elements.attribute(xml, "r"));
            column = letters.isEmpty() ? column + 1 : CellReference.convertColStringToIndex(letters);
            String type = Elements.attribute(xml, "t");
            CellLook look = styles.get(Elements.number(xml, "s"));
            formula = false;
            saved = null;
            Elements.inside(xml, child -> {
                switch (child.getLocalName()) {
                    case "f" -> formula = true;
                    case "v" -> saved = RichText.of(texts.plain(child));
                    case "is" -> saved = texts.rich(child);
                    default -> {}
                }
            });
            rows.cell(column, value(type, look), look);
        }

        private RichText value(String type, CellLook look) {
            if (saved == null || saved.text().isEmpty()) {
                // A formula whose result is text may have saved an empty one.
                boolean emptyResult = saved != null && !type.isEmpty() && !type.equals("n");
                return RichText.of(formula && !emptyResult ? CellValues.NO_VALUE : "");
            }
            String text = saved.text().strip();
            return switch (type) {
                case "s" -> strings.get(Integer.parseInt(text));
                case "str", "inlineStr" -> saved;
                case "e" -> RichText.of(CellValues.NO_VALUE);
                case "b" -> RichText.of(String.valueOf(text.equals("1") || text.equals("true")));
                case "d" -> RichText.of(text.replaceFirst("T.*", ""));
                default ->
                    awaitsCalculation && formula && Double.parseDouble(text) == 0
                            ? RichText.of(CellValues.NO_VALUE)
                            : look.number(Double.parseDouble(text), countsFrom1904);
            };
        }
    }
}
