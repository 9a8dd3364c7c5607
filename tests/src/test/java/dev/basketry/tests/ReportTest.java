package dev.basketry.tests;

import static dev.basketry.tests.Report.HOSTILE;
import static dev.basketry.tests.Report.STUDY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a report holds, read without a browser. {@link ReportIT} opens it in one. */
class ReportTest {
    private static final String COMMAND = "<pre class=\"command\"><code>(.*?)</code>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"compare", "plan", "tune", "size", "analyze"})
    void aReportStandsAloneRepeatsAndKeepsTextAsText(String command) throws Exception {
        Report report = Report.of(folder, command, STUDY);
        Report elsewhere = Report.of(folder, command, STUDY, "--threads", 1, "--format=csv");
        assertThat(elsewhere.file()).hasSameBinaryContentAs(report.file());
        assertThat(report.html().contains(folder.toString()))
                .as("it names a folder")
                .isFalse();

        assertThat(Stream.of(HOSTILE, "<b>Trial", "<!--<script>", "<i>none", "<u>PP")
                        .filter(report.html()::contains))
                .isEmpty();
        assertThat(report.find("<h1>(.*?)</h1>")).containsExactly("<b>Trial</b> & <!--<script>");
        assertThat(report.find("<p>(The trial enrols .*?)</p>")).anyMatch(text -> text.contains("Beta(0.15, 0.85)"));

        assertThat(report.find("Content-Security-Policy\" content=\"(.*?)\"").get(0))
                .matches(
                        "default-src 'none'; script-src( 'sha256-[^']+')+; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'");
        assertThat(report.find(" (?:href|src)=\"(.*?)\""))
                .allMatch(link -> link.startsWith("#") || link.startsWith("data:"));

        assertThat(report.find("<h3>(\\w[^<]*)</h3>"))
                .containsAll(
                        command.equals("plan")
                                ? List.of("Baskets and hypotheses", "Method IM", "Precision")
                                : List.of("Design and priors", "Models", "Precision"));
        assertThat(report.find("<th scope=\"row\"[^>]*>(.*?)</th>"))
                .contains("Type I error", "P(p > p0)", HOSTILE, "{a|b} {{title}} $1");
        assertThat(report.withoutScripts())
                .contains(
                        "<td>Basketry " + report.result().get("version").asText() + "</td>",
                        sha256(STUDY.getBytes(UTF_8)));
        assertThat(report.find("<pre><code>(.*?)</code>")).contains(STUDY);
    }

    @Test
    void thePageAloneReproducesAComparison() throws IOException {
        Report report = Report.pipe(
                folder,
                STUDY.getBytes(UTF_8),
                "compare",
                "--engine=simulation",
                "--trials",
                300,
                "-",
                "--seed",
                42,
                "--only",
                "IM");
        assertThat(report.find(COMMAND))
                .containsExactly(
                        "basketry compare - --only IM --engine simulation --trials 300 --seed 42",
                        "basketry compare study.yaml --only IM --engine simulation --trials 300 --seed 42");
        assertThat(report.find("Seed</th><td>(.*?)</td>")).containsExactly("42");
        assertThat(again(report).result().get("methods"))
                .isEqualTo(report.result().get("methods"));
    }

    @Test
    void thePageAloneReproducesAnAnalysisAndHoldsNoPatient() throws Exception {
        Path patients = Basketry.example("start-adrs.csv");
        Report report = Report.run(
                folder,
                "analyze",
                patients,
                "--study",
                Basketry.example("start.yaml"),
                "--where",
                "PARAMCD=CBOR",
                "--where",
                "FASFL=Y",
                "--basket-column",
                "COHORT",
                "--status",
                "Colon=stopped",
                "--status",
                "Lung=complete",
                "--sensitivity");
        assertThat(report.withoutScripts())
                .contains(sha256(Files.readAllBytes(patients)))
                .doesNotContain("INV-0");
        assertThat(report.find(COMMAND).get(0))
                .contains(
                        "start-adrs.csv --study start.yaml",
                        "--basket-column COHORT --where PARAMCD=CBOR --where FASFL=Y");
        assertThat(again(report).result().get("methods"))
                .isEqualTo(report.result().get("methods"));
    }

    @Test
    void usersTextStaysTextInTheCommandAndInTheCounts() throws IOException {
        Report report = Report.analysis(
                folder,
                "basket,n,responses\n=A,9,2\nB,9,4\n",
                "{baskets: [\"=A\", B], size: 9, null_rate: 0.1, target_rate: 0.3, methods: {\"it's $(x)\": {id: im, cutoff: 0.9}}}",
                "--only",
                "it's $(x)");
        assertThat(report.find(COMMAND).get(0)).endsWith("--only 'it'\\''s $(x)'");
        assertThat(report.find("<pre><code>(.*?)</code>").get(0)).contains("\n'=A,9,2");
        assertThat(report.withoutScripts()).contains("has an apostrophe before it");
    }

    @Test
    void pluginJarsAreListedWithTheirHashes() throws Exception {
        Path jar = new PluginJars(folder, System.getProperty("java.class.path"))
                .jar(folder.resolve("plug-ins/mine.jar"), PluginJars.method("mine", "mine", PluginJars.SOUND, ""));
        Report report = Report.of(folder, "compare", STUDY.replace("IM: im", "IM: mine"), "--plugins", jar.getParent());
        assertThat(report.find("Plug-in jar</th><td>(.*?)</td>"))
                .containsExactly("mine.jar<br>SHA-256 <code>" + sha256(Files.readAllBytes(jar)) + "</code>");
        assertThat(report.find(COMMAND)).containsExactly("basketry compare study.yaml --plugins plugins");
    }

    /** Saves the files that the page offers, and runs its last command on them. */
    private Report again(Report report) throws IOException {
        Path saved = Files.createTempDirectory(folder, "saved");
        List<String> names = report.find("download=\"(.*?)\"");
        List<String> contents = report.find(";base64,(.*?)\"");
        for (int k = 0; k < names.size(); k++) {
            Files.write(saved.resolve(names.get(k)), Base64.getDecoder().decode(contents.get(k)));
        }
        List<String> commands = report.find(COMMAND);
        return Report.run(
                folder,
                Stream.of(commands.get(commands.size() - 1).split(" ", -1))
                        .skip(1)
                        .map(word -> names.contains(word) ? saved.resolve(word).toString() : word)
                        .toArray());
    }

    private static String sha256(byte[] bytes) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }
}
