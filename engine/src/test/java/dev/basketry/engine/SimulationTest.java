package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.basketry.designs.Designs;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Summary;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.jsd.Jsd;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The simulation engine against the exact one, and the promise that threads change nothing. */
class SimulationTest {
    private static Study simulated(Study study, int trials, long seed) {
        return study.toBuilder()
                .engine(new EngineSettings(EngineKind.SIMULATION, trials, seed))
                .build();
    }

    private static Study locked(Study study, MethodResult result) {
        return study.toBuilder()
                .methods(List.of(result.candidate().withCutoffs(result.cutoffs().values())))
                .build();
    }

    private static List<Estimate> figures(MethodResult result) {
        Summary summary = result.summary();
        List<Estimate> figures = new ArrayList<>(List.of(
                summary.fpr(),
                summary.bwerAvg().orElseThrow(),
                summary.tprAvg().orElseThrow(),
                summary.ccrAvg().orElseThrow()));
        for (ScenarioResult scenario : result.scenarios()) {
            Stream.of(scenario.fpr(), scenario.fwer(), scenario.fdr(), scenario.tpr(), Optional.of(scenario.ccr()))
                    .flatMap(Optional::stream)
                    .forEach(figures::add);
            for (BasketResult basket : scenario.baskets()) {
                figures.addAll(List.of(basket.rejection(), basket.earlyStop(), basket.expectedSize()));
                basket.accuracy()
                        .ifPresent(accuracy ->
                                figures.addAll(List.of(accuracy.bias(), accuracy.mse(), accuracy.coverage())));
            }
        }
        return figures;
    }

    @ParameterizedTest
    @MethodSource("dev.basketry.engine.Studies#named")
    void everyFigureIsWithinItsStandardErrorsOfTheExactOne(Study study) {
        int trials = 40_000;
        MethodResult exact = Engine.create().compare(study).methods().get(0);
        MethodResult simulated = Engine.create()
                .compare(simulated(locked(study, exact), trials, 3))
                .methods()
                .get(0);
        assertThat(simulated.exact()).isFalse();
        List<Estimate> truth = figures(exact);
        List<Estimate> estimates = figures(simulated);
        for (int k = 0; k < truth.size(); k++) {
            // An event that never came up has a standard error of 0, so allow for a few of those.
            assertThat(estimates.get(k).value())
                    .as("figure %d", k)
                    .isCloseTo(
                            truth.get(k).value(), within(4.5 * estimates.get(k).standardError() + 5.0 / trials));
        }
    }

    @Test
    void standardErrorsMatchTheSpreadOverSeeds() {
        Study study = Studies.all().findFirst().orElseThrow();
        MethodResult exact = Engine.create().compare(study).methods().get(0);
        List<List<Estimate>> runs = IntStream.range(0, 200)
                .mapToObj(seed -> figures(Engine.create()
                        .compare(simulated(locked(study, exact), 500, seed))
                        .methods()
                        .get(0)))
                .toList();
        List<Estimate> truth = figures(exact);
        // The overall figures, and those of the first scenario and its first basket's rejection.
        IntStream.range(0, 10).forEach(k -> {
            double spread = Math.sqrt(runs.stream()
                    .mapToDouble(
                            run -> Math.pow(run.get(k).value() - truth.get(k).value(), 2))
                    .average()
                    .orElseThrow());
            assertThat(runs.stream()
                            .mapToDouble(run -> run.get(k).standardError())
                            .average()
                            .orElseThrow())
                    .as("figure %d", k)
                    .isCloseTo(spread, withinPercentage(20));
        });
    }

    @Test
    void calibrationPoolsInterchangeableBasketsAndFindsTheExactCutoff() {
        Study study = Studies.all().findFirst().orElseThrow();
        assertThat(Engine.create()
                        .calibrate(simulated(study, 400_000, 1))
                        .get(0)
                        .values())
                .isEqualTo(Engine.create().calibrate(study).get(0).values());
    }

    @Test
    void allMethodsGetTheSameTrials() {
        Study study = Studies.base(Designs.posterior(List.of(3), 0.2, 1), 7, 7, 7, 7)
                .method("IM", PowerPriors.independent())
                .method("a = 0", LocalPowerPrior.peb(0, 0.4))
                .build();
        List<MethodResult> results =
                Engine.create().compare(simulated(study, 999, 5)).methods();
        assertThat(results.get(0).scenarios()).isEqualTo(results.get(1).scenarios());
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "SIMULATION"})
    void resultsAreEqualToTheLastBitOnAnyNumberOfThreads(EngineKind kind) {
        Study study = Studies.base(Designs.futility(List.of(5), List.of(0)), 18, 17, 16, 15)
                .method("GEB", LocalPowerPrior.geb(1, 0.4))
                .method("JSD", Jsd.of(2, 0))
                .engine(new EngineSettings(kind, 30_000, 1))
                .build();
        assertThat(Engine.create().withThreads(7).compare(study))
                .isEqualTo(Engine.create().withThreads(1).compare(study));
    }
}
