package dev.basketry.tests;

import static dev.basketry.tests.Report.NAMES;
import static dev.basketry.tests.Report.STUDY;
import static dev.basketry.tests.Report.TWELVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbook as Apache POI reads it, and the tables as CSV. */
class ExcelTest {
    @TempDir
    Path folder;

    private static XSSFWorkbook open(Report report) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(report.beside("results.xlsx"))));
    }

    private static List<List<String>> csv(Path file) throws IOException {
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            return reader.stream()
                    .map(record -> record.getFields().stream()
                            .map(field -> field.replaceFirst("^'", ""))
                            .toList())
                    .toList();
        }
    }

    private static List<Cell> cells(Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cells::add));
        return cells;
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "plan", "tune", "size", "analyze"})
    void eachTableIsACsvFileAndASheetThatShowsTheSame(String command) throws IOException {
        Report report = Report.of(folder, command, STUDY);
        List<String> tables = report.filesIn("tables");
        assertThat(tables)
                .hasSameSizeAs(report.find("<caption><b>Table (\\d+)\\."))
                .allMatch(name -> name.matches("\\d\\d[a-z0-9-]*\\.csv"));
        DataFormatter shown = new DataFormatter(Locale.ROOT);
        try (XSSFWorkbook workbook = open(report)) {
            for (int k = 0; k < tables.size(); k++) {
                XSSFSheet sheet = workbook.getSheetAt(k + 1);
                WordTest.assertValid(sheet.getCTWorksheet());
                List<List<String>> rows = csv(report.beside("tables/" + tables.get(k)));
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        Cell cell = sheet.getRow(row).getCell(column);
                        String text = rows.get(row).get(column);
                        assertThat(shown.formatCellValue(cell)).isEqualTo(text);
                        if (row > 0 && text.matches("0\\.\\d{3}")) {
                            assertThat(cell.getCellType())
                                    .as("%s in %s", text, tables.get(k))
                                    .isEqualTo(CellType.NUMERIC);
                        }
                    }
                }
            }
            WordTest.assertValid(workbook.getSheetAt(0).getCTWorksheet());
            WordTest.assertValid(workbook.getCTWorkbook());
            WordTest.assertValid(workbook.getStylesSource().getCTStylesheet());
            assertThat(workbook.getSheetAt(0).getHyperlinkList()).hasSize(workbook.getNumberOfSheets() - 1);
        }
    }

    @Test
    void aTidySheetHoldsTheJsonsFiguresToTheLastDigit() throws IOException {
        Report report = Report.of(folder, "compare", STUDY);
        int column = csv(report.beside("summary.csv")).get(0).indexOf("bwer_max");
        try (XSSFWorkbook workbook = open(report)) {
            for (int m = 0; m < 2; m++) {
                assertThat(workbook.getSheet("summary")
                                .getRow(m + 1)
                                .getCell(column)
                                .getNumericCellValue())
                        .isEqualTo(report.result()
                                .at("/methods/" + m + "/summary/bwer_max")
                                .doubleValue());
            }
            assertThat(workbook.getSheet("results").getLastRowNum() + 1)
                    .isEqualTo(csv(report.beside("results.csv")).size());
        }
    }

    @Test
    void usersTextStaysText() throws IOException {
        Report report = Report.of(folder, "plan", TWELVE);
        try (XSSFWorkbook workbook = open(report)) {
            for (Sheet sheet : workbook) {
                assertThat(cells(sheet)).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
                Cell first = sheet.getRow(0).getCell(0);
                if (first != null && first.getStringCellValue().matches("(?i)basket|method")) {
                    assertThat(cells(sheet))
                            .filteredOn(cell -> cell.getColumnIndex() == 0)
                            .allMatch(cell -> cell.getCellType() == CellType.STRING);
                }
            }
            assertThat(cells(workbook.getSheet("cutoffs")).stream()
                            .filter(cell -> cell.getColumnIndex() == 1
                                    && cell.getCellStyle().getDataFormatString().equals("@"))
                            .map(Cell::getStringCellValue))
                    .containsAll(NAMES);
        }
        assertThat(report.beside("tables/" + report.filesIn("tables").get(0)))
                .content(StandardCharsets.UTF_8)
                .contains("\n'=1+1,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Лёгкое", "肺癌", "Schilddrüse"})
    void aCsvFileHasAByteOrderMarkWhereExcelNeedsOne(String name) throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "basket,n,responses\n" + name + ",10,4\nB,10,1\n");
        Path out = folder.resolve("out");
        String printed = Basketry.run("analyze", data, "--null-rate", 0.15, "--format", "csv", "--out", out)
                .out();
        assertThat(printed).startsWith("method,").contains(name);
        assertThat(Files.readString(out.resolve("results.csv"))).isEqualTo("\uFEFF" + printed);
        try (Stream<Path> tables = Files.list(out.resolve("tables"))) {
            assertThat(tables.map(table -> contentOf(table.toFile(), StandardCharsets.UTF_8)))
                    .filteredOn(text -> text.contains(name))
                    .isNotEmpty()
                    .allMatch(text -> text.startsWith("\uFEFF"));
        }

        Matcher copy = Pattern.compile("download=\"counts.csv\" href=\"[^,]*,([^\"]*)")
                .matcher(Files.readString(out.resolve("report.html")));
        assertThat(copy.find()).isTrue();
        Path counts =
                Files.write(folder.resolve("counts.csv"), Base64.getDecoder().decode(copy.group(1)));
        assertThat(Files.readString(counts)).startsWith("\uFEFFbasket,");
        assertThat(Basketry.run("analyze", counts, "--null-rate", 0.15, "--format", "csv")
                        .out())
                .isEqualTo(printed);
    }
}
