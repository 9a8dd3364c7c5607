package dev.basketry.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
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

/** Comparison studies, and the cap in the scenarios that makes them fair. */
class SweepTest {
    private static final String STUDY = """
            baskets: 3
            size: 12
            null_rate: 0.2
            target_rate: 0.5
            calibration: {alpha: 0.1, digits: 3, bwer_max: 0.16}
            methods: {IM: im, local: {id: local-pp-peb, a: 2, delta: 0.4}}
            """;

    private static Basketry.Run run(String study, Object... args) {
        return Basketry.pipe(
                study.getBytes(UTF_8),
                Stream.concat(
                                Stream.of(args[0], "-", "--format", "json"),
                                Stream.of(args).skip(1))
                        .toArray());
    }

    /** The setting of Baumann, Sauer and Kieser, enumerated independently. */
    @Test
    void theExpectedNumberOfRightVerdictsIsThePublishedOne() {
        JsonNode method = run("""
                baskets: 4
                size: 20
                null_rate: 0.15
                prior: [1, 1]
                calibration: {error: fwer, alpha: 0.05, digits: 3}
                scenarios:
                  none: 0.15
                  all: 0.4
                  mixed: [0.4, 0.4, 0.3, 0.5]
                  linear: [0.15, 0.25, 0.35, 0.45]
                  one: {B1: 0.4, others: 0.15}
                  two: [0.4, 0.4, 0.15, 0.15]
                  three: {B4: 0.15, others: 0.4}
                methods: {CPP: {id: cpp, intercept: 2, slope: 1.5}}
                """, "compare").json().at("/methods/0");
        assertThat(method.at("/cutoffs/0").asDouble()).isEqualTo(0.984);
        assertThat(method.at("/scenarios/0/fwer").asDouble()).isCloseTo(0.04759, within(5e-6));
        assertThat(method.at("/summary/ecd_avg").asDouble()).isCloseTo(3.561, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bwer", "fpr", "fwer", "fdr"})
    void theCutoffsAreTheSmallestThatMeetTheCap(String error) {
        String study = STUDY.replace("alpha: 0.1,", "error: " + error + ", alpha: 0.3,")
                .replace("size: 12", "size: [12, 10, 8]");
        JsonNode method = run(study, "compare", "--only", "local").json().at("/methods/0");
        assertThat(method.at("/summary/bwer_max").asDouble()).isLessThanOrEqualTo(0.16);
        List<Double> cutoffs =
                method.get("cutoffs").valueStream().map(JsonNode::asDouble).toList();
        assertThat(cutoffs.stream().distinct().count()).isEqualTo(error.equals("bwer") ? 3 : 1);
        for (int k = 0; k < 3; k++) {
            List<Double> lower = new java.util.ArrayList<>(cutoffs);
            for (int i = 0; i < 3; i++) {
                lower.set(i, cutoffs.get(i) - (i == k || !error.equals("bwer") ? 0.001 : 0));
            }
            assertThat(run(study.replace("delta: 0.4", "delta: 0.4, cutoff: " + lower), "compare", "--only", "local")
                            .json()
                            .at("/methods/0/summary/bwer_max")
                            .asDouble())
                    .isGreaterThan(0.16);
        }
    }

    @Test
    void aSimulatedCapHoldsAndEveryCommandObeysIt() {
        JsonNode exact = run(STUDY, "compare", "--only", "local").json().at("/methods/0");
        // From an independent enumeration.
        assertThat(exact.at("/cutoffs/0").asDouble()).isEqualTo(0.985);
        assertThat(run(STUDY, "compare", "--only", "local", "--engine", "simulation")
                        .json()
                        .at("/methods/0/cutoffs/0")
                        .asDouble())
                .isBetween(0.985, 0.995);
        String more = STUDY + """
                tune: {method: local, grid: {a: [2]}, scenarios: [3 active]}
                sample_size: {method: local, scenario: 3 active, power: 0.5, from: 12, to: 12}

                """;
        assertThat(List.of(
                        run(more, "plan").json().at("/methods/1/cutoffs"),
                        run(more, "tune").json().at("/best/cutoffs"),
                        run(more, "size").json().at("/points/0/cutoffs")))
                .containsOnly(exact.get("cutoffs"));
    }

    @Test
    void theCapIsKeptWhenBasketsMissTheirSizes(@TempDir Path folder) throws IOException {
        String study =
                STUDY.replace("a: 2,", "a: 0.1,")
                                .replace("alpha: 0.1", "alpha: 0.3")
                                .replace("size: 12", "size: 14") + "accrual: {per_month: [1, 1, 0.4], max_months: 13}";
        JsonNode timed = run(study, "timeline", "--only", "local").json().at("/methods/0");
        assertThat(timed.at("/summary/bwer_max").asDouble()).isGreaterThan(0.18);
        assertThat(timed.at("/recalibrated_summary/bwer_max").asDouble()).isLessThan(0.17);

        JsonNode reached = run(study.replace("size: 14", "size: [12, 12, 5]"), "compare")
                .json()
                .at("/methods/1/cutoffs");
        assertThat(run(
                                "basket,n,responses\nB1,12,5\nB2,12,5\nB3,5,2\n",
                                "analyze",
                                "--study",
                                Files.writeString(folder.resolve("study.yaml"), study + "\nscenarios: balanced"),
                                "--final")
                        .json()
                        .at("/methods/1/baskets/2/recalibrated_cutoff"))
                .isEqualTo(reached.get(2));
    }

    @Test
    void aGridThatMissesItsCapIsToldOfTheCalibrations() {
        assertThat(run(
                                STUDY.replace(", bwer_max: 0.16", "")
                                        + "tune: {method: local, grid: {a: [1, 2]}, bwer_max: 0.15}",
                                "tune")
                        .err())
                .contains("Set calibration.bwer_max to 0.15");
    }

    @Test
    void weightsMoveTheObjectiveAndNotTheError() {
        JsonNode scenarios = run(STUDY, "compare").json().at("/methods/1/scenarios");
        JsonNode best = run(
                        STUDY
                                + "tune: {method: local, grid: {a: [2]}, maximize: any_power, weights: {1 active: 3, 2 active: 0}}",
                        "tune")
                .json()
                .at("/best/summary");
        assertThat(best.get("any_power_avg").asDouble())
                .isCloseTo(
                        (3 * scenarios.at("/1/any_power").asDouble()
                                        + scenarios.at("/3/any_power").asDouble())
                                / 4,
                        within(1e-9));
        assertThat(best.get("bwer_max").asDouble())
                .isCloseTo(scenarios.at("/2/rejection/0").asDouble(), within(1e-9));
    }

    @Test
    void eachCellIsThatDesignTunedAlone(@TempDir Path folder) throws IOException {
        String study = STUDY + """
                sweep:
                  designs: {plain: {}, looked: {design: {id: futility, looks: [5], stop_at_most: [0]}, calibration: {alpha: 0.05}}}
                  factors: {null_rate: [0.1, 0.2]}
                  grids: {local: {a: [0.25, 0.75, 2], delta: [0.2, 0.4]}}
                  maximize: ecd_avg
                """;
        Basketry.Run swept = run(study, "sweep", "--work", folder);
        for (int d = 0; d < 4; d++) {
            String alone = STUDY.replace("null_rate: 0.2", d % 2 == 0 ? "null_rate: 0.1" : "null_rate: 0.2")
                            .replace("alpha: 0.1", d < 2 ? "alpha: 0.1" : "alpha: 0.05")
                    + (d < 2 ? "" : "design: {id: futility, looks: [5], stop_at_most: [0]}\n")
                    + "tune: {method: local, grid: {a: [0.25, 0.75, 2], delta: [0.2, 0.4]}, maximize: ecd_avg}";
            JsonNode best = run(alone, "tune").json().get("best");
            JsonNode cell = swept.json().at("/designs/" + d + "/methods/1");
            assertThat(List.of(cell.get("parameters"), cell.get("cutoffs")))
                    .containsExactly(best.get("parameters"), best.get("cutoffs"));
            best.get("summary")
                    .properties()
                    .forEach(figure -> assertThat(
                                    cell.get("summary").get(figure.getKey()).asDouble())
                            .isCloseTo(figure.getValue().asDouble(), within(1e-9)));
        }
        Basketry.Run resumed = run(study, "sweep", "--work", folder);
        assertThat(resumed.err()).contains("tuning: 8 of 8 chunks are already done");
        assertThat(List.of(
                        resumed.out(),
                        run(study, "sweep").out(),
                        run(swept.out(), "sweep").out()))
                .containsOnly(swept.out());
    }

    @Test
    void whatIsImpossibleIsReportedAndTheRestGoesOn() {
        JsonNode result = run(
                        STUDY.replace("IM: im", "IM: im, again: im, BMA: bma")
                                        .replace("id: local-pp-peb, a: 2, delta: 0.4", "id: im")
                                + "sweep: {designs: {fine: {baskets: 2}, wide: {baskets: 30}, wrong: {null_rate: 0.6}}}",
                        "sweep")
                .json();
        assertThat(result.at("/designs/1/methods").findValuesAsText("label")).containsExactly("IM", "again", "local");
        assertThat(result.at("/designs/1/left_out/0/error").asText()).contains("BMA", "at most");
        assertThat(result.at("/designs/2/error").asText()).contains("target_rate");
        assertThat(result.at("/designs/1/methods").findValuesAsText("best")).containsOnly("true");
        JsonNode ranking = result.get("ranking");
        assertThat(ranking.valueStream()
                        .filter(rank -> !rank.get("label").asText().equals("BMA"))
                        .map(rank -> rank.get("mean_rank"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void theSmallestDesignIsTheLeastOfThoseThatReachThePower() {
        JsonNode result = Basketry.run("sweep", Basketry.example("sweep-design.yaml"), "--format", "json")
                .json();
        double least = result.get("designs")
                .valueStream()
                .map(design -> design.at("/methods/0"))
                .filter(cell -> cell.at("/scenarios/1/rejection/0").asDouble() >= 0.85)
                .mapToDouble(cell -> cell.at("/scenarios/0/expected_size")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .min()
                .orElseThrow();
        assertThat(result.at("/smallest/expected_size").asDouble()).isCloseTo(least, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {factors: {sise: [10]}}                          | sweep.factors.sise: unknown key 'sise'. Did you mean size?
            {factors: {calibration.alfa: [0.1]}}             | Did you mean alpha?
            {factors: {size: [10, 10]}}                      | two designs have one name
            {factors: {size: []}}                            | it has 0 designs
            {factors: {size: [0, -1]}}                       | no design is possible. In 'size 0', size: 0 is out of range
            {grids: {locl: {a: [1]}}}                        | Did you mean local?
            {grids: {local: {b: [1]}}}                       | sweep.grids.local.b: unknown numeric parameter
            {scenario: 3 active}                             | sweep.power: it is missing
            {factors: {size: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}, grids: {local: {a: {from: 1, to: 10000, step: 1}}}} | at most 100,000 settings
            """)
    void aMistakeIsRefused(String sweep, String message) {
        Basketry.Run run = run(STUDY + "sweep: " + sweep, "sweep");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aTypedCutoffThatBreaksTheCapCannotWin() {
        JsonNode result = Basketry.study("sweep", """
        {baskets: 3, size: 10, null_rate: 0.15, target_rate: 0.45, calibration: {alpha: 0.1, bwer_max: 0.15},
         methods: {IM: im, Fixed: {id: jsd, cutoff: 0.8}}, sweep: {factors: {size: [10, 14]}, power: 0.8}}
        """).json();
        assertThat(result.at("/smallest/label").asText()).isEqualTo("IM");
        assertThat(result.at("/designs/0/left_out/0/error").asText()).contains("above the cap");
    }

    @Test
    void aFactorThatAGridWouldOverrideIsRefused() {
        assertThat(Basketry.study("sweep", """
        {baskets: 3, size: 10, null_rate: 0.15, target_rate: 0.45, calibration: {alpha: 0.1}, methods: {J: jsd},
         sweep: {factors: {methods.J.tau: [0, 0.5]}, grids: {J: {tau: [0.1, 0.2]}}}}
        """).refusal()).contains("its grid tunes it too");
    }
}
