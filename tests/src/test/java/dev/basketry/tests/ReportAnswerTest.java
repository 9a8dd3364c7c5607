package dev.basketry.tests;

import static dev.basketry.tests.Report.printed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sentences that lead a report. */
class ReportAnswerTest {
    private static final String BASE =
            "baskets: [A, B, C]\nsize: 10\nnull_rate: 0.15\ntarget_rate: 0.45\ncalibration: {alpha: 0.1, digits: 3}\n";
    private static final String SCENARIOS = "scenarios: {none: 0.15, two: [0.45, 0.45, 0.15]}\n";
    private static final String STUDY = BASE + SCENARIOS + "methods: {IM: im, Pool: pooled}\n";
    private static final String TUNE = BASE + SCENARIOS
            + "methods: {PP: local-pp-peb}\ntune: {method: PP, grid: {a: [0.1, 3]}, maximize: tpr_avg, bwer_max: %s}\n";

    @TempDir
    Path folder;

    private String compare(String rest, Object... options) throws IOException {
        return Report.of(folder, "compare", BASE + rest, options).answer();
    }

    private String analyze(String rows, String study) throws IOException {
        return Report.analysis(folder, "basket,n,responses,status\n" + rows, study)
                .answer();
    }

    @Test
    void powerIsNeverGivenWithoutItsError() throws IOException {
        Report report = Report.of(folder, "compare", STUDY);
        JsonNode alone = report.result().at("/methods/0/summary");
        JsonNode pooled = report.result().at("/methods/1/summary");
        assertThat(report.answer())
                .contains(
                        "Pool has the highest mean power (TPR-avg), " + printed(pooled.get("tpr_avg"))
                                + ", at a maximum type I error (BWER-max) of " + printed(pooled.get("bwer_max")),
                        "IM has the lowest such error, " + printed(alone.get("bwer_max")) + ", at a power of "
                                + printed(alone.get("tpr_avg")))
                .doesNotContain("imulat");
    }

    @Test
    void tiesAreNamed() throws IOException {
        assertThat(compare(SCENARIOS + "methods: {X: im, Y: im}")).startsWith("X and Y have a mean power");
        assertThat(compare(SCENARIOS + "methods: {X: im, Y: im, Pool: pooled}"))
                .contains("X and Y have the lowest such error");
        // Every method is sure to find a rate of 1.
        assertThat(compare("scenarios: {none: 0.15, all: 1}\nmethods: {X: im, Lax: {id: im, cutoff: 0.5}}"))
                .contains("X has both the highest mean power (TPR-avg), 1.000,", "In power, Lax is level with X.");
    }

    @Test
    void aLeadWithinSimulationErrorIsSaidToBe() throws IOException {
        String methods =
                "scenarios: {none: 0.15, two: [0.8, 0.8, 0.15]}\nmethods: {X: im, Lax: {id: im, cutoff: 0.7}, Never: {id: im, cutoff: 0.9999999}}";
        assertThat(compare(methods, "--engine", "simulation", "--trials", 300))
                .contains("within simulation error of", "a standard error of at most 0.0")
                .doesNotContain("In power, Never");
    }

    @Test
    void whatTheScenariosCannotShowIsNotClaimed() throws IOException {
        assertThat(compare("scenarios: {none: 0.15}\nmethods: {X: im}"))
                .startsWith("No scenario has an active basket")
                .contains("under X");
        assertThat(compare("scenarios: {all: 0.45}\nmethods: {X: im}")).contains("the type I error is not known");
    }

    @Test
    void aPlanGivesItsWorstCase() throws IOException {
        Report report = Report.of(folder, "plan", STUDY, "--only", "IM");
        assertThat(report.answer())
                .contains(
                        "at most 30 patients in 3 baskets, with no interim look",
                        "(" + printed(report.result().at("/methods/0/cutoffs/0")) + ")")
                .endsWith("is "
                        + String.format(
                                Locale.ROOT,
                                "%.4f",
                                report.result()
                                        .at("/methods/0/worst_case/0/error")
                                        .doubleValue())
                        + ". It is proved never to exceed 0.0500.");
        assertThat(Report.of(folder, "plan", STUDY, "--engine", "simulation", "--trials", 200)
                        .answer())
                .endsWith("The true maximum may be higher.");
    }

    @Test
    void aSearchGivesItsChoiceOrSaysThatThereIsNone() throws IOException {
        Report report = Report.of(folder, "tune", TUNE.formatted(0.9));
        JsonNode best = report.result().get("best");
        assertThat(report.answer())
                .contains(
                        "(TPR-avg) is " + printed(best.at("/summary/tpr_avg")),
                        "(BWER-max) is " + printed(best.at("/summary/bwer_max")) + ", within the cap of 0.9");
        assertThat(Report.of(folder, "tune", TUNE.formatted(0.001)).answer())
                .startsWith(
                        "No setting of PP keeps the maximum type I error in the scenarios (BWER-max) within 0.001.");
        assertThat(Report.of(
                                folder,
                                "size",
                                STUDY + "sample_size: {method: IM, scenario: two, power: 0.99, from: 8, to: 10}",
                                "--engine",
                                "simulation",
                                "--trials",
                                200)
                        .answer())
                .startsWith("No size from 8 to 10")
                .contains("a standard error of at most");
    }

    @Test
    void anAnalysisSaysWhereMethodsAgree() throws IOException {
        assertThat(analyze("A,10,7,complete\nB,10,7,complete\nC,10,1,complete\n", STUDY))
                .isEqualTo(
                        "A and B are promising under both methods. The methods disagree: C is promising only under Pool. No primary method is named, so none of them decides.");
        assertThat(analyze("A,10,1,complete\nB,10,0,complete\nC,10,1,complete\n", STUDY))
                .startsWith("No basket is promising under any method.");
    }

    @Test
    void anInterimLeadsWithWhatToDo() throws IOException {
        assertThat(analyze(
                        "A,5,3,open\nB,5,0,open\nC,4,1,open\n",
                        STUDY + "design: {id: futility, looks: [5], stop_at_most: [0]}"))
                .startsWith("The design stops B for futility now. Provisional: A and C are still open");
    }

    @Test
    void withNoCutoffThereIsNoVerdict() throws IOException {
        Path data = Report.write(folder, "data.csv", "basket,n,responses\nA,10,3\nB,10,1\nC,10,3\n");
        Report report = Report.run(folder, "analyze", data, "--null-rate", 0.15, "--method", "im");
        assertThat(report.answer())
                .startsWith("No cutoff was set, so there is no verdict.")
                .endsWith("highest, " + printed(report.result().at("/methods/0/baskets/0/probability"))
                        + ", in A (3/10) and C (3/10).");
    }

    @Test
    void aSizeAtTheStartOfTheSearchIsNotCalledTheFirst() throws IOException {
        assertThat(Report.of(
                                folder,
                                "size",
                                STUDY + "sample_size: {method: IM, scenario: two, power: 0.3, from: 8, to: 10}")
                        .answer())
                .contains("already reaches", "the smallest size searched");
    }
}
