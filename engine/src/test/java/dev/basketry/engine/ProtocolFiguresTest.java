package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.design.Status;
import dev.basketry.engine.result.Assurance;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Departure;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a protocol adds, on the seeded random studies of {@link BruteForceTest}, against {@link EveryPatient}. */
class ProtocolFiguresTest {
    private static final List<Double> CUTOFFS = List.of(0.613, 0.827, 0.827);
    private static final double NO_GO = 0.2;
    // By belief and basket: a known rate, or the shapes of a Beta.
    private static final double[][][] BELIEFS = {{{0.2}, {0.2}, {0.6}}, {{2, 3}, {0.7, 4}, {0.1}}};
    private static final double[] WEIGHTS = {1, 3};

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static Study.Builder study(int seed) {
        Study drawn = BruteForceTest.study(seed);
        return drawn.toBuilder()
                .methods(List.of(drawn.methods().get(0).withCutoffs(CUTOFFS)))
                .minResponses(List.of(List.of(0, 0, 0), List.of(2, 3, 3), List.of(1, 4, 2))
                        .get(seed % 3))
                .noGo(NO_GO)
                .beliefs(IntStream.range(0, 2)
                        .mapToObj(k -> new Belief(
                                WEIGHTS[k],
                                Stream.of(BELIEFS[k])
                                        .<Belief.Rate>map(own -> own.length == 1
                                                ? new Belief.Known(own[0])
                                                : new Belief.Uncertain(new dev.basketry.core.Beta(own[0], own[1])))
                                        .toList()))
                        .toList());
    }

