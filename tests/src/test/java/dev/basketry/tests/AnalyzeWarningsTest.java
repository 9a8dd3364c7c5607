package dev.basketry.tests;

import static dev.basketry.tests.AnalyzeTest.HEADER;
import static dev.basketry.tests.AnalyzeTest.analyze;
import static dev.basketry.tests.AnalyzeTest.column;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an analysis says where the data, the options and the study do not simply agree. */
final class AnalyzeWarningsTest {
    @TempDir
    Path folder;

    private Basketry.Run planned(String study, String rows) throws IOException {
        return analyze(HEADER + rows, "--study", Files.writeString(folder.resolve("study.yaml"), study));
    }

    @Test
    void aNullRateColumnReplacesTheOptionWhereItIsFilled() {
        Basketry.Run run = analyze("basket,n,responses,null_rate\nA,25,7,0.1\nB,25,3,\n", "--null-rate", 0.15);
        assertThat(run.json().at("/study/null_rate").toString()).isEqualTo("[0.1,0.15]");
        assertThat(run.err()).contains("replaces --null-rate for A (0.1).");
    }

    @Test
    void numberedRowsMatchNumberedBasketsInAnyOrder() throws IOException {
        Basketry.Run run = planned(AnalyzeTest.STUDY.replace("[A, B, C]", "3"), "3,25,9\nCohort 1,25,2\nB2,25,3\n");
        assertThat(column(run.json(), 0, "study_basket")).containsExactly("B3", "B1", "B2");
        assertThat(run.err()).doesNotContain("by order");
    }

    @Test
    void saysWhenABasketCanNeverSucceed() {
        // One response in one patient has a chance of 0.15 under the null, which is above alpha.
        assertThat(analyze(HEADER + "A,20,0\nB,1,1\n", "--null-rate", 0.15, "--alpha", 0.05, "--method", "im")
                        .err())
                .contains("im: B can never succeed");
    }

    @Test
    void saysWhenTheCutoffIsZero() throws IOException {
        assertThat(planned(
                                AnalyzeTest.STUDY.replace("null_rate: 0.15", "null_rate: [0.05, 0.15, 0.15]"),
                                "A,25,2\nB,25,2\nC,25,3\n")
                        .err())
                .contains("the cutoff of A is 0");
    }

    @Test
    void holdsAStopAgainstTheRule() throws IOException {
        String study =
                "{baskets: [A, B], size: 12, null_rate: 0.2, calibration: {alpha: 0.1}, methods: {IM: im}, design: {id: posterior, looks: [6], futility: 0.2, efficacy: 0.995}}";
        assertThat(planned(study, "A,6,0,stopped\nB,6,1,effective\n").refusal())
                .contains("B: it is marked effective at 1/6")
                .doesNotContain("A:");
        assertThat(planned(study, "A,6,0,stopped\nB,6,3,futile\n").err())
                .contains("B stopped for futility at 3/6, which the rule of that look does not call for")
                .doesNotContain("A stopped");
    }
}
