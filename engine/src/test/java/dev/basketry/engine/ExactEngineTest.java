package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.designs.Designs;
import dev.basketry.engine.NaiveTrial.End;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact engine against a naive enumeration. */
class ExactEngineTest {
    private static final double PRUNED = 1e-9;

    @ParameterizedTest
    @MethodSource("dev.basketry.engine.Studies#named")
    void everyMetricMatches(Study study) {
        MethodResult result = Engine.create().compare(study).methods().get(0);
        assertThat(result.exact()).isTrue();
        List<Double> cutoffs = result.cutoffs().values();
        for (ScenarioResult scenario : result.scenarios()) {
            List<End> ends = NaiveTrial.ends(study, scenario.scenario().rates());
            for (int i = 0; i < cutoffs.size(); i++) {
                assertBasket(
                        scenario.baskets().get(i),
                        ends,
                        i,
                        cutoffs.get(i),
                        scenario.scenario().rates().get(i));
            }
            for (ErrorRate error : List.of(ErrorRate.FPR, ErrorRate.FWER, ErrorRate.FDR)) {
                Optional<Estimate> ours = error == ErrorRate.FPR
                        ? scenario.fpr()
                        : error == ErrorRate.FWER ? scenario.fwer() : scenario.fdr();
                assertThat(ours.isPresent())
                        .isEqualTo(!scenario.scenario().name().equals("all"));
                ours.ifPresent(value -> assertThat(value.value())
                        .isCloseTo(error(error, ends, scenario.scenario(), cutoffs), within(PRUNED)));
            }
            double ccr = NaiveTrial.mean(
                    ends,
                    end -> IntStream.range(0, 4)
                                    .filter(i -> (end.q().get(i) > cutoffs.get(i))
                                            == (scenario.scenario().rates().get(i) > 0.2))
                                    .count()
                            / 4.0);
            assertThat(scenario.ccr().value()).isCloseTo(ccr, within(PRUNED));
        }
    }

    private static void assertBasket(BasketResult basket, List<End> ends, int i, double cutoff, double rate) {
        assertThat(basket.rejection().value())
                .isCloseTo(NaiveTrial.mean(ends, end -> end.q().get(i) > cutoff ? 1 : 0), within(PRUNED));
        assertThat(basket.earlyStop().value())
                .isCloseTo(NaiveTrial.mean(ends, end -> end.statuses().get(i).isStopped() ? 1 : 0), within(PRUNED));
        assertThat(basket.expectedSize().value())
                .isCloseTo(NaiveTrial.mean(ends, end -> end.data().patients(i)), within(10 * PRUNED));
        basket.accuracy().ifPresent(accuracy -> {
            assertThat(accuracy.bias().value())
                    .isCloseTo(
                            NaiveTrial.mean(ends, end -> end.posteriors().get(i).mean() - rate), within(PRUNED));
            assertThat(accuracy.mse().value())
                    .isCloseTo(
                            NaiveTrial.mean(
                                    ends,
                                    end -> Math.pow(end.posteriors().get(i).mean() - rate, 2)),
                            within(PRUNED));
            Map<Posterior, Double> covers = new HashMap<>();
            assertThat(accuracy.coverage().value())
                    .isCloseTo(
                            NaiveTrial.mean(
                                    ends,
                                    end -> covers.computeIfAbsent(
                                            end.posteriors().get(i),
                                            p -> p.quantile(0.025) <= rate && rate <= p.quantile(0.975) ? 1.0 : 0.0)),
                            within(PRUNED));
        });
    }