    private static ToDoubleFunction<EveryPatient.End> promising(int basket) {
        return end -> end.q()[basket] > CUTOFFS.get(basket) ? 1 : 0;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void exactFiguresMatch(int seed) {
        Study study = study(seed).build();
        Protocol found = Engine.create().plan(study);
        assertThat(found.methods().get(0).powerCurves().get(0).rates()).hasSize(101);
        assertThat(found.comparison().assurances().get(0).exact()).isTrue();
        check(study, found);
        EveryPatient truth = new EveryPatient(study);
        for (int basket = 0; basket < 3 && study.estimation(); basket++) {
            int i = basket;
            assertThat(found.methods().get(0).mostBorrowed().get(i))
                    .isCloseTo(
                            truth.ends()
                                    .mapToDouble(end -> end.borrowed()[i])
                                    .max()
                                    .orElseThrow(),
                            within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 7, 8, 13})
    void simulatedFiguresMatchWithinTheirErrorOnAnyThreads(int seed) {
        Study study = study(seed)
                .engine(new EngineSettings(EngineKind.SIMULATION, 4000, seed))
                .build();
        Protocol found = Engine.create().withThreads(3).plan(study);
        check(study, found);
        assertThat(Engine.create()
                        .withThreads(1)
                        .compare(study)
                        .assurances()
                        .get(0)
                        .any())
                .isEqualTo(found.comparison().assurances().get(0).any());
        BasketResult first =
                found.comparison().methods().get(0).scenarios().get(0).baskets().get(0);
        assertThat(first.rejection().value()
                        + first.consider().orElseThrow().value()
                        + first.noGo().orElseThrow().value())
                .isCloseTo(1, within(1e-12));
    }

    private static void check(Study study, Protocol found) {
        EveryPatient truth = new EveryPatient(study);
        for (int basket = 0; basket < 3; basket++) {
            checkCurve(truth, found.methods().get(0).powerCurves().get(basket), basket);
            checkScenarios(study, truth, found.comparison(), basket);
            checkAssurance(study, truth, found.comparison().assurances().get(0), basket);
        }
    }

    private static void checkCurve(EveryPatient truth, PowerCurve curve, int i) {
        for (double rate : new double[] {0, 0.3, 0.7, 1}) {
            int k = curve.rates().indexOf(rate);
            DoubleFunction<Double> beside = others -> truth.mean(
                    IntStream.range(0, 3).mapToObj(j -> j == i ? rate : others).toList(), promising(i));
            assertClose(curve.othersNull().get(k), beside.apply(0.2), curve.exact());
            assertClose(curve.othersTarget().orElseThrow().get(k), beside.apply(0.5), curve.exact());
            assertClose(curve.allAlike().get(k), beside.apply(rate), curve.exact());
        }
    }

    private static void checkScenarios(Study study, EveryPatient truth, Comparison found, int i) {
        MethodResult result = found.methods().get(0);
        ToDoubleFunction<EveryPatient.End> noGo = end -> (1 - promising(i).applyAsDouble(end))
                * (end.statuses()[i] == Status.FUTILE || end.aboveTarget()[i] < NO_GO ? 1 : 0);
        for (int s = 0; s < study.scenarios().size(); s++) {
            List<Double> rates = study.scenarios().get(s).rates();
            double go = truth.mean(rates, promising(i));
            BasketResult own = result.scenarios().get(s).baskets().get(i);
            assertClose(own.rejection(), go, result.exact());
            assertClose(own.noGo().orElseThrow(), truth.mean(rates, noGo), result.exact());
            assertClose(own.consider().orElseThrow(), 1 - go - truth.mean(rates, noGo), result.exact());
            assertThat(own.borrowed().isPresent()).isEqualTo(study.estimation());
            own.borrowed()
                    .ifPresent(borrowed ->
                            assertClose(borrowed, truth.mean(rates, end -> end.borrowed()[i]), result.exact()));
        }
    }

    private static void checkAssurance(Study study, EveryPatient truth, Assurance found, int i) {
        double promising = believed(study, truth, -1, promising(i));
        double both = believed(study, truth, i, promising(i));
        double active = believed(study, truth, i, end -> 1);
        assertClose(found.baskets().get(i).promising(), promising, found.exact());
        assertClose(
                found.any(),
                believed(
                        study,
                        truth,
                        -1,
                        end -> IntStream.range(0, 3)
                                .mapToDouble(j -> promising(j).applyAsDouble(end))
                                .max()
                                .orElseThrow()),
                found.exact());
        assertThat(found.baskets().get(i).activeIfPromising().isPresent()).isEqualTo(promising > 0);
        found.baskets()
                .get(i)
                .activeIfPromising()
                .ifPresent(share -> assertClose(share, both / promising, found.exact()));
        assertClose(
                found.baskets().get(i).inactiveIfNot().orElseThrow(),
                1 - (active - both) / (1 - promising),
                found.exact());
    }

    /** A mean under the beliefs, counting only the rates at which one basket is active, unless that is -1. */
    private static double believed(
            Study study, EveryPatient truth, int active, ToDoubleFunction<EveryPatient.End> value) {
        return IntStream.range(0, 2)
                .mapToDouble(k -> WEIGHTS[k]
                        / 4
                        * truth.weighted(
                                (i, y) -> sequence(
                                        BELIEFS[k][i], y, study.plan().sizes().get(i) - y, i == active),
                                value))
                .sum();
    }

    private static double sequence(double[] belief, int responses, int failures, boolean onlyActive) {
        if (belief.length == 1) {
            return onlyActive && belief[0] <= 0.2
                    ? 0
                    : Math.pow(belief[0], responses) * Math.pow(1 - belief[0], failures);
        }
        double a = belief[0] + responses;
        double b = belief[1] + failures;
        return Math.exp(Beta.logBeta(a, b) - Beta.logBeta(belief[0], belief[1]))
                * (onlyActive ? 1 - Beta.regularizedBeta(0.2, a, b) : 1);
    }

    /** A simulated share of 0 or 1 has no standard error, so ten trials are allowed for. */
    private static void assertClose(Estimate found, double truth, boolean exact) {
        assertThat(found.value()).isCloseTo(truth, within(exact ? 1e-8 : 4 * found.standardError() + 10.0 / 4000));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 6, 7, 8, 11})
    void sensitivityIsTheTrialAsChangedAtTheSameCutoffs(int seed) {
        Study study = study(seed).build();
        Map<String, Departure> rows = Engine.create().plan(study).methods().get(0).sensitivity().stream()
                .collect(Collectors.toMap(Departure::change, row -> row));
        List<Double> allNull = List.of(0.2, 0.2, 0.2);
        assertClose(
                rows.get("Null baskets' true rates 0.05 higher").nullErrors().get(1),
                new EveryPatient(study).mean(List.of(0.25, 0.25, 0.25), promising(1)),
                true);
        Study uniform = study.toBuilder()
                .baskets(study.baskets().stream()
                        .map(basket -> basket.withPrior(new dev.basketry.core.Beta(1, 1)))
                        .toList())
                .build();
        assertClose(
                rows.get("Prior Beta(1, 1)").nullErrors().get(1),
                new EveryPatient(uniform).mean(allNull, promising(1)),
                true);
        Study smaller = study.toBuilder()
                .sizes(study.plan().sizes().stream()
                        .map(size -> (int) Math.round(0.8 * size))
                        .toList())
                .build();
        Departure fewer = rows.get(
                smaller.plan().sizes().get(0) == 3 ? "3 patients in each basket" : "Baskets of 2, 3, 3 patients");
        assertClose(fewer.nullErrors().get(1), new EveryPatient(smaller).mean(allNull, promising(1)), true);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 6, 7, 10, 11})
    void eachBasketsCutoffIsTheLowestThatHoldsItsOwnAlpha(int seed) {
        List<Double> alphas = List.of(0.3, 0.21, 0.12);
        Study study = BruteForceTest.study(seed).toBuilder()
                .calibration(Calibration.of(ErrorRate.BWER, 0.5).withDigits(2), alphas)
                .minResponses(List.of(1, 2, 2))
                .build();
        EveryPatient truth = new EveryPatient(study);
        List<Double> cutoffs = Engine.create().calibrate(study).get(0).values();
        for (int basket = 0; basket < 3; basket++) {
            int i = basket;
            DoubleUnaryOperator error =
                    cutoff -> truth.mean(List.of(0.2, 0.2, 0.2), end -> end.q()[i] > cutoff ? 1 : 0);
            assertThat(error.applyAsDouble(cutoffs.get(i))).isLessThanOrEqualTo(alphas.get(i));
            assertThat(cutoffs.get(i) == 0 || error.applyAsDouble(cutoffs.get(i) - 0.01) > alphas.get(i))
                    .isTrue();
        }
    }
}
