package dev.basketry.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.designs.Designs;
import dev.basketry.engine.Engine;
import dev.basketry.engine.analysis.Analyzer;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.jsd.Jsd;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every verdict holds alpha: at whatever sizes a trial reaches, and when its cutoffs come from simulation. */
class AlphaHoldsTest {
    private static final Engine ENGINE = Engine.create().withThreads(1);

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** The brute force lists every ending of every basket, and fits each outcome with the method's own model. */
    @ParameterizedTest
    @MethodSource("seeds")
    void noVerdictHasAnErrorAboveAlphaAtTheSizesReached(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 4);
        List<Basket> baskets = IntStream.range(0, count)
                .mapToObj(i -> Basket.of("T" + i, 0.05 * random.nextInt(1, 7)))
                .toList();
        MethodSpec method = List.of(PowerPriors.independent(), LocalPowerPrior.peb(1, 0.4), Jsd.of(2, 0.3))
                .get(seed % 3);
        ErrorRate error = seed % 4 == 0 ? ErrorRate.FWER : ErrorRate.BWER;
        double alpha = 0.05 * random.nextInt(1, 4);
        Study study = Study.builder(
                        baskets, random.nextBoolean() ? Designs.fixed() : Designs.futility(List.of(4), List.of(0)))
                .sizes(random.ints(count, 7, 13).boxed().toList())
                .calibration(Calibration.of(error, alpha).withDigits(3))
                .method("M", method)
                .build();
        List<Integer> reached = study.plan().sizes().stream()
                .map(size -> size + random.nextInt(-2, 3))
                .toList();
        List<Observation> data = IntStream.range(0, count)
                .mapToObj(i -> Observation.of("T" + i, reached.get(i), 2)
                        .withStatus(i > 0 && random.nextBoolean() ? Status.OPEN : Status.COMPLETE))
                .toList();

        List<BasketAnalysis> found =
                Analyzer.of(ENGINE).analyze(study, data).methods().get(0).baskets();

        List<List<Ending>> outcomes = Lists.cartesianProduct(IntStream.range(0, count)
                .mapToObj(i -> study.plan()
                        .schedules()
                        .get(i)
                        .resized(reached.get(i))
                        .endings(baskets.get(i).nullRate()))
                .toList());
        Model model = method.model(baskets);
        double[] errors = new double[count + 1];
        for (List<Ending> outcome : outcomes) {
            Counts counts = Counts.of(
                    outcome.stream()
                            .mapToInt(end -> end.status().isStopped() ? 0 : end.patients())
                            .toArray(),
                    outcome.stream()
                            .mapToInt(end -> end.status().isStopped() ? 0 : end.responses())
                            .toArray());
            double chance = outcome.stream().mapToDouble(Ending::probability).reduce(1, (a, b) -> a * b);
            int[] promising = IntStream.range(0, count)
                    .filter(i -> found.get(i).promising().isPresent()
                            && counts.responses(i) > 0
                            && model.fit(counts)
                                            .posterior(i)
                                            .survival(baskets.get(i).nullRate())
                                    > found.get(i).cutoff().orElseThrow().value() + 1e-12)
                    .toArray();
            IntStream.of(promising).forEach(i -> errors[i] += chance);
            errors[count] += promising.length > 0 ? chance : 0;
        }
        assertThat(Arrays.stream(errors, 0, error == ErrorRate.FWER ? count + 1 : count)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(alpha + 1e-9);
        List<Double> planned = ENGINE.calibrate(study).get(0).values();
        IntStream.range(0, count)
                .forEach(i ->
                        assertThat(found.get(i).cutoff().orElseThrow().value()).isGreaterThanOrEqualTo(planned.get(i)));
    }

    @Test
    void aSimulatedCalibrationHoldsAlphaUnderEverySeedWhereThePlainQuantileDoesNot() {
        assertThat(exactErrors(3))
                .hasSize(120)
                .allSatisfy(error -> assertThat(error).isLessThanOrEqualTo(0.1));
        assertThat(exactErrors(0).stream().filter(error -> error > 0.1).count()).isGreaterThan(20);
    }

