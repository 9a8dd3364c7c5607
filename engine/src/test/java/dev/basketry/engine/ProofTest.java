package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Look;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.Reference;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded small designs, in which no true rates pass a bound, and no method passes its ceiling. */
class ProofTest {
    private static final double ROUNDING = 1e-8;

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    /** Some of these methods are far from monotone, so that worst cases lie inside the box and below the null rate. */
    private static Study.Builder study(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<DesignSpec> designs = List.of(
                Toys.design(List.of(), null),
                Toys.design(List.of(new Look(2, 0, 3), new Look(3, 1, 3)), null),
                Toys.design(
                        List.of(Look.at(2)),
                        Toys.rule(false, false, (trial, i) -> Toys.byProbability(trial.probability(i)))));
        Function<Context, Model> erratic = context -> Toys.claiming(
                request -> i -> {
                    Counts data = request.data();
                    int total = IntStream.range(0, data.baskets())
                            .map(data::responses)
                            .sum();
                    return new Beta(
                            0.2 + new SplittableRandom(seed * 1000L + 31L * total + data.responses(i)).nextDouble(2),
                            2);
                },
                false,
                true);
        List<Function<Context, Model>> methods = List.of(Toys.ALONE, Toys.BY_GAP, Toys.FROM_THE_LEFT, erratic);
        return Toys.study(3, 4, designs.get(seed % 3))
                .sizes(List.of(random.nextInt(3, 5), 4, 4))
                .stoppedBasketsLend(random.nextBoolean())
                .methods(List.of(new Candidate(
                        "M",
                        Toys.method(methods.get(seed / 3 % 4)),
                        Collections.nCopies(3, random.nextDouble(0.6, 0.9)))));
    }

    /** At the ends of each range, at the null rate, and anywhere. */
    private static List<Double> anyRates(SplittableRandom random) {
        return Stream.generate(() ->
                        random.nextBoolean() ? List.of(0.0, 0.2, 0.2, 1.0).get(random.nextInt(4)) : random.nextDouble())
                .limit(3)
                .toList();
    }

