package dev.basketry.data.files;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.data.files.Book.Tab;
import dev.basketry.data.input.InputFile;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Reads a workbook, xlsx or xls, and finds the sheet that holds the data. Apache POI is not loaded before then. */
public final class Workbook {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

    private Workbook() {}

    /** By content, whatever the file is called. */
    public static boolean isOne(InputFile input) {
        return isZip(input) || Arrays.equals(input.start(OLD_OFFICE.length), OLD_OFFICE);
    }

    private static boolean isZip(InputFile input) {
        return Arrays.equals(input.start(ZIP.length), ZIP);
    }

    static Grid grid(InputFile input, DataOptions options) {
        String source;
        List<Row> rows;
        try (Book book = isZip(input) ? new XlsxBook(input) : new XlsBook(input)) {
            List<Tab> tabs = book.tabs();
            Tab tab = options.file().sheet().isPresent()
                    ? options.file().sheetAmong(tabs, Tab::name)
                    : withTheData(input.name(), tabs, options);
            source = tabs.size() == 1 ? input.name() : input.name() + ", sheet " + tab.name();
            rows = tab.contents().rows(Integer.MAX_VALUE);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Damage shows as whatever exception the library or a number runs into.
            throw Place.file(input.name())
                    .refusal(
                            isZip(input)
                                    ? "it is a damaged workbook, or a zip file of another kind, such as .ods or .xlsb"
                                    : "it is a workbook that is damaged, locked with a password, or older than Excel 97",
                            "Save it again as .xlsx with no password, or as CSV.");
        }
        return new Grid(source, rows);
    }

    private static Tab withTheData(String source, List<Tab> tabs, DataOptions options) throws IOException {
        List<String> complete = new ArrayList<>();
        Tab nearest = tabs.get(0);
        int best = 0;
        for (Tab tab : tabs) {
            if (tab.visible() && tabs.size() > 1) {
                int score = DataTable.score(tab.contents().rows(Headings.ROWS_SEARCHED), options);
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
            throw Place.file(source)
                    .refusal(
                            "several sheets hold data: " + String.join(", ", complete),
                            Phrase.of("Choose one with {sheet}."));
        }
        return nearest;
    }
}
