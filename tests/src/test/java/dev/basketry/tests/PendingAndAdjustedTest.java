package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.Basket;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Schedule;
import dev.basketry.designs.Designs;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.LocalPowerPrior;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a look decides while responses are pending or after more have enrolled, and inference that allows for it. */
final class PendingAndAdjustedTest {
    private static final String STUDY =
            "{baskets: [A], size: 29, null_rate: 0.15, calibration: {alpha: 0.1}, methods: {IM: im}, design: {id: futility, looks: [10], stop_at_most: [1]}}";

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, String data, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return AnalyzeTest.analyze(
                data,
                Stream.concat(Stream.of("--study", file), Stream.of(options)).toArray());
    }

    /** A letter for each patient, in order: R responds, D progresses, E is not evaluable, ? is blank and P pending. */
    private static String listing(String patients, String orderColumn) {
        List<String> labels = List.of("PR", "PD", "NE", "", "Too early");
        return IntStream.range(0, patients.length())
                .mapToObj(k -> k + ",A," + labels.get("RDE?P".indexOf(patients.charAt(k))) + "," + k + "\n")
                .collect(Collectors.joining("", "id,cohort,bor," + orderColumn + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "DDDDDDD???, site, 7, not_yet_due, needs the pending responses",
        "DDDDDDDEEE, site, 10, stop_for_futility, at most 1 of 10",
        "DDDDDDDDD?, site, 9, stop_for_futility, 0/9 with 1 pending",
        "RRDDDDDPPP, site, 7, continue, 2/7 with 3 pending",
        "DDDDDDDDDDRR, site, 12, look_passed, date of enrolment",
        "DDDDDDDDDDRR, accrual order, 12, stop_for_futility, 0 of the first 10",
        "RRDDDDDDDDDD, accrual order, 12, not_yet_due, final analysis",
        "RDDDDDDDD?R, accrual order, 10, not_yet_due, pending responses"
    })
    void decidesALookOnlyWhereTheDataSettleIt(String patients, String order, int n, String action, String rule)
            throws IOException {
        JsonNode basket = analyze(STUDY, listing(patients, order), "--status", "A=open")
                .json()
                .at("/methods/0/baskets/0");
        assertThat(basket.get("n").intValue()).isEqualTo(n);
        assertThat(basket.get("pending").intValue()).isEqualTo(patients.length() - n);
        assertThat(basket.get("action").asText()).isEqualTo(action);
        assertThat(basket.get("rule").asText()).contains(rule);
    }

    @Test
    void missingResponsesDoNotStopABasketThatHasNoStatus() throws IOException {
        Basketry.Run run = analyze(STUDY, listing("DDDDDDD???", "site"), "--interim");
        assertThat(AnalyzeTest.column(run.json(), 0, "status")).containsExactly("open");
        assertThat(run.err()).contains("pending");
        assertThat(Basketry.counts(analyze(STUDY, listing("DDDDDDD??P", "site"), "--status", "A=stopped", "--final")))
                .containsExactly("A 0/10");
    }

    @Test
    void countsCanSayWhatTheLookFound() throws IOException {
        JsonNode result = analyze(STUDY, "basket,n,responses,status,responses_at_10,site\nA,12,2,open,1,x\n")
                .json();

        assertThat(AnalyzeTest.column(result, 0, "action")).containsExactly("stop_for_futility");
        assertThat(result.findValue("reading").asText())
                .isEqualTo("Columns read: basket, n, responses, status, responses_at_10. Not used: site.");
    }

    /** The first figures follow Jung and Kim (2004) and Jennison and Turnbull (1983). A stop at the first look is binomial. */
    @ParameterizedTest
    @CsvSource({
        "29, 6, 0.261308533, 0.0859341838, 0.454792345",
        "10, 1, 0.1, 0.002528579, 0.445016117",
        "10, 0, 0, 0, 0.308497108"
    })
    void allowsForTheLook(int n, int y, double rate, double lower, double upper) throws IOException {
        JsonNode adjusted =
                analyze(STUDY, "basket,n,responses\nA," + n + "," + y).json().at("/methods/0/baskets/0/adjusted");
        assertThat(adjusted.valueStream().mapToDouble(JsonNode::doubleValue).toArray())
                .containsExactly(new double[] {rate, lower, upper}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.6, 0.9})
    void theAdjustedRateIsUnbiasedAndItsIntervalCovers(double truth) {
        Schedule schedule = new Schedule(14, List.of(Look.at(1), new Look(4, 0, 4), new Look(9, 2, 6)));
        Study.Builder builder = Study.builder(Basket.listOf(0.15, "A"), Designs.futility(List.of(4), List.of(0)))
                .size(14)
                .methods(List.of(new Candidate("IM", LocalPowerPrior.peb(1, 0.4), List.of())));
        Study study = builder.plan(builder.build().plan().withSchedules(List.of(schedule)))
                .build();
        Analysis analysis = new Analysis(study, true, List.of(), List.of(), List.of());
        double mean = 0;
        double coverage = 0;
        for (Ending end : schedule.endings(truth)) {
            RateEstimate found = analysis.adjustedRate(new ObservedBasket(
                            "A",
                            0,
                            end.patients(),
                            end.responses(),
                            end.status(),
                            Observation.of("A", end.patients(), end.responses())))
                    .orElseThrow();
            mean += end.probability() * found.value();
            coverage += found.lower() <= truth && truth <= found.upper() ? end.probability() : 0;
        }
        assertThat(mean).isCloseTo(truth, within(1e-12));
        assertThat(coverage).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void givesTheErrorOfATypedCutoffThatIsAboveAlphaAtTheActualSize() throws IOException {
        String study =
                "{baskets: [A], size: 25, null_rate: 0.15, design: {id: futility, looks: [10], stop_at_most: [1]}, calibration: {alpha: 0.1}, methods: {IM: {id: im, cutoff: 0.857}}}";
        assertThat(analyze(study, "basket,n,responses\nA,24,6", "--final").err())
                .contains("does not hold alpha", "0.1209 in A");
        assertThat(analyze(study, "basket,n,responses\nA,25,6").err()).doesNotContain("alpha");
    }

    @Test
    void warnsOfAPromisingBasketWithNoResponder() throws IOException {
        String study =
                "{baskets: [A, B], size: [3, 30], null_rate: 0.15, min_responses: 0, methods: {M: {id: pooled, cutoff: 0.9}}}";
        assertThat(analyze(study, "basket,n,responses\nA,3,0\nB,30,20").err())
                .contains("A is called promising with no responder");
    }

    @Test
    void aChanceShortOfCertaintyIsNotPrintedAsCertain() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY);
        Path data = Files.writeString(folder.resolve("data.csv"), "basket,n,responses,status\nA,7,6,open\n");

        assertThat(Basketry.run("analyze", data, "--study", study, "--format", "json")
                        .json()
                        .at("/methods/0/baskets/0/predictive")
                        .doubleValue())
                .isStrictlyBetween(0.9995, 1.0);
        assertThat(Basketry.run("analyze", data, "--study", study).out())
                .containsPattern("A +6/7 +continue: no look is due yet +>0.999\\s");
    }
}