    private static List<Double> exactErrors(double standardErrors) {
        Study.Builder builder = Study.builder(Basket.listOf(0.2, "A", "B", "C"), Designs.fixed())
                .sizes(List.of(14, 11, 9))
                .scenarios(List.of(Scenario.of("null", 0.2, 0.2, 0.2)))
                .calibration(Calibration.of(ErrorRate.BWER, 0.1).withStandardErrors(standardErrors));
        Candidate method = Candidate.of("M", LocalPowerPrior.peb(1, 0.4));
        return seeds().boxed()
                .flatMap(seed -> {
                    List<Double> cutoffs = ENGINE.calibrate(builder.methods(List.of(method))
                                    .engine(new EngineSettings(EngineKind.SIMULATION, 2000, seed))
                                    .build())
                            .get(0)
                            .values();
                    return ENGINE
                            .compare(builder.methods(List.of(method.withCutoffs(cutoffs)))
                                    .engine(EngineSettings.DEFAULT)
                                    .build())
                            .methods()
                            .get(0)
                            .globalNull()
                            .baskets()
                            .stream();
                })
                .map(basket -> basket.rejection().value())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSimulatedSearchPassesNoSizeWhoseExactPowerFallsShort(int seed) {
        Candidate method = Candidate.of("M", LocalPowerPrior.peb(1, 0.4));
        Study.Builder builder = Study.builder(Basket.listOf(0.2, "A", "B"), Designs.fixed())
                .size(10)
                .scenarios(List.of(Scenario.of("S", 0.5, 0.5)))
                .calibration(Calibration.of(ErrorRate.BWER, 0.1));
        SizeResult result = ENGINE.size(
                builder.methods(List.of(method))
                        .engine(new EngineSettings(EngineKind.SIMULATION, 300, seed))
                        .build(),
                new SizeSearch("M", "S", 0.85, 10, 16));
        assertThat(result.first()).isPresent();
        for (SizeResult.Point point : result.points()) {
            double power = ENGINE.compare(builder.size(point.size())
                            .methods(List.of(method.withCutoffs(point.cutoffs().values())))
                            .engine(EngineSettings.DEFAULT)
                            .build())
                    .methods()
                    .get(0)
                    .summary()
                    .tprAvg()
                    .orElseThrow()
                    .value();
            assertThat(point.passes() && power < 0.85).isFalse();
            assertThat(point.clear() || Math.abs(power - 0.85) < 0.01).isTrue();
        }
    }

    @Test
    void aSimulatedTuningChoosesAPointThatTrulyMeetsItsCap() {
        String study =
                "{baskets: 3, size: 12, null_rate: 0.2, target_rate: 0.5, calibration: {alpha: 0.1}, methods: {M: {id: local-pp-peb%s}},"
                        + " tune: {method: M, grid: {a: [0.1, 0.3, 0.5, 0.8, 1.2]}, bwer_max: 0.18}}";
        for (int seed = 1; seed <= 5; seed++) {
            JsonNode best = Basketry.study(
                            "tune", study.formatted(""), "--engine", "simulation", "--trials", 1000, "--seed", seed)
                    .json()
                    .get("best");
            JsonNode exact = Basketry.study(
                            "compare",
                            study.formatted(", a: " + best.at("/parameters/a") + ", cutoff: " + best.get("cutoffs")))
                    .json();
            assertThat(exact.at("/methods/0/summary/bwer_max").asDouble()).isLessThanOrEqualTo(0.18);
        }
    }

    @Test
    void aTimelineRaisesTheCutoffOfAShortBasketAndNotThatOfOneWhichAlwaysFills() {
        String study =
                "{baskets: [Full, Short], size: 10, null_rate: 0.05, target_rate: 0.35, calibration: {alpha: 0.0862, digits: 3},"
                        + " accrual: {per_month: [50, 0.5], max_months: 14}, methods: {IM: im}, engine: {trials: 1000}}";
        for (int seed = 1; seed <= 8; seed++) {
            JsonNode method =
                    Basketry.study("timeline", study, "--seed", seed).json().at("/methods/0");
            assertThat(method.at("/recalibrated_cutoffs/0").asDouble())
                    .isEqualTo(method.at("/cutoffs/0").asDouble());
            assertThat(method.at("/recalibrated_cutoffs/1").asDouble())
                    .isGreaterThan(method.at("/cutoffs/1").asDouble());
        }
    }

    @Test
    void aSearchedWorstCaseIsNeverBelowAnErrorThatThePlanShows() {
        JsonNode plan = Basketry.study(
                        "plan",
                        "{baskets: 4, size: [14, 12, 10, 8], null_rate: [0.05, 0.1, 0.2, 0.3], target_rate: [0.2, 0.3, 0.4, 0.55],"
                                + " calibration: {alpha: 0.1}, methods: {M: local-pp-peb}, engine: {id: simulation, trials: 400}, sensitivity: {priors: [], null_shifts: [], size_factors: []}}")
                .json();
        for (int i = 0; i < 4; i++) {
            double worst = plan.at("/methods/0/worst_case/" + i + "/error").asDouble();
            double nullRate = plan.at("/study/null_rate/" + i).asDouble();
            JsonNode curves = plan.at("/methods/0/power_curves/" + i);
            for (int k = 0; curves.at("/rates/" + k).asDouble() <= nullRate; k++) {
                for (String curve : List.of("others_null", "others_target", "all_alike")) {
                    assertThat(curves.get(curve).get(k).asDouble()).isLessThanOrEqualTo(worst);
                }
            }
            for (JsonNode scenario : plan.at("/methods/0/scenarios")) {
                assertThat(scenario.at("/rates/" + i).asDouble() > nullRate
                                || scenario.at("/rejection/" + i).asDouble() <= worst)
                        .isTrue();
            }
        }
    }
}
