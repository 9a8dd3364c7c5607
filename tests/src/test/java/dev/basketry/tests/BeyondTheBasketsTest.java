package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.methods.averaging.ModelAveraging;
import dev.basketry.testkit.MethodContract;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The population of tumour types, the claim, external cohorts and mixture priors, as a user meets them. */
class BeyondTheBasketsTest {
    private static final String TRIAL = """
        baskets: [A, B, C]
        size: [8, 7, 6]
        null_rate: 0.15
        target_rate: 0.4
        design: {id: futility, looks: [4], stop_at_most: [0]}
        calibration: {alpha: 0.1, digits: 3}
        scenarios: {S1: 0.15, S2: [0.4, 0.15, 0.4]}
        """;
    private static final String EXTERNAL =
            "external: {Old: {n: 30, responses: 11}, Older: {n: 9, responses: 1, null_rate: 0.1}}\n";

    @TempDir
    Path folder;

    private Basketry.Run analyze(String study, String rows, String... options) throws IOException {
        return Basketry.pipe(
                ("basket,n,responses\n" + rows).getBytes(StandardCharsets.UTF_8),
                Stream.concat(
                                Stream.of(
                                        "analyze",
                                        "-",
                                        "--format",
                                        "json",
                                        "--study",
                                        Files.writeString(folder.resolve("study.yaml"), study)),
                                Stream.of(options))
                        .toArray());
    }

    @Test
    void larotrectinibHasThePublishedMedians() {
        // Gsteiger's reproduction of NICE TA630 gives 0.65 and 0.66.
        JsonNode result = Basketry.run(
                        "analyze",
                        Basketry.example("larotrectinib.csv"),
                        "--null-rate",
                        0.3,
                        "--format",
                        "json",
                        "--method",
                        "bhm:mu_mean=-0.8473,mu_sd=3.1623,sd_scale=5")
                .json();
        assertThat(result.at("/methods/0/population/typical/median").doubleValue())
                .isCloseTo(0.65, within(0.005));
        assertThat(result.at("/methods/0/population/new_basket/median").doubleValue())
                .isCloseTo(0.66, within(0.005));
        assertThat(result.at("/methods/0/population/other_priors")).hasSize(3);
        // binom.test(67, 93)
        assertThat(result.at("/all_patients/lower").doubleValue()).isCloseTo(0.6177743, within(1e-7));
    }

    @Test
    void thePopulationHasStoppedBasketsAndPredictsAnEmptyOne() throws IOException {
        String study =
                TRIAL + "claim: {rate: 0.15, probability: 0.5}\nmethods: {M: {id: bhm, sd_prior: half-normal}}\n";
        JsonNode stopped =
                analyze(study, "A,8,5\nB,4,0\nC,0,0\n", "--final").json().at("/methods/0");
        assertThat(stopped.get("population"))
                .isEqualTo(analyze(study + "stopped_baskets_lend: true\n", "A,8,5\nB,4,0\nC,0,0\n", "--final")
                        .json()
                        .at("/methods/0/population"));
        assertThat(stopped.at("/baskets/2/mean")).isEqualTo(stopped.at("/population/new_basket/mean"));
        assertThat(stopped.at("/baskets/2/promising").isNull()).isTrue();
        assertThat(stopped.at("/claim/met").booleanValue()).isTrue();
        assertThat(analyze(study, "A,8,5\nB,4,0\nC,0,0\n", "--interim")
                        .json()
                        .at("/methods/0/claim/met")
                        .isNull())
                .isTrue();
    }