    private static double error(EveryPatient truth, Study study, List<Double> rates, IntPredicate counted) {
        List<Double> cutoffs = study.methods().get(0).cutoffs();
        double sum = truth.mean(
                rates,
                end -> IntStream.range(0, 3)
                                .anyMatch(i -> counted.test(i) && rates.get(i) <= 0.2 && end.q()[i] > cutoffs.get(i))
                        ? 1
                        : 0);
        // Where every outcome errs, the brute force's own sum may round to just over 1.
        return Math.min(1, sum);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noRatesPassABoundAndTheWorstErrorOccurs(int seed) {
        Study study = study(seed).build();
        EveryPatient truth = new EveryPatient(study);
        Protocol proved = Engine.create().plan(study);
        SplittableRandom random = new SplittableRandom(seed);
        for (int basket = -1; basket < 3; basket++) {
            int own = basket;
            IntPredicate counted = i -> own < 0 || i == own;
            Protocol.WorstCase worst = own < 0
                    ? proved.methods().get(0).worstFwer()
                    : proved.methods().get(0).worstCases().get(own);
            double bound = worst.bound().orElseThrow();
            assertThat(bound - worst.error().value()).isBetween(0.0, 1e-4);
            // A rate that lies on a null rate is null, which can only add to the family's error, and so within the
            // bound.
            assertThat(error(truth, study, worst.rates(), counted))
                    .isBetween(
                            worst.error().value() - ROUNDING,
                            own < 0 ? bound : worst.error().value() + ROUNDING);
            for (int k = 0; k < 25; k++) {
                List<Double> rates = anyRates(random);
                assertThat(error(truth, study, rates, counted)).as("%s", rates).isLessThanOrEqualTo(bound);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutoffsUnderAGuaranteeAreTheSmallestThatCarryIt(int seed) {
        Study typed = study(seed).build();
        ErrorRate error = List.of(ErrorRate.values()).get(seed / 9);
        boolean family = error == ErrorRate.FWER || error == ErrorRate.FDR;
        Study.Builder builder =
                typed.toBuilder().calibration(Calibration.of(error, 0.4).withDigits(2));
        Candidate method = typed.methods().get(0);
        List<Double> forAlpha = Engine.create()
                .calibrate(
                        builder.methods(List.of(method.withCutoffs(List.of()))).build())
                .get(0)
                .values();
        Protocol proved = Engine.create().plan(builder.worstCase(0.31).build());
        List<Double> cutoffs = proved.methods().get(0).result().cutoffs().values();
        Protocol lower = Engine.create()
                .plan(typed.toBuilder()
                        .methods(List.of(method.withCutoffs(cutoffs.stream()
                                .map(cutoff -> Math.max(0, Math.round(100 * cutoff) - 1) / 100.0)
                                .toList())))
                        .build());
        double worstOfLower = family
                ? lower.methods().get(0).worstFwer().bound().orElseThrow()
                : IntStream.range(0, 3)
                        .mapToDouble(i -> lower.methods()
                                .get(0)
                                .worstCases()
                                .get(i)
                                .bound()
                                .orElseThrow())
                        .max()
                        .orElseThrow();
        for (int i = 0; i < 3; i++) {
            assertThat((family
                                    ? proved.methods().get(0).worstFwer()
                                    : proved.methods().get(0).worstCases().get(i))
                            .bound()
                            .orElseThrow())
                    .isLessThanOrEqualTo(0.31);
            assertThat(cutoffs.get(i)).isGreaterThanOrEqualTo(forAlpha.get(i));
            if (cutoffs.get(i) > forAlpha.get(i)) {
                assertThat(
                                error == ErrorRate.BWER
                                        ? lower.methods()
                                                .get(0)
                                                .worstCases()
                                                .get(i)
                                                .bound()
                                                .orElseThrow()
                                        : worstOfLower)
                        .isGreaterThan(0.31);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 9, 10, 12, 13, 15, 16, 21, 22, 27, 28, 33, 34})
    void noMethodPassesItsCeilingNorDoesTheTestOfOwnData(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Scenario> scenarios = List.of(
                new Scenario("any", anyRates(random)),
                Scenario.of("two", 0.5, 0.2, 0.6),
                Scenario.of("all", 0.5, 0.5, 0.5));
        Comparison appraisal = Engine.create()
                .compare(study(seed).scenarios(scenarios).ceiling(true).build());
        Reference reference = appraisal.references().get(0);
        MethodResult method = appraisal.methods().get(0);
        assertThat(method.summary().tprAvg().orElseThrow().value())
                .isLessThanOrEqualTo(reference.ceiling().orElseThrow() + ROUNDING);
        if (method.globalNull().baskets().stream()
                .allMatch(basket -> basket.rejection().value()
                        <= method.summary().bwerMax().orElseThrow().value())) {
            assertThat(reference.sameNullError().orElseThrow().value())
                    .isLessThanOrEqualTo(reference.ceiling().orElseThrow() + ROUNDING);
        }
    }

    @Test
    void theTestOfOwnDataRandomisesOnItsLastCount() {
        // Of two patients at 0.2, both respond with chance 0.04 and one with 0.32, so a size of 0.12 takes a quarter of
        // the ones.
        Comparison appraisal = Engine.create()
                .compare(Toys.study(1, 2).method("M", Toys.method(Toys.ALONE)).build());
        assertThat(appraisal.powerWithoutBorrowing(List.of(0.12)).get(0)).isCloseTo(0.25 + 0.5 / 4, within(1e-12));
        assertThat(appraisal.references().get(0).ceiling()).isEmpty();
    }

    @Test
    void whatCannotBeProvedIsSaidOrRefused() {
        Study.Builder simulated = Toys.study(3, 6)
                .method("M", Toys.method(Toys.BY_GAP))
                .engine(new EngineSettings(EngineKind.SIMULATION, 300, 1));
        assertThat(Engine.create()
                        .plan(simulated.build())
                        .methods()
                        .get(0)
                        .worstFwer()
                        .bound())
                .isEmpty();
        for (Study.Builder study : List.of(simulated, Toys.study(20, 20).method("M", PowerPriors.geb()))) {
            assertThatThrownBy(
                            () -> Engine.create().calibrate(study.worstCase(0.2).build()))
                    .hasMessageContaining("worst_case: nothing can be proved");
        }
    }
}
