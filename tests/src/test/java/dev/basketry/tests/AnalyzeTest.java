package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.designs.Designs;
import dev.basketry.engine.Engine;
import dev.basketry.engine.analysis.Analyzer;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.LocalPowerPrior;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts, sizes and sensitivity. Figures marked R come from R's pbeta, lbeta and binom.test. */
final class AnalyzeTest {
    static final String STUDY = """
            baskets: [A, B, C]
            size: 25
            null_rate: 0.15
            target_rate: 0.3
            design: {id: futility, looks: [10], stop_at_most: [1]}
            calibration: {alpha: 0.1, digits: 3}
            methods: {IM: {id: im}, PP: {id: local-pp-peb, a: [1, 0.5, 2]}}
            """;
    static final String HEADER = "basket,n,responses,status\n";

    @TempDir
    Path folder;

    static Basketry.Run analyze(String data, Object... options) {
        return Basketry.pipe(
                data.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("analyze", "-", "--format", "json"), Stream.of(options))
                        .toArray());
    }

    static List<String> column(JsonNode result, int method, String field) {
        return result.at("/methods/" + method + "/baskets")
                .valueStream()
                .map(basket -> basket.at("/" + field).asText())
                .toList();
    }

    private Basketry.Run planned(String study, String rows) throws IOException {
        return analyze(HEADER + rows, "--study", Files.writeString(folder.resolve("study.yaml"), study));
    }

    @Test
    void reproducesThePapersBrafExample() {
        JsonNode result = Basketry.run(
                        "analyze",
                        Basketry.example("braf.csv"),
                        "--study",
                        Basketry.example("braf.yaml"),
                        "--sensitivity",
                        "--format",
                        "json")
                .json();
        JsonNode baskets = result.at("/methods/1/baskets");
        // Zhou et al. (2025), the table of efficacy cutoffs and that of similarities.
        assertThat(baskets.valueStream()
                        .mapToDouble(basket -> basket.get("probability").doubleValue())
                        .toArray())
                .containsExactly(new double[] {0.999, 0.014, 0.033, 0.324, 0.996, 0.879}, within(5e-4));
        assertThat(Basketry.numbers(result.at("/methods/1/weights/2")))
                .containsExactly(new double[] {0.01, 0.15, 1, 0.45, 0.02, 0.07}, within(5e-3));
        assertThat(column(result, 1, "promising")).containsExactly("true", "false", "false", "false", "true", "false");
        assertThat(baskets.at("/0/rate_lower").doubleValue()).isCloseTo(0.202521438977, within(1e-9)); // R
        assertThat(baskets.at("/1/rate_upper").doubleValue()).isCloseTo(0.308497107819, within(1e-9)); // R
        assertThat(Basketry.numbers(baskets.at("/5/sensitivity/tipping_point/changes")))
                .containsExactly(0, 0, 0, 0, 0, 1);
        assertThat(column(result, 1, "sensitivity/tipping_point/fewest")).containsOnly("true");
    }

    @Test
    void usesTheCutoffsOfCompareAndGivesTheirErrorAtTheActualSizes() throws IOException {
        Basketry.Run run = planned(STUDY, "c,10,1,\nA,24,6,complete\nB,25,7,\n");
        JsonNode result = run.json();
        JsonNode cutoffs = Basketry.study("compare", STUDY).json().at("/methods/1/cutoffs");
        assertThat(column(result, 0, "cutoff")).containsExactly("0.857", "0.877", "0.857");
        assertThat(column(result, 1, "planned_cutoff"))
                .containsExactly(
                        cutoffs.get(2).asText(),
                        cutoffs.get(0).asText(),
                        cutoffs.get(1).asText());
        assertThat(column(result, 0, "status")).containsExactly("stopped", "complete", "complete");
        assertThat(column(result, 0, "recalibrated_cutoff")).containsExactly("0.857", "0.877", "0.857");
        // At 24 patients, 6 responses pass: P(Y >= 6, and over 1 in the first 10) at 0.15.
        assertThat(result.at("/methods/0/baskets/1/error_at_actual_sizes").doubleValue())
                .isCloseTo(0.120930173, within(1e-8));
        assertThat(run.err()).contains("A is complete with 24 patients where 25 were planned");
    }

    @Test
    void aStoppedBasketLendsOnlyIfTheStudySaysSoAndKeepsItsVerdict() throws IOException {
        String rows = "A,25,4,complete\nB,10,1,stopped\nC,10,6,futile\n";
        JsonNode apart = planned(STUDY, rows).json();
        assertThat(Basketry.numbers(apart.at("/methods/1/weights/0"))).containsExactly(1, 0, 0);
        assertThat(apart.at("/methods/1/baskets/1/mean").doubleValue()).isCloseTo(1.15 / 11, within(1e-12));
        JsonNode lending = planned(STUDY + "stopped_baskets_lend: true\n", rows).json();
        assertThat(lending.at("/methods/1/weights/0/1").doubleValue()).isPositive();
        assertThat(column(lending, 1, "promising")).endsWith("false", "false");
        assertThat(lending.at("/methods/1/baskets/2/probability").doubleValue()).isGreaterThan(0.99);
    }

    @Test
    void anEmptyBasketChangesNoCutoff() throws IOException {
        Object[] options = {"--null-rate", 0.15, "--alpha", 0.1, "--engine", "simulation", "--trials", 500};
        List<String> without =
                column(analyze(HEADER + "A,20,6\nC,12,3\n", options).json(), 1, "cutoff");
        JsonNode with = analyze(HEADER + "A,20,6\nB,0,0\nC,12,3\n", options).json();
        assertThat(column(with, 1, "cutoff")).containsExactly(without.get(0), "null", without.get(1));
        assertThat(column(with, 1, "promising").get(1)).isEqualTo("null");

        String study = STUDY.replace("alpha: 0.1", "error: fpr, alpha: 0.1");
        String two = study.replace("A, B, C", "A, C").replace("0.5, ", "");
        String cutoff =
                Basketry.study("compare", two).json().at("/methods/1/cutoffs/0").asText();
        assertThat(column(planned(study, "A,25,6\nB,0,0,complete\nC,25,3\n").json(), 1, "recalibrated_cutoff"))
                .containsExactly(cutoff, "null", cutoff);
    }

    @Test
    void noCutoffGivesNoVerdict() throws IOException {
        JsonNode result = planned(
                        STUDY.replaceAll("calibration.*\n", "").replace("id: im", "id: im, cutoff: 0.9"),
                        "A,25,9\nB,25,2\nC,10,0\n")
                .json();
        assertThat(column(result, 0, "promising")).containsExactly("true", "false", "false");
        assertThat(column(result, 0, "recalibrated_cutoff")).containsOnly("null");
        assertThat(column(result, 1, "promising")).containsOnly("null");
    }

    @Test
    void matchesNumberedBasketsByOrderWithAWarning() throws IOException {
        Basketry.Run run = planned(
                "{baskets: 3, size: 25, null_rate: 0.15, methods: {IM: im}}", "Lung,25,9\nB1,25,2\nSkin,25,3\n");
        assertThat(column(run.json(), 0, "study_basket")).containsExactly("B2", "B1", "B3");
        assertThat(run.err()).contains("matched by order: Lung is B2, Skin is B3");
    }

    @Test
    void refusesDataThatDoNotFitTheStudy() throws IOException {
        Path study = Files.writeString(folder.resolve("named.yaml"), STUDY.replace("A, B, C", "Lung, Colon, Skin"));
        assertThat(analyze("basket,n,responses,null_rate\nLnug,25,9,\nColon,25,2,0.2\nSkin,12,3,\n", "--study", study)
                        .refusal())
                .contains(
                        "Did you mean Lung?",
                        "basket Lung is missing",
                        "row 3: Colon: its null_rate 0.2",
                        "row 4: Skin",
                        "status");
        assertThat(analyze(HEADER + "Lung,5,9\n", "--study", study, "--alpha", 0.1, "--method", "im")
                        .refusal())
                .contains("--alpha: it cannot be given with --study", "--method: it cannot", "9 responses");
    }

    @Test
    void refusesBadOptionsTogether() {
        assertThat(analyze(HEADER + "A,9,1\n", "--null-rate", 15, "--method", "jds", "--method", "jsd:tua=1,epsilon")
                        .refusal())
                .contains("--null-rate", "Did you mean jsd?", "Did you mean tau?", "'epsilon' is not key=value");
        assertThat(analyze(HEADER + "A,9,1\n").refusal()).contains("--null-rate");
        assertThat(analyze(HEADER + "A,9,1\n", "--null-rate", "0,15").refusal()).contains("Write a decimal point");
    }

    @Test
    void aMethodOptionTakesALabel() {
        JsonNode methods = analyze(
                        HEADER + "A,9,1\nB,9,4\n",
                        "--null-rate",
                        0.15,
                        "--method",
                        "Own data=im",
                        "--method",
                        "\"a=1: \\\"mild\\\"\"=jsd:tau=0.3,cutoff=0.9",
                        "--method",
                        "im:cutoff=0.8")
                .json()
                .get("methods");
        assertThat(methods)
                .map(method -> method.get("label").asText())
                .containsExactly("Own data", "a=1: \"mild\"", "im");
        assertThat(analyze(HEADER + "A,9,1\n", "--null-rate", 0.15, "--method", "M=im", "--method", "M=jsd")
                        .refusal())
                .contains("M: it is given twice");
    }

    @Test
    void aTippingPointMayLieInAnotherBasket() {
        // Pooled, the two share one posterior, and A has no failure left to change.
        JsonNode result = analyze(
                        HEADER + "A,1,1\nB,19,2\n",
                        "--null-rate",
                        0.15,
                        "--method",
                        "pooled:cutoff=0.8",
                        "--sensitivity")
                .json();
        JsonNode first = result.at("/methods/0/baskets/0/sensitivity");
        assertThat(new Beta(4.15, 16.85).survival(0.15)).isLessThan(0.8);
        assertThat(new Beta(5.15, 15.85).survival(0.15)).isGreaterThan(0.8);
        assertThat(Basketry.numbers(first.at("/tipping_point/changes"))).containsExactly(0, 2);
        assertThat(first.at("/leave_one_out/0/probability").doubleValue())
                .isCloseTo(new Beta(1.15, 0.85).survival(0.15), within(1e-12));
        assertThat(first.at("/leave_one_out/0/promising").booleanValue()).isTrue();
    }

    @Test
    void aTippingPointPastTheFullSearchIsOnlyABound() {
        JsonNode found = analyze(
                        HEADER + "A,900,90\nB,900,90\nC,900,90\nD,900,90\n",
                        "--null-rate",
                        0.15,
                        "--method",
                        "im:cutoff=0.5",
                        "--sensitivity")
                .json()
                .at("/methods/0/baskets/0/sensitivity/tipping_point");
        int least = IntStream.range(0, 900)
                .filter(y -> new Beta(0.15 + y, 900.85 - y).survival(0.15) > 0.5)
                .min()
                .orElseThrow();
        assertThat(found.get("responses").intValue()).isEqualTo(least - 90);
        assertThat(found.get("fewest").booleanValue()).isFalse();
    }

    @Test
    void namesStayTextInEveryCsvFile() throws IOException {
        Basketry.Run run = analyze(
                HEADER + "=1+1,9,1\n-B,9,5\n", "--null-rate", 0.15, "--alpha", 0.1, "--sensitivity", "--out", folder);
        assertThat(run.json().at("/study/methods/local-pp-peb/delta").doubleValue())
                .isEqualTo(0.4);
        for (String name : List.of("results", "weights", "leave_one_out", "tipping_points")) {
            assertThat(Files.readString(folder.resolve(name + ".csv")))
                    .contains("'=1+1")
                    .doesNotContain(",=", ",-B");
        }
    }

    @Test
    void theLibraryGivesDensitiesOnDemand() {
        Study study = Study.builder(
                        Basket.listOf(0.5, "A").stream()
                                .map(basket -> basket.withPrior(new Beta(1, 1)))
                                .toList(),
                        Designs.fixed())
                .size(1)
                .method("PP", LocalPowerPrior.peb(1, 0.4))
                .build();
        BasketFit fit = Analyzer.of(Engine.create())
                .analyze(study, List.of(Observation.of("A", 1, 1)))
                .methods()
                .get(0)
                .baskets()
                .get(0)
                .fit()
                .orElseThrow();
        // Beta(2, 1) has the density 2p.
        assertThat(fit.density().onGrid(4).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {0.25, 0.75, 1.25, 1.75}, within(1e-12));
    }

    @Test
    void anAnalysisIsNamedByItsKindAndItsTablesByTheirLabels(@TempDir Path folder) throws IOException {
        Report report = Report.run(
                folder,
                "analyze",
                Report.write(folder, "from-r.csv", "basket,n,responses\nA,10,4\nB,9,2\n"),
                "--null-rate",
                0.15,
                "--method",
                "Mine=local-pp-peb:a=0.5");

        assertThat(report.html())
                .contains(
                        "<h1>Analysis of a trial</h1>",
                        "</b> Mine: results<p>Local power prior, pairwise empirical Bayes (a 0.5");
    }
}
