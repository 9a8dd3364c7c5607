package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.designs.Designs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.methods.jsd.Jsd;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

/** What must hold for any study. The seeds are fixed, so a failure repeats. */
class PropertiesTest {
    record Arm(int size, int responses, double nullRate, double rate) {}

    @Provide
    Arbitrary<List<Arm>> arms() {
        return Combinators.combine(
                        Arbitraries.of(4, 7, 7, 10),
                        Arbitraries.integers().between(0, 10),
                        Arbitraries.of(0.15, 0.15, 0.3),
                        Arbitraries.of(0.1, 0.15, 0.3, 0.6))
                .as((size, y, nullRate, rate) -> new Arm(size, y % (size + 1), nullRate, rate))
                .list()
                .ofMinSize(2)
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<MethodSpec> methods() {
        return Arbitraries.of(
                PowerPriors.peb(),
                PowerPriors.geb(),
                LocalPowerPrior.peb(0.5, 0.3),
                LocalPowerPrior.geb(2, 0.4),
                Jsd.of(2, 0.3),
                PowerPriors.cpp(1, 1));
    }

    private static List<Basket> baskets(List<Arm> arms) {
        return IntStream.range(0, arms.size())
                .mapToObj(i -> Basket.of("B" + i, arms.get(i).nullRate()))
                .toList();
    }

    private static Counts counts(List<Arm> arms) {
        return Counts.of(
                arms.stream().mapToInt(Arm::size).toArray(),
                arms.stream().mapToInt(Arm::responses).toArray());
    }

    private static MethodResult compare(List<Arm> arms, Candidate method, ErrorRate error) {
        return Engine.create()
                .compare(Study.builder(baskets(arms), Designs.futility(List.of(3), List.of(0)))
                        .sizes(arms.stream().map(Arm::size).toList())
                        .calibration(Calibration.of(error, 0.1).withDigits(3))
                        .scenarios(List.of(
                                new Scenario("S", arms.stream().map(Arm::rate).toList())))
                        .methods(List.of(method))
                        .build())
                .methods()
                .get(0);
    }

    @Property(tries = 40, seed = "1")
    void shufflingBasketsShufflesResults(
            @ForAll("arms") List<Arm> arms, @ForAll("methods") MethodSpec method, @ForAll long seed) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, arms.size()).boxed().toList());
        Collections.shuffle(order, new java.util.Random(seed));
        MethodResult before = compare(arms, Candidate.of("M", method), ErrorRate.BWER);
        MethodResult after = compare(order.stream().map(arms::get).toList(), Candidate.of("M", method), ErrorRate.BWER);
        for (int k = 0; k < order.size(); k++) {
            assertThat(after.cutoffs().values().get(k))
                    .isEqualTo(before.cutoffs().values().get(order.get(k)));
            assertThat(after.scenarios().get(0).baskets().get(k).rejection().value())
                    .isCloseTo(
                            before.scenarios()
                                    .get(0)
                                    .baskets()
                                    .get(order.get(k))
                                    .rejection()
                                    .value(),
                            within(1e-12));
        }
    }

    @Property(tries = 20, seed = "2")
    void anAOfZeroIsTheIndependentModel(@ForAll("arms") List<Arm> arms) {
        MethodResult independent = compare(arms, Candidate.of("M", PowerPriors.independent()), ErrorRate.BWER);
        for (MethodSpec local : List.of(LocalPowerPrior.peb(0, 0.4), LocalPowerPrior.geb(0, 0.4))) {
            MethodResult result = compare(arms, Candidate.of("M", local), ErrorRate.BWER);
            assertThat(result.cutoffs()).isEqualTo(independent.cutoffs());
            assertThat(result.scenarios()).isEqualTo(independent.scenarios());
        }
    }

    @Property(tries = 200, seed = "3")
    void theBorrowingFactorIsAtMostA(@ForAll("arms") List<Arm> arms, @ForAll @DoubleRange(max = 4) double a) {
        Counts data = counts(arms);
        for (MethodSpec local :
                List.of(LocalPowerPrior.peb(a, 1), LocalPowerPrior.cpp(a, 1, -3, 1), Jsd.local(a, 1, 1, 0))) {
            WeightMatrix weights =
                    local.model(baskets(arms)).fit(data).weights().orElseThrow();
            for (int i = 0; i < arms.size(); i++) {
                assertThat(weights.patientsBorrowed(i, data) / data.patients(i)).isBetween(0.0, a + 1e-12);
            }
        }
    }

    @Property(tries = 60, seed = "4")
    void theCalibratedErrorIsAtMostAlphaAndOneStepLowerItIsNot(
            @ForAll("arms") List<Arm> arms, @ForAll("methods") MethodSpec method, @ForAll ErrorRate error) {
        MethodResult result = compare(arms, Candidate.of("M", method), error);
        List<Double> cutoffs = result.cutoffs().values();
        MethodResult lowered = compare(
                arms,
                new Candidate(
                        "M",
                        method,
                        cutoffs.stream()
                                .map(cutoff -> Math.max(0, Math.round(1000 * cutoff) - 1) / 1000.0)
                                .toList()),
                error);
        for (int i = 0; i < arms.size(); i++) {
            assertThat(error(result, error, i)).isLessThanOrEqualTo(0.1 + 1e-12);
            assertThat(error(lowered, error, i))
                    .isGreaterThan(0.1)
                    .isCloseTo(result.cutoffs().oneStepLower().get(i).value(), within(1e-9));
        }
    }

    private static double error(MethodResult result, ErrorRate error, int basket) {
        ScenarioResult scenario = result.globalNull();
        Estimate estimate = switch (error) {
            case BWER -> scenario.baskets().get(basket).rejection();
            case FPR -> scenario.fpr().orElseThrow();
            case FWER -> scenario.fwer().orElseThrow();
            case FDR -> scenario.fdr().orElseThrow();
        };
        return estimate.value();
    }

    @Property(tries = 100, seed = "5")
    void noPointOfTheCubeBeatsTheGebRow(@ForAll("arms") List<Arm> arms, @ForAll long seed) {
        Counts data = counts(arms);
        Beta prior = baskets(arms).get(0).prior();
        WeightMatrix weights = PowerPriors.geb()
                .with("relative_to_null", false)
                .model(baskets(arms))
                .fit(data)
                .weights()
                .orElseThrow();
        ToDoubleFunction<IntToDoubleFunction> height = share -> {
            Beta borrowed = prior;
            for (int j = 1; j < arms.size(); j++) {
                double s = share.applyAsDouble(j);
                borrowed = borrowed.after(s * data.responses(j), s * data.failures(j));
            }
            return borrowed.logMarginal(data.responses(0), data.failures(0));
        };
        SplittableRandom random = new SplittableRandom(seed);
        double rival = IntStream.range(0, 2000)
                .mapToDouble(k -> height.applyAsDouble(j -> Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5)))))
                .max()
                .orElseThrow();
        assertThat(height.applyAsDouble(j -> weights.weight(0, j))).isGreaterThanOrEqualTo(rival - 1e-10);
    }
}
