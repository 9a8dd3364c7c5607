package dev.basketry.tests;

import static dev.basketry.tests.Report.NAMES;
import static dev.basketry.tests.Report.STUDY;
import static dev.basketry.tests.Report.TWELVE;
import static dev.basketry.tests.Report.printed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Word file, as Apache POI reads it. */
class WordTest {
    private static final int TEXT_WIDTH = 9360; // twips

    @TempDir
    Path folder;

    private static XWPFDocument open(Report report) throws IOException {
        return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(report.beside("report.docx"))));
    }

    private static List<String> styled(XWPFDocument word, String style) {
        return word.getParagraphs().stream()
                .filter(paragraph -> style.equals(paragraph.getStyle()))
                .map(XWPFParagraph::getText)
                .toList();
    }

    /** The cells of each row of each table, joined by bars. */
    private static List<String> rows(XWPFDocument word) {
        return word.getTables().stream()
                .flatMap(table -> table.getRows().stream())
                .map(row ->
                        row.getTableCells().stream().map(XWPFTableCell::getText).collect(Collectors.joining("|")))
                .toList();
    }

    private static List<XWPFRun> runs(XWPFDocument word) {
        return Stream.concat(
                        word.getParagraphs().stream(),
                        word.getTables().stream()
                                .flatMap(table -> table.getRows().stream())
                                .flatMap(row -> row.getTableCells().stream())
                                .flatMap(cell -> cell.getParagraphs().stream()))
                .flatMap(paragraph -> paragraph.getRuns().stream())
                .toList();
    }

    static void assertValid(XmlObject part) {
        List<XmlError> errors = new ArrayList<>();
        part.validate(new XmlOptions().setErrorListener(errors));
        assertThat(errors.stream().map(XmlError::getMessage).distinct()).isEmpty();
    }

    private static void assertSound(XWPFDocument word) throws Exception {
        assertValid(word.getDocument());
        assertValid(word.getStyle());
        assertThat(word.getParagraphs()).allMatch(paragraph -> word.getStyles().styleExist(paragraph.getStyle()));
        for (XWPFTable table : word.getTables()) {
            assertThat(table.getRow(0).isRepeatHeader()).isTrue();
            assertThat(table.getRows()).allMatch(XWPFTableRow::isCantSplitRow);
            assertThat(table.getCTTbl().getTblGrid().getGridColList().stream()
                            .map(column -> Integer.valueOf(column.getW().toString()))
                            .toList())
                    .allMatch(width -> width > 250)
                    .satisfies(widths -> assertThat(
                                    widths.stream().mapToInt(width -> width).sum())
                            .isBetween(TEXT_WIDTH - 30, TEXT_WIDTH));
        }
        assertThat(runs(word).stream()
                        .flatMap(run -> run.getEmbeddedPictures().stream())
                        .toList())
                .hasSize((int) styled(word, "Caption").stream()
                        .filter(text -> text.startsWith("Figure "))
                        .count())
                .isNotEmpty()
                .allSatisfy(picture -> {
                    assertThat(picture.getDescription()).hasSizeGreaterThan(40);
                    assertThat(picture.getWidth()).isLessThan(TEXT_WIDTH / 20.0 + 0.1);
                    assertThat(picture.getDepth()).isLessThan(600);
                    assertThat(picture.getPictureData().suggestFileExtension()).isEqualTo("png");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "plan", "tune", "size", "analyze"})
    void itIsValidRepeatsAndHoldsWhatTheReportDoes(String command) throws Exception {
        Report report = Report.of(folder, command, STUDY);
        try (XWPFDocument word = open(report)) {
            assertSound(word);
            assertThat(word.getDocument().xmlText()).doesNotContain("study.yaml", "basketry " + command);
            assertThat(styled(word, "Title")).containsExactly("<b>Trial</b> & <!--<script>");
            assertThat(String.join(" ", styled(word, "BlockText"))).isEqualTo(report.answer());
            assertThat(styled(word, "Heading1")).containsAll(report.find("<h2 id=\"part-\\d+\">(.*?)</h2>"));
            assertThat(styled(word, "Caption"))
                    .containsAll(report.find("<caption><b>(Table \\d+\\.</b>[^<]*)").stream()
                            .map(text -> text.replace(".</b>", "."))
                            .toList());
            assertThat(word.getFooterList().get(0).getText())
                    .contains("Basketry " + report.result().get("version").asText(), "Page")
                    .doesNotContain("study.yaml");
            assertThat(rows(word)).anyMatch(row -> row.matches("Study file\\|SHA-256 \\p{XDigit}{64}"));
        }
        Report again = Report.of(folder, command, STUDY, "--threads", 1);
        for (String file : List.of("report.docx", "results.xlsx")) {
            assertThat(again.beside(file)).hasSameBinaryContentAs(report.beside(file));
        }
    }

    @Test
    void aPlanHoldsTheFiguresOfItsJson() throws IOException {
        Report plan = Report.of(folder, "plan", STUDY);
        JsonNode compared = Report.of(folder, "compare", STUDY).result();
        try (XWPFDocument word = open(plan)) {
            List<String> rows = rows(word);
            for (JsonNode method : compared.get("methods")) {
                String label = method.get("label").asText() + "|";
                for (JsonNode scenario : method.get("scenarios")) {
                    String rates = scenario.get("rejection")
                            .valueStream()
                            .map(Report::printed)
                            .collect(Collectors.joining("|"));
                    assertThat(rows).anyMatch(row -> row.startsWith(label + rates));
                }
            }
            for (JsonNode method : plan.result().get("methods")) {
                assertThat(rows).anyMatch(row -> row.startsWith("Thyroid|" + printed(method.at("/cutoffs/2")) + "|"));
                JsonNode curve = method.at("/power_curves/2");
                String atTheTarget = Stream.of("others_null", "others_target", "all_alike")
                        .map(others -> printed(curve.get(others).get(45)))
                        .collect(Collectors.joining("|"));
                assertThat(rows).anyMatch(row -> row.startsWith("Thyroid|0.45|" + atTheTarget));
                for (JsonNode worst : method.get("worst_case")) {
                    assertThat(rows)
                            .anyMatch(row -> row.contains(String.format(
                                    Locale.ROOT, "|%.4f|", worst.get("error").doubleValue())));
                }
            }
            assertThat(styled(word, "Bibliography")).anyMatch(source -> source.contains("doi:10.1002/bimj.70069"));
            assertThat(styled(word, "ListBullet")).isNotEmpty();
        }
    }

    @Test
    void anAnalysisHoldsTheFiguresOfItsJson() throws IOException {
        Report report = Report.of(folder, "analyze", STUDY);
        try (XWPFDocument word = open(report)) {
            for (JsonNode method : report.result().get("methods")) {
                for (JsonNode basket : method.get("baskets")) {
                    assertThat(rows(word))
                            .anyMatch(row -> row.startsWith(basket.get("name").asText() + "|")
                                    && Stream.of("mean", "lower", "upper")
                                            .allMatch(key -> row.contains(printed(basket.get(key)))));
                }
            }
        }
    }

    @Test
    void twelveBasketsInOtherScriptsFitThePage() throws Exception {
        try (XWPFDocument word = open(Report.of(folder, "plan", TWELVE))) {
            assertSound(word);
            assertThat(styled(word, "Title").get(0)).matches("A bell  , a lone half . and  ");
            try (XWPFDocument wide =
                    open(Report.of(Files.createDirectory(folder.resolve("wide")), "compare", TWELVE))) {
                assertSound(wide);
                assertThat(styled(wide, "Caption")).anyMatch(caption -> caption.contains(", continued"));
            }
            assertThat(rows(word).stream().map(row -> row.substring(0, row.indexOf('|'))))
                    .containsAll(NAMES);
            assertThat(runs(word).stream()
                            .filter(run -> run.getCTR().isSetRPr()
                                    && run.getCTR().getRPr().sizeOfRtlArray() > 0)
                            .map(XWPFRun::text)
                            .distinct())
                    .containsExactly(NAMES.get(1), NAMES.get(2));
        }
    }

    @Test
    void itIsPrintedToAFileAndNeverToAScreen() throws IOException {
        Path study = Basketry.example("start.yaml");
        assertThat(Report.run(folder, "compare", study).beside("report.docx"))
                .hasBinaryContent(Basketry.bytes("compare", study, "--format", "docx"));
        assertThat(Basketry.run("compare", study, "--format", "docx").refusal())
                .contains("docx is not text", "--out DIR");
    }

    @Test
    void aProtocolHasEquationsAndEndsWithItsWarnings() throws Exception {
        String study = STUDY.replace("null_rate: 0.15", "null_rate: [0.15, 0.15, 0.2]")
                .replace("IM: im,", "IM: im, BMA: bma, CBHM: cbhm, JSD: jsd,")
                .replace("a: 1}", "a: [1, 0.5, 1]}");
        Report plan = Report.of(folder, "plan", study);
        try (XWPFDocument word = open(plan)) {
            assertSound(word);
            assertThat(word.getParagraphs().stream().filter(paragraph -> "Equation".equals(paragraph.getStyle())))
                    .hasSize(plan.find("(<math[^>]* display=)").size())
                    .isNotEmpty()
                    .allMatch(paragraph -> paragraph.getCTP().sizeOfOMathParaArray() == 1);
            assertThat(word.getDocument().xmlText()).contains("<m:f>", "<m:nary>", "<m:sSub>", "<m:acc>", "<m:limLow>");
            assertThat(rows(word)).contains("{a|b} {{title}} $1|0.5", Report.HOSTILE + ", Thyroid|1");
            assertThat(styled(word, "Heading1")).endsWith("Warnings", "How this document was made");
        }
        try (XWPFDocument word = open(Report.of(folder, "compare", study))) {
            assertThat(styled(word, "Heading1")).startsWith("Warnings");
        }
    }
}
