package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Status;
import dev.basketry.core.math.Binomial;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.engine.analysis.Analyzer;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is exact, and what may not move a cutoff. */
class EngineChoiceTest {

    /** Its stated cost puts the global null within what auto allows, and all scenarios past it. */
    private static Study.Builder costly() {
        MethodSpec method = Toys.method(context -> new Model() {
            private final Model model = Toys.BY_GAP.apply(context);

            @Override
            public Fit fit(FitRequest request) {
                return model.fit(request);
            }

            @Override
            public boolean orderMatters() {
                return false;
            }

            @Override
            public boolean drawsRandomNumbers() {
                return false;
            }

            @Override
            public Duration cost() {
                return Duration.ofMillis(15);
            }
        });
        return Toys.study(4, 20, Toys.design(List.of(Look.futility(8, 1)), null))
                .method("M", method)
                .engine(new EngineSettings(EngineKind.AUTO, 500, 1));
    }

    @Test
    void neitherEstimatesNorScenariosMoveACutoff() {
        List<Scenario> nullAlone = List.of(Scenario.of("null", 0.2, 0.2, 0.2, 0.2));
        MethodResult plain = Engine.create()
                .compare(costly().scenarios(nullAlone).build())
                .methods()
                .get(0);
        assertThat(plain.exact()).isTrue();
        for (Study.Builder more :
                List.of(costly(), costly().scenarios(nullAlone).estimation(true))) {
            MethodResult result =
                    Engine.create().compare(more.build()).methods().get(0);
            assertThat(result.exact()).isFalse();
            assertThat(result.cutoffs()).isEqualTo(plain.cutoffs());
        }
    }

    @Test
    void sixtyIndependentBasketsAreExact() {
        Study study = Toys.study(60, 30)
                .method("M", Toys.method(Toys.ALONE))
                .calibration(Calibration.of(ErrorRate.FWER, 0.1))
                .engine(new EngineSettings(EngineKind.EXACT, 1, 1))
                .build();
        Protocol.Method method = Engine.create().plan(study).methods().get(0);
        // One basket passes with 14 or more of 30; 13 would give the family an error of 0.17.
        double error = Arrays.stream(Binomial.probabilities(30, 0.2), 14, 31).sum();
        assertThat(method.exhaustive()).isTrue();
        assertThat(method.decisions().get(59).always()).startsWith(14);
        assertThat(method.worstCases().get(0).error().value()).isCloseTo(error, within(1e-12));
        assertThat(method.result().globalNull().fwer().orElseThrow().value())
                .isCloseTo(1 - Math.pow(1 - error, 60), within(1e-12));
    }

    @Test
    void soAreTheirPredictiveChancesUnderARuleOfTheirOwn() {
        DesignSpec design = Toys.design(
                List.of(Look.at(10), Look.at(20)),
                Toys.rule(false, false, (trial, i) -> Toys.byProbability(trial.probability(i))));
        BiFunction<Integer, Function<Context, Model>, Monitoring> first = (baskets, model) -> Analyzer.of(
                        Engine.create())
                .analyze(
                        Toys.study(baskets, 30, design)
                                .method("M", Toys.method(model))
                                .build(),
                        IntStream.range(0, baskets)
                                .mapToObj(i -> Observation.of("B" + i, 6, 2).withStatus(Status.OPEN))
                                .toList())
                .methods()
                .get(0)
                .baskets()
                .get(0)
                .monitoring()
                .orElseThrow();
        Monitoring amongMany = first.apply(25, Toys.ALONE);
        assertThat(amongMany.exact()).isTrue();
        // A basket on its own has nothing to borrow, and is followed path by path.
        assertThat(amongMany.predictive().orElseThrow().value())
                .isCloseTo(
                        first.apply(1, Toys.BY_GAP).predictive().orElseThrow().value(), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoppedBasketHasTheSameProbabilityInARealTrial(boolean lend) {
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        Counts atSecondLook = Counts.of(new int[] {2, 4}, new int[] {0, 3});
        DesignSpec design = Toys.design(List.of(Look.futility(2, 0), Look.at(4)), (trial, i) -> {
            if (trial.data().equals(atSecondLook)) {
                seen.add(trial.probability(0));
            }
            return Decision.CONTINUE;
        });
        Study study = Toys.study(2, 6, design)
                .method("M", Toys.method(Toys.BY_GAP))
                .stoppedBasketsLend(lend)
                .build();
        Analyzer.of(Engine.create())
                .analyze(
                        study,
                        List.of(
                                Observation.of("B0", 2, 0).withStatus(Status.FUTILE),
                                Observation.of("B1", 4, 3).withStatus(Status.OPEN)));
        double weight = lend ? 0.7 * 0.25 : 0;
        assertThat(seen)
                .isNotEmpty()
                .allSatisfy(q -> assertThat(q)
                        .isCloseTo(
                                new Beta(0.2, 0.8).after(3 * weight, 2 + weight).survival(0.2), within(1e-12)));
    }
}
