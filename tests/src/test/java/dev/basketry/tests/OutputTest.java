package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands print and write. */
class OutputTest {
    private static final Path START = Basketry.example("start.yaml");

    @Test
    void theTableLeadsWithTheOverallFiguresAndSaysHowPreciseTheyAre() {
        assertThat(Basketry.run("compare", START, "--by-scenario").out())
                .containsSubsequence("Overall", "BWER-max", "exact", "Scenario nowhere", "0.15*")
                .doesNotContain("SE ");
        assertThat(Basketry.run("compare", START, "--engine", "simulation", "--trials", 400)
                        .out())
                .containsPattern("Local-PP .* SE 0\\.0\\d{3}")
                .contains("400 simulated trials");
    }

    @Test
    void onlyRunsTheMethodsNamed() {
        assertThat(Basketry.run("compare", START, "--only", "JSD,Local-PP", "--format", "json")
                        .json()
                        .findValuesAsText("label"))
                .containsExactly("Local-PP", "JSD");
        assertThat(Basketry.run("compare", START, "--only", "JDS").refusal()).contains("Did you mean JSD?");
    }

    @Test
    void theFolderHoldsWhatIsPrintedAndABadRunLeavesItAlone(@TempDir Path folder) throws IOException {
        Basketry.Run run = Basketry.run("compare", START, "--format", "json", "--out", folder);
        assertThat(folder.resolve("results.csv"))
                .hasContent(Basketry.run("compare", START, "--format", "csv").out());
        assertThat(Files.readString(folder.resolve("results.csv")))
                .contains("JSD,jsd,exact,,,,bwer_max," + run.json().at("/methods/2/summary/bwer_max"));
        Basketry.study("compare", "baskets: 0", "--out", folder).refusal();
        assertThat(folder.resolve("result.json")).hasContent(run.out());
        assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void filesLeftByAnotherRunAreNamedAndKept(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("tipping_points.csv"), "earlier");
        assertThat(Basketry.run("compare", START, "--out", folder).err()).contains("also holds tipping_points.csv,");
        assertThat(folder.resolve("tipping_points.csv")).hasContent("earlier");
    }

    @Test
    void aWriteThatFailsReplacesNoFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("result.json"), "earlier");
        Files.createDirectory(folder.resolve("summary.csv"));
        Basketry.Run run = Basketry.run("compare", START, "--out", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("summary.csv is a folder");
        assertThat(folder.resolve("result.json")).hasContent("earlier");
        assertThat(Basketry.run("compare", START, "--out", folder.resolve("result.json"))
                        .refusal())
                .contains("is a file");
    }

    @Test
    void usersTextStaysText() {
        byte[] study =
                "{baskets: ['=1+1', \"\\e[2Jx\"], size: 5, null_rate: 0.2, scenarios: {'-S': 0.2}, methods: {'@M': {id: im, cutoff: 0.9}}}"
                        .getBytes(StandardCharsets.UTF_8);
        assertThat(Basketry.pipe(study, "compare", "-", "--format", "csv").out())
                .contains("'@M,im,exact,'-S,'=1+1,");
        assertThat(Basketry.pipe(study, "compare", "-", "--by-scenario").out())
                .contains("=1+1")
                .doesNotContain("\u001B");
    }

    @Test
    void warningsGoToStandardError() {
        String study =
                "{baskets: 2, size: [1, 12], null_rate: [0.15, 0.3], target_rate: 0.5, design: {id: futility, looks: [6], stop_at_most: [0]}, calibration: {alpha: 0.1}, methods: {IM: im, PEB: {id: pp-peb, relative_to_null: false}}}";
        assertThat(Basketry.study("compare", study).err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("warning: The look at 6 patients is skipped for B1"),
                        line -> assertThat(line).startsWith("warning: IM: B1 can never succeed"),
                        line -> assertThat(line).startsWith("warning: PEB: baskets with different null rates"));
    }

    @Test
    void methodsListsWhatWasFound() {
        JsonNode found = Basketry.run("methods", "--format", "json").json();
        assertThat(found.get("methods").findValuesAsText("id"))
                .contains("im", "pp-peb", "pp-geb", "local-pp-peb", "local-pp-geb", "jsd");
        assertThat(found.get("designs").findValuesAsText("id"))
                .containsExactly("bop2", "fixed", "futility", "posterior", "predictive", "simon-two-stage");
        assertThat(Basketry.run("methods", "local-pp-peb").out()).contains("delta (default: 0.4)", "Zhou");
        assertThat(Basketry.run("methods", "jds").refusal()).contains("Did you mean jsd?");
    }

    @Test
    void aBadCommandLineIsRefusedWithHelp() {
        assertThat(Basketry.run("compar", START).refusal()).contains("Did you mean: basketry compare");
        assertThat(Basketry.run("compare", "nowhere.yaml").refusal()).contains("nowhere.yaml: there is no such file");
        assertThat(Basketry.run("compare", START, "--threads", 0, "--trials", -1)
                        .refusal())
                .contains("--threads", "--trials");
        assertThat(Basketry.run("compare", "--help").out()).contains("--only", "Example:");
    }

    @Test
    void anAnalysisKeepsThePlansResultAndTheNextRunLeavesNoStaleFile(@TempDir Path out) throws IOException {
        String study =
                "{baskets: [A, B], size: 10, null_rate: 0.15, calibration: {alpha: 0.1}, scenarios: {S: 0.3}, methods: {IM: im}}";
        String planned = Basketry.study("plan", study, "--out", out).out();
        Path data = Files.writeString(out.resolve("results.csv"), "basket,n,responses\nA,10,4\nB,10,1\n");
        assertThat(Basketry.run("analyze", data, "--null-rate", 0.15, "--out", out)
                        .err())
                .contains("result-kept.json");
        assertThat(out.resolve("result-kept.json")).hasContent(planned);
        assertThat(out.resolve("results-new.csv")).exists();
        Basketry.study("compare", study, "--out", out).json();
        assertThat(out.resolve("results-new.csv")).doesNotExist();
    }
}