    @ParameterizedTest
    @MethodSource("dev.basketry.engine.Studies#named")
    void sharedCutoffsAreTheLowestThatHoldTheError(Study study) {
        List<Scenario> held = List.of(Scenario.globalNull(study.baskets()), Studies.SCENARIOS.get(0));
        List<List<End>> ends = held.stream()
                .map(scenario -> NaiveTrial.byProbabilities(NaiveTrial.ends(study, scenario.rates())))
                .toList();
        for (ErrorRate error : List.of(ErrorRate.FPR, ErrorRate.FWER, ErrorRate.FDR)) {
            int step = 100;
            while (step > 0 && worst(error, ends, held, (step - 1) / 100.0) <= 0.2) {
                step--;
            }
            Cutoffs cutoffs = Engine.create()
                    .calibrate(study.toBuilder()
                            .calibration(new Calibration(error, 0.2, 2, List.of("mixed")))
                            .build())
                    .get(0);
            assertThat(cutoffs.values()).as(error.name()).containsOnly(step / 100.0);
            assertThat(cutoffs.attained().get(0).value())
                    .isCloseTo(worst(error, ends, held, step / 100.0), within(PRUNED));
        }
    }

    private static double worst(ErrorRate error, List<List<End>> ends, List<Scenario> scenarios, double cutoff) {
        return IntStream.range(0, ends.size())
                .mapToDouble(s -> error(error, ends.get(s), scenarios.get(s), Collections.nCopies(4, cutoff)))
                .max()
                .orElseThrow();
    }

    private static double error(ErrorRate error, List<End> ends, Scenario scenario, List<Double> cutoffs) {
        double nulls =
                (double) scenario.rates().stream().filter(rate -> rate <= 0.2).count();
        return NaiveTrial.mean(ends, end -> {
            double all = 0;
            double wrong = 0;
            for (int i = 0; i < cutoffs.size(); i++) {
                boolean promising = end.q().get(i) > cutoffs.get(i);
                all += promising ? 1 : 0;
                wrong += promising && scenario.rates().get(i) <= 0.2 ? 1 : 0;
            }
            return error == ErrorRate.FPR
                    ? wrong / nulls
                    : error == ErrorRate.FWER ? Math.min(wrong, 1) : wrong / Math.max(all, 1);
        });
    }

    @Test
    void aQThatEqualsTheCutoffDoesNotPassIt() {
        // One response in one patient, under a flat prior: q = 1 - 0.2^2 = 0.96 exactly.
        Study study = Study.builder(List.of(Basket.of("A", 0.2).withPrior(new Beta(1, 1))), Designs.fixed())
                .size(1)
                .calibration(Calibration.of(ErrorRate.BWER, 0.1))
                .method("IM", PowerPriors.independent())
                .build();
        assertThat(Engine.create().calibrate(study).get(0).values()).containsExactly(0.96);
    }

    @Test
    void anErrorOfExactlyAlphaPasses() {
        Study study = Study.builder(Basket.listOf(0.1, "A", "B", "C"), Designs.fixed())
                .size(1)
                .calibration(Calibration.of(ErrorRate.BWER, 0.1))
                .method("IM", PowerPriors.independent())
                .build();
        assertThat(Engine.create().calibrate(study).get(0).attained().get(0).value())
                .isCloseTo(0.1, within(1e-12));
    }

    @Test
    void eachDataSetIsFittedOnceWhateverTheScenario() {
        for (EngineKind kind : List.of(EngineKind.EXACT, EngineKind.SIMULATION)) {
            List<Counts> fitted = new ArrayList<>();
            Study study = Studies.base(Designs.fixed(), 7, 7, 7, 7)
                    .method("M", MethodSpec.of(spy(fitted)))
                    .engine(new EngineSettings(kind, 5000, 1))
                    .build();
            Scheduler afterClaims = stage -> {
                if (stage.name().equals("calibration")) {
                    fitted.clear(); // so far, only the model's claims were tried
                }
                return stage;
            };
            Engine.create().withThreads(1).withScheduler(afterClaims).compare(study);
            assertThat(fitted)
                    .as(kind.name())
                    .doesNotHaveDuplicates()
                    .hasSizeBetween(200, 330); // 330 multisets of 4 from 8
        }
    }

    private static BorrowingMethod spy(List<Counts> fitted) {
        return new BorrowingMethod() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("spy", "Spy");
            }

            @Override
            public Model configure(Context context) {
                return PowerPrior.of(context, (data, borrower) -> {
                    if (borrower == 0) {
                        fitted.add(data);
                    }
                    return new double[data.baskets()];
                });
            }
        };
    }
}
