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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule for toxicity, from the study to the analysis. */
class SafetyTest {
    private static final String TRIAL = """
        baskets: [A, B]
        size: 8
        null_rate: 0.15
        target_rate: 0.5
        design: {id: futility, looks: [4], stop_at_most: [0], stop_at_least: [4]}
        calibration: {alpha: 0.1, digits: 3}
        scenarios: {S1: 0.15, S2: 0.5}
        methods: {M: {id: local-pp-peb, a: 1}}
        """;
    private static final String RULE =
            "toxicity: {looks: [4, 8], stop_at_least: [3, 4], acceptable: 0.2, rates: {S2: {B: 0.5}}}\n";
    private static final String LISTING = """
        patient,basket,enrolled,response,assessed,DLT,DLT date
        1,A,2025-01-01,PR,2025-03-01,yes,2025-01-20
        2,A,2025-01-10,SD,2025-03-10,yes,2025-02-01
        3,A,2025-02-01,NE,2025-04-01,yes,2025-03-20
        4,A,2025-02-10,PR,2025-04-10,no,
        5,B,2025-01-05,PR,2025-03-05,no,
        """;

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, String data, String... options) throws IOException {
        return Basketry.run(Stream.concat(
                        Stream.of(
                                "analyze",
                                Files.writeString(folder.resolve("data.csv"), data),
                                "--format",
                                "json",
                                "--study",
                                Files.writeString(folder.resolve("study.yaml"), study)),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void bop2TeHasItsPublishedFigures() {
        // The vignette of the R package GBOP2.
        JsonNode scenarios = Basketry.study("compare", """
        {baskets: 1, size: 26, null_rate: 0.3, design: {id: futility, looks: [13], stop_at_most: [3]}, min_responses: 11,
         scenarios: {A: 0.3, B: 0.3, C: 0.6}, methods: {IM: {id: im, cutoff: 0.5}},
         toxicity: {looks: [13, 26], stop_at_least: [5, 8], acceptable: 0.2, odds_ratio: 5, rates: {A: 0.4, C: 0.4}}}
        """).json().at("/methods/0/scenarios");
        assertThat(scenarios
                        .valueStream()
                        .mapToDouble(scenario -> scenario.at("/rejection/0").doubleValue())
                        .toArray())
                .containsExactly(new double[] {0.00300503, 0.0806731, 0.0978768}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4,2,3,open,     | toxic    | stop_for_toxicity",
                "3,2,3,,         | toxic    | stop_for_toxicity",
                "4,4,3,,         | toxic    | stop_for_toxicity",
                "4,0,3,,         | toxic    | stop_for_toxicity",
                "8,5,4,complete, | toxic    | stop_for_toxicity",
                "5,2,3,open,3    | toxic    | stop_for_toxicity",
                "5,2,3,open,     | open     | look_passed",
                "5,2,3,open,2    | open     | not_yet_due",
                "4,2,2,open,     | open     | continue",
                "4,4,2,,         | effective | stop_for_efficacy",
                "8,5,3,,         | complete | null",
                "5,5,3,,         | open     | look_passed",
                "4,2,3,stopped,  | toxic    | null"
            })
    void toxicityComesBeforeAnyOtherDecision(String cells, String status, String action) throws IOException {
        JsonNode basket = analyze(
                        TRIAL + RULE,
                        "basket,n,responses,toxicities,status,toxicities_at_4\nA," + cells + "\nB,2,1,0,open,\n",
                        "--interim")
                .json()
                .at("/methods/0/baskets/0");
        assertThat(List.of(basket.get("status").asText(), basket.get("action").asText()))
                .containsExactly(status, action);
        assertThat(status.equals("toxic") && basket.get("promising").asBoolean(true))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-15, 2, 2, not_yet_due",
        "2025-03-25, 3, 1, stop_for_toxicity",
        "2025-06-01, 3, 0, stop_for_toxicity"
    })
    void aListingIsReadAsOfTheCutOff(String day, int toxicities, int pending, String action) throws IOException {
        JsonNode basket =
                analyze(TRIAL + RULE, LISTING, "--data-cutoff", day).json().at("/methods/0/baskets/0");
        assertThat(List.of(
                        basket.get("toxicities").asInt(),
                        basket.get("toxicities_pending").asInt(),
                        basket.get("action").asText()))
                .isEqualTo(List.of(toxicities, pending, action));
    }

    @Test
    void aPatientWhoIsLeftOutOfTheResponsesStillCountsForToxicity() throws IOException {
        assertThat(analyze(TRIAL + RULE, LISTING, "--interim", "--drop-not-evaluable")
                        .json()
                        .at("/methods/0/baskets/0/status")
                        .asText())
                .isEqualTo("toxic");
    }

    @Test
    void aVerdictWaitsForToxicitiesThatCouldStopTheBasket() throws IOException {
        String blank = LISTING.replace("NE,2025-04-01,yes,2025-03-20", "PR,2025-04-01,,");
        assertThat(analyze(TRIAL + RULE, blank, "--final").refusal())
                .contains("the toxicity of 1 of its patients is not known");
        assertThat(analyze(TRIAL + RULE, blank, "--interim")
                        .json()
                        .at("/methods/0/baskets/0/next_step")
                        .asText())
                .contains("waits for toxicities");
    }

    @Test
    void dataThatDoNotShowToxicityAreRefused() throws IOException {
        assertThat(analyze(TRIAL + RULE, "basket,n,responses\nA,8,3\nB,8,2\n").refusal())
                .contains("the data give no toxicities");
        assertThat(analyze(TRIAL + RULE, "basket,n,responses,toxicities\nA,8,3,9\nB,8,2,0\n")
                        .refusal())
                .contains("9 toxicities cannot occur in 8");
        assertThat(analyze(TRIAL + RULE, LISTING.replace("yes", "Grade 2"), "--interim")
                        .refusal())
                .contains("'Grade 2' does not say whether");
    }

    @Test
    void aToxicBasketLendsAsAFutileOneDoes() throws IOException {
        for (String lend : List.of("", "stopped_baskets_lend: true\n")) {
            assertThat(analyze(TRIAL + RULE + lend, "basket,n,responses,toxicities\nA,4,1,3\nB,8,3,0\n")
                            .json()
                            .at("/methods/0/baskets/1/probability"))
                    .isEqualTo(analyze(TRIAL + lend, "basket,n,responses,status\nA,4,1,futile\nB,8,3,\n")
                            .json()
                            .at("/methods/0/baskets/1/probability"));
        }
    }

    @Test
    void everySearchAndTheTimelineObeyTheRule() {
        String study = TRIAL + RULE + """
        tune: {method: M, grid: {a: [1]}}
        sample_size: {method: M, scenario: S2, power: 0.2, from: 8, to: 8}
        sweep: {factors: {toxicity.odds_ratio: [1]}}
        accrual: {per_month: 2, assessment: 1, pause_at_looks: true}
        """;
        JsonNode method = Basketry.study("compare", study).json().at("/methods/0");
        for (String task : List.of("tune", "sweep")) {
            assertThat(Basketry.study(task, study)
                            .json()
                            .findValues("tpr_avg")
                            .get(0)
                            .doubleValue())
                    .isCloseTo(method.at("/summary/tpr_avg").doubleValue(), within(1e-12));
        }
        assertThat(Basketry.study("size", study).json().at("/points/0/power").doubleValue())
                .isCloseTo(method.at("/scenarios/1/rejection/1").doubleValue(), within(1e-12));
        assertThat(Basketry.study("timeline", study).json().findValues("toxicity_stop").stream()
                        .flatMap(found -> found.isArray() ? found.valueStream() : Stream.of(found))
                        .mapToDouble(JsonNode::doubleValue)
                        .max()
                        .orElseThrow())
                .isCloseTo(method.at("/scenarios/1/toxicity_stop/1").doubleValue(), within(0.015));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stop_at_least: [5, 6] | cannot occur",
                "stop_at_least: [3, 2] | falls",
                "stop_at_least: [3] | its length is 1",
                "stop_at_least: [3, 4], false_alarm: 0.1 | Keep one of the two",
                "odds_ratio: 1 | it is missing",
                "false_alarm: 0.1, odds_ratio: 0 | toxicity.odds_ratio",
                "false_alarm: 0.1, rates: {S9: 0.4} | unknown scenario"
            })
    void impossibleRulesAreRefused(String keys, String message) {
        assertThat(Basketry.study("compare", TRIAL + "toxicity: {looks: [4, 8], acceptable: 0.2, " + keys + "}")
                        .refusal())
                .contains(message);
    }

    @Test
    void aStopForToxicityDoesNotWaitForTheFirstResponse() throws IOException {
        JsonNode result = analyze(
                        TRIAL + RULE, "basket,n,responses,pending,toxicities\nA,3,0,3,3\nB,1,0,1,0\n", "--interim")
                .json();
        assertThat(result.at("/methods/0/baskets/0/action").asText()).isEqualTo("stop_for_toxicity");
        assertThat(result.at("/all_patients/rate").isNull()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "simulation"})
    void aCapHoldsWhenAToxicBasketStopsLending(String engine) {
        String study = """
        {baskets: [A, B, C], size: 20, null_rate: 0.15, calibration: {alpha: 0.1, digits: 3, bwer_max: 0.15}, scenarios: {S: [0.15, 0.15, 0.4]},
         toxicity: {looks: [6, 12], false_alarm: 0.05, acceptable: 0.2, rates: {S: {B: 0.6}}}, methods: {M: {id: cpp%s}}}
        """;
        JsonNode cutoffs = Basketry.study("compare", study.formatted(""), "--engine", engine)
                .json()
                .at("/methods/0/cutoffs");
        assertThat(Basketry.study("compare", study.formatted(", cutoff: " + cutoffs))
                        .json()
                        .at("/methods/0/summary/bwer_max")
                        .doubleValue())
                .isBetween(0.12, 0.15);
    }
}
