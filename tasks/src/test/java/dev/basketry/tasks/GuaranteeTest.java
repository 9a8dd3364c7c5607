package dev.basketry.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the tasks say of guarantees and ceilings, where a plain reading would claim too much. */
class GuaranteeTest {
    private static final Workspace WORKSPACE = Workspace.open();
    private static final String CAPPED = "baskets: 3, size: 10, calibration: {alpha: 0.1, worst_case: 0.15}, ";

    private static Request request(String task, String keys) {
        return Request.of(task)
                .with("study", Source.of("study.yaml", "{null_rate: 0.2, target_rate: 0.5, " + keys + "}"));
    }

    private static Finding analyze(String methods, int patients) {
        return WORKSPACE.run(request("analyze", CAPPED + methods)
                .with("data", Source.of("data.csv", "basket,n,responses\nB1," + patients + ",3\nB2,10,5\nB3,10,1\n")));
    }

    private static String text(String task, String keys) {
        return WORKSPACE.run(request(task, keys)).text("table").replace('\n', ' ');
    }

    @Test
    void aMethodThatTellsBasketsApartStaysUnderItsCeiling() {
        Comparison appraisal = WORKSPACE
                .run(
                        request(
                                "compare",
                                "baskets: 2, size: 12, prior: [[0.2, 0.8], [2, 2]], ceiling: true, min_responses: 0,"
                                        + " scenarios: {one: [0.2, 0.5], both: 0.5}, calibration: {error: fwer, alpha: 0.2, digits: 3}, methods: {CPP: cpp}"))
                .result(Comparison.class);
        double power =
                appraisal.methods().get(0).summary().tprAvg().orElseThrow().value();
        assertThat(power).isCloseTo(0.910, within(5e-4));
        assertThat(appraisal.references().get(0).ceiling().orElseThrow()).isBetween(power, 1.0);
    }

    @Test
    void anAnalysisSaysWhereTheGuaranteeDoesNotReach() {
        assertThat(analyze("methods: {M: cpp}", 10).warnings()).noneMatch(warning -> warning.contains("worst_case"));
        assertThat(analyze("methods: {M: cpp}", 13)
                        .result(Analysis.class)
                        .methods()
                        .get(0)
                        .baskets())
                .allSatisfy(basket -> assertThat(basket.cutoff().orElseThrow().value())
                        .isGreaterThanOrEqualTo(basket.actualSizes()
                                .orElseThrow()
                                .recalibrated()
                                .orElseThrow()
                                .value()));
        assertThat(analyze("methods: {M: {id: cpp, cutoff: 0.9}}", 10).warnings())
                .anyMatch(warning -> warning.contains("does not carry the guarantee"));
    }

    @Test
    void aCapThatNoBasketCanPassIsNamed() {
        assertThat(WORKSPACE
                        .run(request("compare", CAPPED.replace("0.15", "0.02") + "methods: {M: cpp}"))
                        .warnings())
                .anyMatch(warning -> warning.contains("can never succeed") && warning.contains("worst_case"));
    }

    @Test
    void aPlanNamesTheMethodsThatWereOnlySearched() {
        assertThat(text(
                        "plan",
                        "baskets: 8, size: [20, 21, 22, 23, 24, 25, 26, 27], calibration: {alpha: 0.1},"
                                + " engine: {trials: 200}, scenarios: {all: 0.5}, methods: {IM: im, L: prune-pool}"))
                .contains("Under L it was searched, not proved. Under IM it is proved never to exceed");
    }

    @Test
    void aStudyPastTheReachOfAProofIsToldWhatWouldHelp() {
        String capped = "calibration: {alpha: 0.1, worst_case: 0.15}, methods: {L: local-pp-geb}, baskets: 6, size: ";

        assertThatThrownBy(() -> text("plan", capped + "[25, 24, 23, 22, 21, 20]"))
                .hasMessageContainingAll("166 million possible outcomes", "up to 60 million", "smaller baskets");
    }

    @Test
    void theFamilyOfSixUnequalBasketsIsProvedTightly() {
        String study =
                "baskets: 6, size: [12, 11, 10, 9, 8, 7], sensitivity: {priors: [], null_shifts: [], size_factors: []},"
                        + " methods: {L: {id: local-pp-peb, a: 0.5, delta: 0.4, cutoff: 0.87}}, scenarios: ";
        Protocol.WorstCase worst = WORKSPACE
                .run(request("plan", study + "{all: 0.5}"))
                .result(Protocol.class)
                .methods()
                .get(0)
                .worstFwer();
        // A comparison weighs the outcomes by another path than the proof's.
        SplittableRandom random = new SplittableRandom(1);
        String near = IntStream.range(0, 12)
                .mapToObj(k -> ", near " + k + ": "
                        + worst.rates().stream()
                                .map(rate -> random.nextInt(3) == 0 ? random.nextInt(61) / 100.0 : rate)
                                .toList())
                .collect(Collectors.joining());
        List<Double> errors = WORKSPACE
                .run(request("compare", "engine: exact, " + study + "{worst: " + worst.rates() + near + "}"))
                .result(Comparison.class)
                .methods()
                .get(0)
                .scenarios()
                .stream()
                .flatMap(scenario -> scenario.fwer().stream())
                .map(Estimate::value)
                .toList();

        assertThat(worst.isLoose()).isFalse();
        assertThat(errors.get(0)).isCloseTo(worst.error().value(), within(1e-8));
        assertThat(errors).allMatch(error -> error <= worst.bound().orElseThrow());
    }

    @Test
    void searchesStateTheGuaranteeThatReplacesATypedCutoff() {
        String keys = CAPPED + "methods: {M: {id: local-pp-peb, cutoff: 0.9}}, tune: {method: M, grid: {a: [0.5]}},"
                + " sample_size: {method: M, scenario: 3 active, power: 0.5, from: 10, to: 10}";
        assertThat(text("tune", keys)).contains("are proved to keep").doesNotContain("typed in");
        assertThat(text("size", keys)).contains("are proved to keep").doesNotContain("typed in");
    }
}
