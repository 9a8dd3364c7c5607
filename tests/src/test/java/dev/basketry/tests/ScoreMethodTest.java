package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A method with no posterior, in every command. */
class ScoreMethodTest {
    private static final String STUDY = """
            baskets: [A, B, C]
            size: 12
            null_rate: 0.2
            target_rate: 0.5
            design: {id: futility, looks: [6], stop_at_most: [0]}
            calibration: {error: fwer, alpha: 0.1}
            methods:
              Pool: {id: prune-pool}
            """;
    private static final String DATA = "basket,n,responses,status\nA,12,6,complete\nB,6,0,stopped\nC,9,4,open\n";

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, Object... options) throws IOException {
        return Basketry.run(Stream.concat(
                        Stream.of(
                                "analyze",
                                Files.writeString(folder.resolve("data.csv"), DATA),
                                "--study",
                                Files.writeString(folder.resolve("study.yaml"), study)),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void anAnalysisHasTheScoreAndNoEstimate() throws IOException {
        JsonNode method = analyze(STUDY, "--format", "json").json().at("/methods/0");
        double pooled = new BinomialDistribution(21, 0.2).cumulativeProbability(9);
        assertThat(method.get("score_is").asText()).contains("p-value");
        assertThat(method.at("/baskets/0/score").doubleValue()).isCloseTo(pooled, within(1e-12));
        assertThat(method.at("/baskets/0/probability")).isEqualTo(method.at("/baskets/0/score"));
        assertThat(method.at("/baskets/1/score").doubleValue()).isZero();
        assertThat(method.at("/baskets/1/promising").toString()).isEqualTo("false");
        assertThat(method.at("/baskets/2/predictive").doubleValue()).isBetween(0.5, 1.0);
        for (String estimate : List.of("mean", "lower", "upper", "effective_sample_size")) {
            assertThat(method.get("baskets"))
                    .hasSize(3)
                    .allMatch(basket -> basket.get(estimate).isNull());
        }
    }

    @Test
    void noOutputCallsItAProbability() throws IOException {
        String searches = STUDY + "tune: {method: Pool, grid: {prune: [0.1, 0.3]}, maximize: tpr_avg}\n";
        Path study = Files.writeString(folder.resolve("searches.yaml"), searches);
        for (String command : List.of("compare", "plan", "tune", "analyze")) {
            Path out = folder.resolve(command);
            Basketry.Run run = command.equals("analyze")
                    ? analyze(STUDY, "--sensitivity", "--out", out)
                    : Basketry.run(command, study, "--out", out);
            assertThat(run.status()).as(run.err()).isZero();
            String report = Files.readString(out.resolve("report.html")).replaceAll("(?s)<script.*?</script>", "");
            assertThat(report).contains("has no posterior");
            assertThat(run.out() + run.err() + report)
                    .as(command)
                    .doesNotContain("P(p > p0)", "P(p &gt; p0)", "osterior probability", "osterior mean", "CrI", "NaN");
        }
    }

    @Test
    void aPrunedBasketShowsItsZeroBesideACutoffOfZero() throws IOException {
        assertThat(analyze(STUDY.replace("prune-pool", "prune-pool, prune: 0.001"))
                        .out())
                .doesNotContain("<0.0000");
    }

    @Test
    void besideAPosteriorEachKeepsItsName() throws IOException {
        assertThat(analyze(STUDY + "  Alone: {id: im}\n").out())
                .contains(
                        "P(p > p0) or score by method", "Pool (score)", "P(p > p0), or its score under Pool, is above");
    }

    @Test
    void estimationIsNullAndSaysWhy() {
        Basketry.Run run = Basketry.study("compare", STUDY + "  Alone: {id: im}\nestimation: true\n");
        assertThat(run.err()).contains("Pool: it has no posterior");
        assertThat(run.json().at("/methods/0/scenarios/0/bias")).hasSize(3).allMatch(JsonNode::isNull);
        assertThat(run.json().at("/methods/1/scenarios/0/bias")).hasSize(3).allMatch(JsonNode::isNumber);
    }

    /** Pruning alone holds the error, so the cutoff is 0, and yet a complete basket can fail. */
    @Test
    void aCutoffOfZeroThatDecidesEarnsNoWarning() throws IOException {
        String strict = STUDY.replace("prune-pool", "prune-pool, prune: 0.03");
        Basketry.Run run = Basketry.study("compare", strict);
        assertThat(run.json().at("/methods/0/cutoffs/0").doubleValue()).isZero();
        assertThat(run.err() + analyze(strict).err()).doesNotContain("is 0");
        assertThat(Basketry.study("timeline", strict + "accrual: {per_month: 2}\nengine: {trials: 2000}\n")
                        .json()
                        .get("warnings")
                        .toString())
                .doesNotContain("is 0");
        assertThat(Basketry.study("compare", STUDY.replace("prune-pool", "im").replace("[0]", "[3]"))
                        .err())
                .contains("is 0");
    }

    @Test
    void aStudyWithOnlyScoresClaimsNoPriorOrEstimate(@TempDir Path in) throws IOException {
        String study =
                "{baskets: [A, B], size: 10, null_rate: 0.15, calibration: {alpha: 0.1}, methods: {P: prune-pool}, design: {id: futility, looks: [5], stop_at_most: [0]}}";

        assertThat(Report.analysis(in, "basket,n,responses\nA,10,5\nB,10,1\n", study)
                        .html())
                .contains("gives a score, and no posterior", ">B</th><td class=\"n\">0</td>")
                .doesNotContain("The prior of p is", "its own estimate", ">Weight<", "&lt;0.001");
    }
}
