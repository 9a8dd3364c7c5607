package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

/** What a plan and a comparison claim, where they are exact and where they are simulated. */
class PlanCommandTest {
    @Test
    void thePapersDesignIsNotMonotoneUnlessNothingIsBorrowed() {
        assertThat(Basketry.run("plan", Basketry.example("paper-equal.yaml"), "--only", "IM,local-PP-PEB1")
                        .out()
                        .replace('\n', ' '))
                .containsSubsequence(
                        "at most 1 of its first 10 patients",
                        "Method IM",
                        "Method local-PP-PEB1",
                        "0.544",
                        "Appendix: IM in detail",
                        "The final verdicts are monotone",
                        "Appendix: local-PP-PEB1 in detail",
                        "5/25 is promising beside 4 baskets at 9/25, and not beside 4 baskets at 10/25");
    }

    @Test
    void simulationComesCloseAndSaysThatItIsAnEstimate() {
        String study = "{baskets: 3, size: 15, null_rate: 0.15, methods: {M: {id: local-pp-peb, cutoff: 0.864}}}";
        JsonNode exact = Basketry.study("plan", study).json().at("/methods/0");
        JsonNode simulated =
                Basketry.study("plan", study, "--engine", "simulation").json().at("/methods/0");
        assertThat(simulated.get("exhaustive").booleanValue()).isFalse();
        assertThat(simulated.at("/worst_case/2/error").doubleValue())
                .isCloseTo(
                        exact.at("/worst_case/2/error").doubleValue(),
                        within(4 * simulated.at("/worst_case/2/error_se").doubleValue()));
        assertThat(simulated.at("/decisions/0/depends").toString())
                .isEqualTo(exact.at("/decisions/0/depends").toString());
    }

    @Test
    void aSimulatedPlanClaimsNoMoreThanItFound() {
        JsonNode method = Basketry.study(
                        "plan",
                        "{baskets: 3, size: 10, null_rate: 0.15, target_rate: 0.4, design: {id: futility, looks: [4], stop_at_most: [0]}, calibration: {alpha: 0.1}, engine: {trials: 60}, methods: {M: {id: bhm, inference: mcmc, chains: 2, draws: 100, warmup: 100}}}")
                .json()
                .at("/methods/0");
        assertThat(method.get("monotone").isNull()).isTrue();
        assertThat(method.at("/worst_case/0/error").doubleValue())
                .isGreaterThanOrEqualTo(method.at("/summary/bwer_max").doubleValue());
        assertThat(method.get("errors").findValues("futility_overruled"))
                .hasSize(3)
                .containsOnly(method.at("/errors/0/futility_overruled"));
    }

    @Test
    void autoSimulatesWhatIsTooLargeAndNeverCallsSampledFitsExact() {
        String study =
                "{size: 20, null_rate: 0.15, scenarios: {S: 0.3}, calibration: {alpha: 0.1}, engine: {trials: 20}, ";
        assertThat(Basketry.study("compare", study + "baskets: 20, methods: {M: local-pp-peb}}")
                        .json()
                        .at("/methods/0/engine")
                        .asText())
                .isEqualTo("simulation");
        String sampled = study
                + "baskets: 2, target_rate: 0.3, methods: {M: {id: bhm, inference: mcmc, draws: 100, warmup: 100}}}";
        Basketry.Run run = Basketry.study("compare", sampled);
        assertThat(run.json().at("/methods/0/engine").asText()).isEqualTo("simulation");
        assertThat(run.err()).containsOnlyOnce("the sampler did poorly");
        assertThat(Basketry.study("compare", sampled, "--engine", "exact").refusal())
                .contains("quadrature");
    }

    @Test
    void autoIsExactForTenEqualBaskets() {
        JsonNode method = Basketry.study(
                        "compare",
                        "{baskets: 10, size: 25, null_rate: 0.15, target_rate: 0.3, design: {id: futility, looks: [10], stop_at_most: [1]}, calibration: {alpha: 0.1}, scenarios: {none: 0.15}, methods: {M: {id: local-pp-peb, a: 0.9, delta: 0.4}}}")
                .json()
                .at("/methods/0");
        assertThat(method.get("engine").asText()).isEqualTo("exact");
        assertThat(method.at("/summary/bwer_max").doubleValue()).isBetween(0.095, 0.1);
    }
}
