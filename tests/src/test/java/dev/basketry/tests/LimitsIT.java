package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a stated limit comes a refusal that names it, in a heap far too small for the work that was asked. */
@Tag("slow")
class LimitsIT {
    private static final String SOUND =
            "null_rate: 0.15\ntarget_rate: 0.3\ncalibration: {alpha: 0.1}\nmethods: {M: local-pp-peb}\n";

    static Stream<org.junit.jupiter.params.provider.Arguments> requests() {
        String bomb = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n"
                + IntStream.range(1, 12)
                        .mapToObj(k -> "a" + k + ": &a" + k + " " + Collections.nCopies(9, "*a" + (k - 1)) + "\n")
                        .collect(Collectors.joining());
        return Stream.of(
                        List.of(
                                "compare",
                                SOUND + "baskets: 2000000000\nsize: 1e9\nengine: {trials: 1e12}",
                                "1 to 60",
                                "1 to 100000",
                                "1 to 100000000"),
                        List.of("compare", SOUND + "baskets: 60\nsize: 100000", "limit of 1000000"),
                        List.of("compare", SOUND + "baskets: 60\nsize: 16000\nengine: exact", "simulation"),
                        List.of(
                                "size",
                                SOUND
                                        + "baskets: 3\nsample_size: {method: M, scenario: 1 active, power: 0.8, from: 9001, to: 10000}",
                                "limit of 1000000"),
                        List.of("compare", "title: " + "x".repeat(2 << 20), "1 MB"),
                        List.of("compare", "title: " + "[".repeat(500_000), "limit of 20"),
                        List.of("compare", bomb, "limit of 100000 values"),
                        List.of(
                                "tune",
                                SOUND
                                        + "baskets: 3\nsize: 9\ntune: {method: M, grid: {a: {from: 0, to: 1e12, step: 1}}}",
                                "10000 points"),
                        List.of(
                                "size",
                                SOUND
                                        + "baskets: 3\nsample_size: {method: M, scenario: 1 active, power: 0.8, from: 1, to: 99999}",
                                "1000 sizes"))
                .map(request -> org.junit.jupiter.params.provider.Arguments.of(
                        request.subList(2, request.size()), request.get(0), request.get(1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void theLimitIsNamed(List<String> limits, String command, String study, @TempDir Path folder) throws Exception {
        try (Launched run = new Launched(
                folder,
                Map.of("BASKETRY_OPTS", "-Xmx96m"),
                command,
                Files.writeString(folder.resolve("study.yaml"), study))) {
            assertThat(run.finish().refusal()).contains(limits);
        }
    }

    @Test
    void theLargestStudiesRunInASmallHeap(@TempDir Path folder) throws Exception {
        for (String shape : List.of(
                "baskets: 60\nsize: 16000\nengine: {trials: 3}",
                "baskets: 5\nsize: 100\nscenarios: {S: 0.3}\nengine: {id: simulation, trials: 500000}")) {
            try (Launched run = new Launched(
                    folder,
                    Map.of("BASKETRY_OPTS", "-Xmx96m"),
                    "compare",
                    Files.writeString(folder.resolve("study.yaml"), SOUND + shape),
                    "--format",
                    "json")) {
                assertThat(run.finish().json().at("/methods/0/engine").asText()).isEqualTo("simulation");
            }
        }
    }

    @Test
    void theLargestDataFilesAreReadIn256Megabytes(@TempDir Path folder) throws Exception {
        int patients = 99_999;
        String csv = IntStream.range(0, patients)
                .mapToObj(k -> k + ",A,PR"
                        + IntStream.range(0, 17)
                                .mapToObj(j -> "," + (17 * k + j))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "id,cohort,bor" + ",v".repeat(17) + "\n", "\n"));
        String sheet = "<row><c t='str'><v>id</v></c><c t='str'><v>cohort</v></c><c t='str'><v>response</v></c></row>"
                + IntStream.range(0, patients)
                        .mapToObj(k -> "<row><c><v>" + k + "</v></c>" + "<c><v>1</v></c>".repeat(18) + "</row>")
                        .collect(Collectors.joining());
        for (byte[] file :
                List.of(csv.getBytes(StandardCharsets.UTF_8), workbook(folder, sheet), transport(patients))) {
            assertThat(analyze(folder, file).json().at("/methods/0/baskets/0/n").intValue())
                    .isEqualTo(patients);
        }
        assertThat(analyze(folder, transport(patients + 1)).refusal()).contains("100,000 rows");
    }

    /** The rows are written by hand, in the fewest bytes, so that the most cells fit the limit on size. */
    private static byte[] workbook(Path folder, String rows) throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet();
            book.write(out);
        }
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(
                    zip.getPath("xl/worksheets/sheet1.xml"),
                    "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        }
        return Files.readAllBytes(file);
    }

    private static Basketry.Run analyze(Path folder, byte[] file) throws Exception {
        Path data = Files.write(folder.resolve("data"), file);
        try (Launched run = new Launched(
                folder,
                Map.of("BASKETRY_OPTS", "-Xmx256m"),
                "analyze",
                data,
                "--null-rate",
                0.2,
                "--method",
                "im",
                "--format",
                "json")) {
            return run.finish();
        }
    }

    /** A transport file with this many patients, in three columns of 40, 20 and 20 characters. */
    private static byte[] transport(int patients) {
        StringBuilder text = new StringBuilder();
        Consumer<String> record = line -> text.append(String.format("%-80s", line));
        String header = "HEADER RECORD*******%-8sHEADER RECORD!!!!!!!%s";
        List.of(header.formatted("LIBRARY", ""), "", "", header.formatted("MEMBER", "000000000000000001600000000140"))
                .forEach(record);
        List.of(header.formatted("DSCRPTR", ""), "SAS     ADRS", "", header.formatted("NAMESTR", "0000000003"))
                .forEach(record);
        for (String name : List.of("USUBJID", "COHORT", "AVALC")) {
            text.append(String.format("\0\2\0\0\0%c\0\0%-132s", name.equals("USUBJID") ? 40 : 20, name));
        }
        record.accept(" ".repeat(60) + String.format("%-80s", header.formatted("OBS", "")));
        IntStream.range(0, patients).forEach(k -> record.accept(String.format("%-40s%-20sPR", "P" + k, "A")));
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
