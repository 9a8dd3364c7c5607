package dev.basketry.tasks.data.files;

import dev.basketry.core.InvalidInputException;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.data.DataOptions;
import dev.basketry.tasks.data.table.DataTable;
import dev.basketry.tasks.data.table.Headings;
import dev.basketry.tasks.data.table.Row;
import dev.basketry.tasks.input.InputFile;
import dev.basketry.tasks.input.Place;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an xlsx workbook, strict or not, and finds the sheet that holds the data. */
public final class Workbook {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

    private record Tab(String name, String part, boolean visible) {}

    private final InputFile input;
    private final DataOptions options;
    private final List<Tab> tabs = new ArrayList<>();
    private boolean awaitsCalculation;
    private boolean countsFrom1904;

    public Workbook(InputFile input, DataOptions options) {
        this.input = input;
        this.options = options;
    }

    /** By content, whatever the file is called. */
    public static boolean isOne(InputFile input) {
        if (Arrays.equals(input.start(OLD_OFFICE.length), OLD_OFFICE)) {
            throw Place.file(input.name())
                    .refusal(
                            "it is an old .xls workbook, or one locked with a password",
                            "Save it as .xlsx with no password, or as CSV.");
        }
        return Arrays.equals(input.start(ZIP.length), ZIP);
    }

    public DataTable table() {
        String source;
        List<Row> rows;
        try (WorkbookParts parts = new WorkbookParts(input.name(), input.bytes())) {
            SheetReader.Book book = open(parts);
            Tab tab = choose(parts, book);
            source = tabs.size() == 1 ? input.name() : input.name() + ", sheet " + tab.name();
            rows = new SheetReader(book).read(parts, tab.part(), Integer.MAX_VALUE);
        } catch (InvalidInputException | RefusedException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Damage shows as whatever exception the parser or a number runs into.
            throw Place.file(input.name())
                    .refusal(
                            "it is a damaged workbook, or a zip file of another kind, such as .ods or .xlsb",
                            "Save it again as .xlsx, or as CSV.");
        }
        return DataTable.of(source, rows, options);
    }

    private SheetReader.Book open(WorkbookParts parts) throws IOException {
        String main = part(parts.links(""), "officeDocument", "xl/workbook.xml");
        List<WorkbookParts.Link> links = parts.links(main);
        Map<String, String> sheets = new HashMap<>();
        links.stream()
                .filter(link -> link.kind().equals("worksheet"))
                .forEach(link -> sheets.put(link.id(), link.part()));
        parts.read(main, xml -> {
            switch (xml.getLocalName()) {
                case "calcPr" -> awaitsCalculation = WorkbookParts.isTrue(xml, "fullCalcOnLoad");
                case "workbookPr" -> countsFrom1904 |= WorkbookParts.isTrue(xml, "date1904");
                case "sheet" ->
                    Optional.ofNullable(sheets.remove(WorkbookParts.attribute(xml, "id")))
                            .ifPresent(part -> tabs.add(new Tab(
                                    WorkbookParts.attribute(xml, "name"),
                                    part,
                                    WorkbookParts.attribute(xml, "state").matches("|visible"))));
                default -> {}
            }
        });
        CellStyles styles = new CellStyles();
        String stylesPart = part(links, "styles", "xl/styles.xml");
        if (parts.has(stylesPart)) {
            parts.read(stylesPart, styles::visit);
        }
        List<RichText> strings = new ArrayList<>();
        String stringsPart = part(links, "sharedStrings", "xl/sharedStrings.xml");
        if (parts.has(stringsPart)) {
            parts.read(stringsPart, xml -> {
                if (strings.size() > Rows.MAX_CELLS) {
                    throw Rows.tooLarge(input.name());
                }
                if (xml.getLocalName().equals("si")) {
                    strings.add(RichText.read(input.name(), xml));
                }
            });
        }
        LocalDate dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return new SheetReader.Book(input.name(), strings, styles, dayZero, awaitsCalculation);
    }

    private static String part(List<WorkbookParts.Link> links, String kind, String usual) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(WorkbookParts.Link::part)
                .findFirst()
                .orElse(usual);
    }

    private Tab choose(WorkbookParts parts, SheetReader.Book book) throws IOException {
        if (options.file().sheet().isPresent()) {
            return options.file().sheetAmong(tabs, Tab::name);
        }
        List<String> complete = new ArrayList<>();
        Tab nearest = tabs.get(0);
        int best = 0;
        for (Tab tab : tabs) {
            if (tab.visible() && tabs.size() > 1) {
                List<Row> rows = new SheetReader(book).read(parts, tab.part(), Headings.ROWS_SEARCHED);
                int score = DataTable.score(rows, options);
                if (score == Headings.COMPLETE) {
                    complete.add(tab.name());
                }
                if (score > best) {
                    best = score;
                    nearest = tab;
                }
            }
        }
        if (complete.size() > 1) {
            throw Place.file(input.name())
                    .refusal("several sheets hold data: " + String.join(", ", complete), "Choose one with --sheet.");
        }
        return nearest;
    }
}
