package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A protocol and an analysis decide by one method, and say first what their reader needs. */
class PrimaryMethodTest {
    private static final String TRIAL = """
        baskets: [A, B, C]
        size: 12
        null_rate: 0.15
        target_rate: 0.45
        design: {id: futility, looks: [6], stop_at_most: [1]}
        calibration: {alpha: 0.1, digits: 3}
        no_go: 0.05
        methods: {Alone: im, Pooled: pooled}
        """;
    private static final String PRIMARY = "primary: Pooled\n";

    @TempDir
    Path folder;

    private Basketry.Run run(String task, String study, String data, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return Basketry.run(Stream.concat(
                        data.isEmpty()
                                ? Stream.<Object>of(task, file)
                                : Stream.<Object>of(
                                        task, Files.writeString(folder.resolve("data.csv"), data), "--study", file),
                        Stream.of(options))
                .toArray());
    }

    private static String flat(Basketry.Run run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void aFinalReportOpensWithThePrimaryVerdictsAndNamesEveryDifference() throws IOException {
        String data = "basket,n,responses\nA,12,7\nB,12,6\nC,12,2\n";
        assertThat(flat(run("analyze", TRIAL + PRIMARY, data)))
                .containsSubsequence(
                        "A, B and C are promising under Pooled, the primary method.",
                        "Under Alone, C would be \"no-go\".",
                        "Verdicts under Pooled",
                        "Observed data",
                        "Pooled (primary)",
                        "Alone (sensitivity analysis)");
        assertThat(flat(run("analyze", TRIAL, data)))
                .contains("No primary method is named")
                .doesNotContain("Verdicts under");
        assertThat(flat(run("analyze", TRIAL + PRIMARY, data, "--only", "Alone")))
                .doesNotContain("Verdicts under");
        assertThat(run("compare", TRIAL + "primary: Pool\n", "").refusal())
                .contains("primary: unknown method label 'Pool'");
    }

    @Test
    void aBasketThatIsToldToStopHasStopped() throws IOException {
        String data = "basket,n,responses,status\nA,6,1,%s\nB,9,7,open\nC,3,1,open\n";
        JsonNode told = run("analyze", TRIAL + PRIMARY, data.formatted("open"), "--format", "json")
                .json()
                .at("/methods/1/baskets");
        JsonNode marked = run("analyze", TRIAL + PRIMARY, data.formatted("futile"), "--format", "json")
                .json()
                .at("/methods/1/baskets");
        assertThat(told.at("/0/action").asText()).isEqualTo("stop_for_futility");
        assertThat(told.at("/0/status")).isEqualTo(marked.at("/0/status"));
        assertThat(List.of(told.get(1), told.get(2))).containsExactly(marked.get(1), marked.get(2));
        assertThat(flat(run("analyze", TRIAL + PRIMARY, data.formatted("open"))))
                .containsSubsequence(
                        "What to do now",
                        "stop for futility",
                        "continue: the look was passed",
                        "continue: no look is due yet",
                        "Observed data");
    }

    @Test
    void aTerminalKeepsEachRowOfTheCommitteesTableTogether() throws IOException {
        Basketry.Run run =
                run("analyze", TRIAL + PRIMARY, "basket,n,responses,status\nA,8,5,open\nB,6,0,open\nC,2,1,open\n");

        assertThat(run.out().lines())
                .allMatch(line -> line.length() <= 120)
                .anyMatch(line -> line.matches("Basket +Responses +Action +Why +Next"));
        assertThat(run.unwrapped())
                .containsPattern(
                        "A +5/8 +continue: the look was passed +past its look at 6 patients, which let it go on; final analysis at \\d+ patients +enrol ");
    }

    @Test
    void thePrimaryMethodsRuleStopsABasketUnderEveryMethod() throws IOException {
        String study = TRIAL.replace(
                "id: futility, looks: [6], stop_at_most: [1]", "id: posterior, looks: [6], futility: 0.2");
        String data = "basket,n,responses,status\nA,6,0,open\nB,6,4,open\nC,6,4,open\n";
        assertThat(run("analyze", study + "primary: Alone\n", data, "--format", "json")
                        .json()
                        .at("/methods/1/baskets/0/status")
                        .asText())
                .isEqualTo("stopped");
        assertThat(run("analyze", study + PRIMARY, data, "--format", "json")
                        .json()
                        .at("/methods/0/baskets/0/status")
                        .asText())
                .isEqualTo("open");
    }

    @Test
    void aStoppedBasketWithOverrunIsEstimatedAtItsLook() throws IOException {
        JsonNode baskets = run(
                        "analyze",
                        TRIAL,
                        "basket,n,responses,responses_at_6\nA,9,2,1\nB,6,1,\nC,12,5,\n",
                        "--format",
                        "json")
                .json()
                .at("/methods/0/baskets");
        assertThat(baskets.at("/0/adjusted")).isEqualTo(baskets.at("/1/adjusted"));
        assertThat(baskets.at("/0/adjusted/rate").doubleValue()).isCloseTo(1.0 / 6, within(1e-12));
    }

    @Test
    void theBodyOfAProtocolIsOfThePrimaryMethod() throws IOException {
        String text = flat(run("plan", TRIAL + PRIMARY, ""));
        assertThat(text.substring(0, text.indexOf("Appendix:")))
                .contains("The primary analysis is Pooled", "The baskets", "Pooled: decision table")
                .doesNotContain("Alone:");
        assertThat(text).contains("Appendix: Alone, a sensitivity analysis");
    }

    @Test
    void powerAllowsForBasketsThatCloseShort() {
        String study = TRIAL + "accrual: {per_month: [5, 5, 0.5], max_months: 12}\n";
        JsonNode plan = Basketry.study("plan", study + "scenarios: {none: 0.15}\n")
                .json()
                .at("/methods/0");
        JsonNode timed = Basketry.study("timeline", study + "scenarios: {only C: [0.15, 0.15, 0.45]}\n")
                .json()
                .at("/methods/0/scenarios/0");
        assertThat(plan.at("/under_accrual/2/others_null").doubleValue())
                .isEqualTo(timed.findValue("rejection").get(2).doubleValue())
                .isLessThan(plan.at("/power_curves/2/others_null/45").doubleValue()
                        - 4 * plan.at("/under_accrual/2/others_null_se").doubleValue());
    }

    @Test
    void aTerminalGetsTheScenariosOnRequest() throws IOException {
        assertThat(run("compare", TRIAL, "").out()).contains("Overall").doesNotContain("Scenario 1 active");
        assertThat(run("compare", TRIAL, "", "--by-scenario").out()).contains("Scenario 1 active");
        assertThat(run("compare", TRIAL, "", "--format", "html").out()).contains("Scenario 1 active");
    }
}