    @Test
    void theChanceOfTheClaimIsTheSameExactAndSimulated() {
        String study =
                TRIAL + "claim: {rate: 0.15, probability: 0.7}\nmethods: {M: {id: bhm, sd_prior: half-normal}}\n";
        JsonNode simulated = Basketry.study("compare", study, "--engine", "simulation", "--trials", 40_000)
                .json()
                .at("/methods/0/scenarios/1");
        assertThat(Basketry.study("compare", study)
                        .json()
                        .at("/methods/0/scenarios/1/claim")
                        .doubleValue())
                .isCloseTo(
                        simulated.get("claim").doubleValue(),
                        within(4 * simulated.get("claim_se").doubleValue()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "local-pp-peb",
                "local-pp-geb",
                "jsd",
                "cpp",
                "pooled",
                "bhm",
                "bchm",
                "mem",
                "local-mem",
                "bma",
                "im"
            })
    void anExternalCohortLendsAsACompleteBasketDoes(String method) throws IOException {
        String rest = "methods: {M: {id: " + method + ", cutoff: 0.9}}\n";
        JsonNode external =
                analyze(TRIAL + EXTERNAL + rest, "A,8,4\nB,7,1\nC,6,3\n").json().at("/methods/0/baskets");
        JsonNode inside = analyze(
                        "baskets: [A, B, C, Old, Older]\nsize: [8, 7, 6, 30, 9]\nnull_rate: [0.15, 0.15, 0.15, 0.15, 0.1]\nengine: {id: simulation, trials: 10}\n"
                                + rest,
                        "A,8,4\nB,7,1\nC,6,3\nOld,30,11\nOlder,9,1\n")
                .json()
                .at("/methods/0/baskets");
        assertThat(external).hasSize(3);
        for (int i = 0; i < 3; i++) {
            for (String key : List.of("probability", "mean", "patients_borrowed")) {
                assertThat(external.get(i).get(key).doubleValue())
                        .isCloseTo(inside.get(i).get(key).doubleValue(), within(1e-6));
            }
        }
    }

    /** A basket whose true rate is 1 always has the same counts, as an external cohort has. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "local-pp-peb, a: 1, delta: 0.8",
                "local-pp-cpp, a: 2, delta: 1",
                "jsd, tau: 0",
                "local-pp-geb, a: 1, delta: 0.8",
                "mem"
            })
    void itsOperatingCharacteristicsAreThoseBesideACertainBasket(String method) {
        String rest = "null_rate: 0.3\ndesign: {id: futility, looks: [4], stop_at_most: [0]}\nmethods: {M: {id: "
                + method + ", cutoff: 0.9}}\n";
        double[] external = Basketry.numbers(Basketry.study(
                        "compare",
                        rest
                                + "baskets: 3\nsize: [8, 8, 6]\nscenarios: {S: [0.3, 0.6, 0.5]}\nexternal: {Old: {n: 5, responses: 5}}")
                .json()
                .at("/methods/0/scenarios/0/rejection"));
        double[] inside = Basketry.numbers(
                Basketry.study("compare", rest + "baskets: 4\nsize: [8, 8, 6, 5]\nscenarios: {S: [0.3, 0.6, 0.5, 1]}")
                        .json()
                        .at("/methods/0/scenarios/0/rejection"));
        assertThat(external).containsExactly(Arrays.copyOf(inside, 3), within(1e-10));
    }

    @Test
    void aPlanSetsTheDesignBesideItselfWithoutThem() {
        String study = TRIAL + "methods: {M: local-pp-peb}\n";
        assertThat(Basketry.study("plan", study + EXTERNAL).json().at("/methods/0/without_external/summary"))
                .isEqualTo(Basketry.study("compare", study).json().at("/methods/0/summary"));
    }

    @Test
    void leavingOutTheOnlyCohortIsTheAnalysisWithoutIt() throws IOException {
        String study = TRIAL + "methods: {M: {id: local-pp-peb, a: 2}}\n";
        JsonNode with = analyze(
                        study + "external: {Old: {n: 30, responses: 11}}", "A,8,4\nB,7,1\nC,6,3\n", "--sensitivity")
                .json()
                .at("/methods/0");
        assertThat(with.at("/weights/0")).hasSize(4);
        assertThat(with.at("/baskets/0/sensitivity/leave_one_out/2/without").asText())
                .isEqualTo("Old");
        assertThat(with.at("/baskets/0/sensitivity/leave_one_out/2/probability").doubleValue())
                .isCloseTo(
                        analyze(study, "A,8,4\nB,7,1\nC,6,3\n")
                                .json()
                                .at("/methods/0/baskets/0/probability")
                                .doubleValue(),
                        within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "im | external: {Old: {n: 3, responses: 4}} | 4 responses cannot occur in 3",
                "im | external: {a: {n: 3, responses: 1}} | external.a",
                "im | claim: {rate: 0.2, probability: 0.8} | These methods have one: bhm, cbhm",
                "bhm | claim: {rate: 20, probability: 0.8} | claim.rate",
                "{id: mixture, components: [[0, 1, 1]]} | title: x | weight"
            })
    void impossibleInputIsRefused(String method, String key, String message) {
        assertThat(Basketry.study("compare", TRIAL + "methods: {M: " + method + "}\n" + key)
                        .refusal())
                .contains(message);
    }

    @TestFactory
    Stream<DynamicTest> aMixtureMeetsTheContract() {
        return new MethodContract() {
            @Override
            protected MethodSpec method() {
                return ModelAveraging.mixture(List.of(List.of(0.8, 11.0, 19.0), List.of(0.2, 1.0, 1.0)));
            }
        }.contract();
    }

    @Test
    void aClaimFarAboveEveryNullRateIsNotMetByAnOffset() throws IOException {
        String study =
                "{baskets: [A, B, C], size: 12, null_rate: [0.15, 0.15, 0.16], claim: {rate: 0.9, probability: 0.75}, methods: {M: {id: bhm, mu_sd: 2, sd_prior: half-normal}}}";
        JsonNode method = analyze(study, "A,12,5\nB,12,1\nC,12,7\n").json().at("/methods/0");
        assertThat(method.at("/population/null_rate").doubleValue()).isEqualTo(0.16);
        assertThat(method.at("/claim/probability").doubleValue()).isLessThan(0.05);
    }
}
