package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands {@code tune} and {@code size}. */
class SearchTest {
    private static final String STUDY = """
            baskets: 3
            size: 14
            null_rate: 0.15
            calibration: {alpha: 0.1, digits: 3}
            scenarios: {S1: 0.15, S2: [0.15, 0.4, 0.4], S3: [0.15, 0.15, 0.4]}
            methods: {M: {id: local-pp-peb, a: 0.6, delta: 0.3}, JSD: {id: jsd, epsilon: 5}}
            """;

    private static JsonNode tune(String keys) {
        return Basketry.study(
                        "tune",
                        STUDY + "tune: {method: M, grid: {a: {from: 0.2, to: 2, step: 0.2}, delta: [0.2, 0.3]}, " + keys
                                + "}")
                .json();
    }

    private static double figure(JsonNode point, String metric) {
        return point.get("summary").get(metric).doubleValue();
    }

    @Test
    void aPointIsTheComparisonOfItsParameters() {
        JsonNode point = tune("bwer_max: 0.2").at("/points/5");
        JsonNode compared = Basketry.study("compare", STUDY).json().at("/methods/0");
        assertThat(point.get("parameters").toString()).isEqualTo("{\"a\":0.6,\"delta\":0.3}");
        assertThat(List.of(point.get("cutoffs"), point.get("summary")))
                .containsExactly(compared.get("cutoffs"), compared.get("summary"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tpr_avg", "ccr_avg"})
    void theChoiceIsTheBestUnderTheCapAndTheFrontierIsUnbeaten(String objective) {
        JsonNode result = tune("bwer_max: 0.17, maximize: " + objective);
        List<JsonNode> points = result.get("points").valueStream().toList();
        assertThat(points).hasSize(20).anyMatch(point -> figure(point, "bwer_max") > 0.17);
        double best = points.stream()
                .filter(point -> figure(point, "bwer_max") <= 0.17)
                .mapToDouble(point -> figure(point, objective))
                .max()
                .orElseThrow();
        assertThat(figure(result.get("best"), objective)).isCloseTo(best, within(1e-12));
        assertThat(result.get("near_ties"))
                .hasSize((int) points.stream()
                                .filter(point ->
                                        figure(point, "bwer_max") <= 0.17 && figure(point, objective) >= best - 0.002)
                                .count()
                        - 1);
        assertThat(result.get("frontier"))
                .isNotEmpty()
                .allSatisfy(on -> assertThat(points)
                        .noneMatch(point -> figure(point, "bwer_max") <= figure(on, "bwer_max")
                                && figure(point, objective) > figure(on, objective) + 1e-12));
    }

    @Test
    void aRivalsErrorIsRoundedUpOverTheScenariosThatCount() {
        double rival = Basketry.study("compare", STUDY)
                .json()
                .at("/methods/1/scenarios/2/rejection/0")
                .doubleValue();
        assertThat(tune("bwer_max: JSD, scenarios: [S3]").get("bwer_max").doubleValue())
                .isEqualTo(Math.ceil(1000 * rival) / 1000);
    }

    @Test
    void itSaysSoWhenNothingMeetsTheCap() {
        JsonNode result = tune("bwer_max: 0.01");
        assertThat(result.get("best").isNull()).isTrue();
        assertThat(result.at("/warnings/0").asText()).startsWith("No point of the grid meets the cap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tune | estimation: false                                                              | tune: it is missing
            tune | tune: {method: M, grid: {a: []}}                                               | the grid is empty
            tune | tune: {method: M, grid: {a: {from: 2, to: 1, step: 1}}}                        | the grid is empty
            tune | tune: {method: M, grid: {a: {from: 0, to: 1, step: 1e-9}}}                     | 1000000001 values
            tune | tune: {method: M, grid: {a: &r {from: 0, to: 1, step: 0.001}, delta: *r}}      | 1002001 points
            tune | tune: {method: M, grid: {delta: [0.5, 2]}}                                     | 2 is out of range
            tune | tune: {method: M, grid: {detla: [0.5]}}                                        | Did you mean delta?
            tune | tune: {method: M, grid: {a: [1]}, bwer_max: JDS}                               | Did you mean JSD?
            tune | tune: {method: M, grid: {a: [1]}, scenarios: [S1]}                             | no power to maximise
            size | sample_size: {method: M, scenario: S1, power: 0.8, from: 5, to: 9}             | no active basket
            size | sample_size: {method: M, scenario: S2, power: 0.8, from: 9, to: 5}             | is empty
            size | sample_size: {method: M, scenario: S2, power: 80, from: 5, to: 9}              | For 80%, write 0.8
            """)
    void anImpossibleRequestIsRefused(String command, String keys, String message) {
        assertThat(Basketry.study(command, STUDY + keys).refusal()).contains(message);
    }

    @Test
    void unequalBasketsKeepTheirProportionsAndTheWeakestSetsThePower() {
        String unequal = STUDY.replace("size: 14", "size: [10, 20, 15]");
        JsonNode result = Basketry.study(
                        "size", unequal + "sample_size: {method: M, scenario: S2, power: 0.99, from: 10, to: 20}")
                .json();
        assertThat(result.at("/points/0/sizes").toString()).isEqualTo("[5,10,8]");
        assertThat(result.at("/points/10/power").doubleValue())
                .isCloseTo(
                        Basketry.study("compare", unequal)
                                .json()
                                .at("/methods/0/scenarios/1/rejection/2")
                                .doubleValue(),
                        within(1e-12));
        assertThat(List.of(result.get("first"), result.get("stable"))).allMatch(JsonNode::isNull);
    }

    @Test
    void theSizeMayBeLeftToTheSearchButNotToTheDesign() {
        String study = STUDY.replace("size: 14", "target_rate: 0.4")
                + "sample_size: {method: M, scenario: S2, power: 0.7, from: 10, to: 12}\n";
        assertThat(Basketry.study("size", study).json().get("points")).hasSize(3);
        assertThat(Basketry.study("size", study + "design: simon-two-stage").refusal())
                .contains("chooses its own sizes");
    }

    @Test
    void aSizeComesWithTheBoundariesThatTheDesignChoseForIt() {
        String study =
                "{baskets: 1, size: %d, null_rate: 0.15, target_rate: 0.35, design: {id: bop2, looks: [12]}, calibration: {alpha: 0.1}, methods: {M: im}, sample_size: {method: M, scenario: 1 active, power: 0.5, from: 23, to: 24}}";
        JsonNode points = Basketry.study("size", study.formatted(24)).json().get("points");
        assertThat(points.findValues("stop_at_most").toString()).isEqualTo("[[[2]], [[1]]]");
        assertThat(Basketry.study("plan", study.formatted(23))
                        .json()
                        .at("/baskets/0/stop_at_most")
                        .toString())
                .isEqualTo("[2]");
    }
}
