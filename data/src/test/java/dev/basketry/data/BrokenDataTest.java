package dev.basketry.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.core.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A broken file gives the clean file's counts, or a refusal that points at the break. */
class BrokenDataTest {
    private static final String COUNTS = "basket,n,responses\nLung,20,6\nSkin,12,3\nColon,9,0";
    private static final String PATIENTS = "USUBJID,COHORT,AVALC\n1,Lung,CR\n2,Lung,PD\n3,Skin,PD";
    private static final String CLEAN = "Lung 6/20, Skin 3/12, Colon 0/9";

    private static String read(byte[] file) {
        return String.join(", ", Outcome.counts(Outcome.of(file)));
    }

    private static List<Problem> problems(byte[] file) {
        Outcome outcome = Outcome.of(file);
        assertThat(outcome.read()).as(new String(file, StandardCharsets.UTF_8)).isEmpty();
        return outcome.problems();
    }

    private static String[][] cells(String table) {
        return table.lines().map(line -> line.split(",", -1)).toArray(String[][]::new);
    }

    private static byte[] text(String[][] cells, String separator, String end) {
        return Stream.of(cells)
                .map(row -> String.join(separator, row) + end)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] workbook(boolean xlsx, String[][] cells, Consumer<Sheet> edit) throws IOException {
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            Sheet sheet = book.createSheet();
            for (int row = 0; row < cells.length; row++) {
                sheet.createRow(row);
                for (int column = 0; column < cells[row].length; column++) {
                    Cell cell = sheet.getRow(row).createCell(column);
                    if (cells[row][column].matches("\\d+")) {
                        cell.setCellValue(Double.parseDouble(cells[row][column]));
                    } else {
                        cell.setCellValue(cells[row][column]);
                    }
                }
            }
            edit.accept(sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    @Test
    void whatChangesNoValueChangesNoCount() {
        List<String> wrappings = List.of("%s", " %s", "%s ", "\"%s\"", "%s\u00A0", "\u200B%s");
        SplittableRandom random = new SplittableRandom(4);
        for (int k = 0; k < 300; k++) {
            boolean patients = random.nextBoolean();
            String[][] cells = cells(patients ? PATIENTS : COUNTS);
            for (String[] row : cells) {
                Arrays.setAll(
                        row,
                        column ->
                                wrappings.get(random.nextInt(wrappings.size())).formatted(row[column]));
            }
            byte[] file = text(
                    cells,
                    List.of(",", ";", "\t", "|").get(random.nextInt(4)),
                    List.of("\n", "\r\n", "\r", "\n\n").get(random.nextInt(4)));
            assertThat(read(file))
                    .as(new String(file, StandardCharsets.UTF_8))
                    .isEqualTo(patients ? "Lung 1/2, Skin 0/1" : CLEAN);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-1", "2.5", "1.000", "99999999999", "1e99", "NaN", "x", "3x", "<5", "=", "2025-03-04", "1 2"
            })
    void whatIsNoCountIsRefusedAtItsRow(String junk) throws IOException {
        for (int row = 1; row <= 3; row++) {
            for (int column = 1; column <= 2; column++) {
                String[][] cells = cells(COUNTS);
                cells[row][column] = junk;
                for (byte[] file : List.of(
                        text(cells, ",", "\n"),
                        workbook(true, cells, sheet -> {}),
                        workbook(false, cells, sheet -> {}))) {
                    assertThat(problems(file))
                            .extracting(problem -> problem.place().line().orElse(0))
                            .containsOnly(row + 1);
                }
            }
        }
    }

    @Test
    void aDamagedWorkbookIsRefusedUnlessItsPartsAreWhole() throws IOException {
        byte[] file = workbook(true, cells(COUNTS), sheet -> {});
        SplittableRandom random = new SplittableRandom(4);
        for (int k = 0; k < 300; k++) {
            byte[] damaged = file.clone();
            damaged[random.nextInt(4, file.length)] ^= (byte) (1 << random.nextInt(8));
            Outcome outcome = Outcome.of(damaged);
            if (outcome.isRefused()) {
                assertThat(outcome.refusal()).contains("damaged");
            } else {
                assertThat(String.join(", ", Outcome.counts(outcome))).isEqualTo(CLEAN);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookThatIsCutShortIsRefused(boolean xlsx) throws IOException {
        byte[] file = workbook(xlsx, cells(COUNTS), sheet -> {});
        assertThat(read(file)).isEqualTo(CLEAN);
        assertThat(problems(Arrays.copyOf(file, file.length / 2)))
                .singleElement()
                .asString()
                .contains("damaged");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eitherKindOfWorkbookIsReadAsItLooks(boolean xlsx) throws IOException {
        assertThat(read(workbook(xlsx, cells(COUNTS), sheet -> {
                    Workbook book = sheet.getWorkbook();
                    Font raised = book.createFont();
                    raised.setTypeOffset(Font.SS_SUPER);
                    RichTextString footnoted = book.getCreationHelper().createRichTextString("201");
                    footnoted.applyFont(2, 3, raised);
                    sheet.getRow(1).getCell(1).setCellValue(footnoted);
                    Font struck = book.createFont();
                    struck.setStrikeout(true);
                    CellStyle withdrawn = book.createCellStyle();
                    withdrawn.setFont(struck);
                    sheet.getRow(2).forEach(cell -> cell.setCellStyle(withdrawn));
                })))
                .isEqualTo("Lung 6/20, Colon 0/9");
        assertThat(read(workbook(
                        xlsx,
                        cells(PATIENTS.replace("2,Lung", "2,")),
                        sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("B2:B3")))))
                .isEqualTo("Lung 1/2, Skin 0/1");
    }

    @ParameterizedTest
    @CsvSource({"true, d-mmm, a date", "false, d-mmm, a date", "true, 0%, 2000%", "false, 0%, 2000%"})
    void aDateOrAPercentageIsNoCount(boolean xlsx, String format, String cause) throws IOException {
        assertThat(problems(workbook(xlsx, cells(COUNTS), sheet -> {
                    CellStyle style = sheet.getWorkbook().createCellStyle();
                    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
                    sheet.getRow(1).getCell(1).setCellStyle(style);
                })))
                .singleElement()
                .asString()
                .contains("row 2", cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hiddenRowsAreAChoice(boolean xlsx) throws IOException {
        byte[] file = workbook(xlsx, cells(COUNTS), sheet -> sheet.getRow(2).setZeroHeight(true));
        assertThat(Outcome.of(file).refusal()).contains("hides row 3", "--hidden-rows read", "--hidden-rows skip");
        assertThat(Outcome.counts(Outcome.of(file, "--hidden-rows", "read")))
                .containsExactly("Lung 6/20", "Skin 3/12", "Colon 0/9");
        assertThat(Outcome.counts(Outcome.of(file, "--hidden-rows", "skip"))).containsExactly("Lung 6/20", "Colon 0/9");
    }
}
