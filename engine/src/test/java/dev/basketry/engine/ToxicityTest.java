package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.designs.Designs;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Toxicity;
import dev.basketry.engine.study.ToxicityRule;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine against a plain sum over every patient's response and toxicity. */
class ToxicityTest {
    private static final List<Integer> SIZES = List.of(4, 3);

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    private static Study study(int seed, EngineSettings settings) {
        SplittableRandom random = new SplittableRandom(seed);
        DesignSpec design = List.of(
                        Designs.fixed(),
                        Designs.futility(List.of(2), List.of(0), List.of(2)),
                        Designs.posterior(List.of(2), 0.3, 0.97))
                .get(seed % 3);
        List<ToxicityRule> rules = SIZES.stream()
                .map(size -> {
                    List<Integer> looks = IntStream.rangeClosed(1, size)
                            .filter(look -> look == 2 || random.nextBoolean())
                            .boxed()
                            .toList();
                    int slack = random.nextInt(2);
                    return ToxicityRule.typed(
                            looks,
                            looks.stream()
                                    .map(look -> Math.min(look, look / 2 + 1 + slack))
                                    .toList(),
                            0.2);
                })
                .toList();
        return Study.builder(List.of(Basket.of("A", 0.2), Basket.of("B", seed % 4 == 0 ? 0.3 : 0.2)), design)
                .sizes(SIZES)
                .stoppedBasketsLend(seed % 2 == 0)
                .toxicity(new Toxicity(
                        rules,
                        Map.of("S", List.of(random.nextDouble(), random.nextDouble())),
                        Math.exp(random.nextDouble(-3, 3))))
                .scenarios(List.of(new Scenario("S", List.of(random.nextDouble(0.2), random.nextDouble(0.3, 0.9)))))
                .methods(List.of(new Candidate(
                        "M",
                        seed % 9 < 3 ? PowerPriors.independent() : LocalPowerPrior.peb(1, 0.6),
                        List.of(0.61, 0.72))))
                .engine(settings)
                .build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyFigureIsTheSumOverBothOutcomesOfEveryPatient(int seed) {
        Study study = study(seed, new EngineSettings(EngineKind.EXACT, 1000, 1));
        // An exact sum leaves out outcomes whose chances total less than this.
        assertFigures(study, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 14})
    void simulationAgrees(int seed) {
        assertFigures(study(seed, new EngineSettings(EngineKind.SIMULATION, 100_000, 1)), 0.012);
    }

    private static void assertFigures(Study study, double tolerance) {
        ScenarioResult found =
                Engine.create().compare(study).methods().get(0).scenarios().get(0);
        double[][] expected = new Patients(study).sums();
        for (int i = 0; i < SIZES.size(); i++) {
            BasketResult basket = found.baskets().get(i);
            assertThat(new double[] {
                        basket.rejection().value(),
                        basket.toxicityStop().orElseThrow().value(),
                        basket.earlyStop().value(),
                        basket.expectedSize().value()
                    })
                    .containsExactly(expected[i], within(tolerance));
        }
    }

    @Test
    void cutoffsAreThoseWithoutToxicity() {
        Study study = Study.builder(
                        List.of(
                                Basket.of("A", 0.2).withTargetRate(0.5),
                                Basket.of("B", 0.2).withTargetRate(0.5)),
                        Designs.fixed())
                .size(12)
                .calibration(Calibration.of(ErrorRate.BWER, 0.1))
                .methods(List.of(new Candidate("M", LocalPowerPrior.peb(1, 0.4), List.of())))
                .toxicity(Toxicity.of(ToxicityRule.typed(List.of(4), List.of(1), 0.3), 2))
                .build();
        assertThat(Engine.create().compare(study).methods().get(0).cutoffs().values())
                .isEqualTo(Engine.create()
                        .compare(study.withoutToxicity())
                        .methods()
                        .get(0)
                        .cutoffs()
                        .values());
    }

    @Test
    void aPocockBoundaryIsThatOfClinfun() {
        // toxbdry(pLo = 0.2, n = c(20, 40, 60, 75), cP0 = 0.1), which prints each boundary less one.
        assertThat(ToxicityRule.pocock(List.of(20, 40, 60, 75), 0.1, 0.2)
                        .atSize(75)
                        .stopAtLeast())
                .containsExactly(8, 13, 18, 22);
    }

    private static final class Patients {
        private final Study study;
        private final Model model;
        private final Map<Counts, Fit> fits = new HashMap<>();

        Patients(Study study) {
            this.study = study;
            MethodSpec method = study.methods().get(0).method();
            model = method.model(study.context(method));
        }

        /** For each basket: its chances of success, of a stop for toxicity and of ending early, and its mean size. */
        double[][] sums() {
            double[][] sums = new double[SIZES.size()][4];
            List<double[]> joint = List.of(joint(0), joint(1));
            // Two bits for each patient: the response, and the toxicity.
            for (int all = 0; all < 1 << (2 * (SIZES.get(0) + SIZES.get(1))); all++) {
                int[] outcomes = {all, all >> (2 * SIZES.get(0))};
                double chance = 1;
                for (int i = 0; i < 2; i++) {
                    for (int k = 0; k < SIZES.get(i); k++) {
                        chance *= joint.get(i)[(outcomes[i] >> (2 * k)) & 3];
                    }
                }
                Trial end = run(outcomes);
                for (int i = 0; i < 2; i++) {
                    boolean promising = end.status(i) == Status.EFFECTIVE
                            || (end.status(i) == Status.COMPLETE
                                    && end.data().responses(i) > 0
                                    && end.probability(i)
                                            > study.methods().get(0).cutoffs().get(i));
                    sums[i][0] += promising ? chance : 0;
                    sums[i][1] += end.status(i) == Status.TOXIC ? chance : 0;
                    sums[i][2] += end.status(i).isStopped() ? chance : 0;
                    sums[i][3] += chance * end.data().patients(i);
                }
            }
            return sums;
        }

        /** By bisection on the chance of both, so that it shares no formula with the engine. */
        private double[] joint(int basket) {
            double p = study.scenarios().get(0).rates().get(basket);
            Toxicity toxicity = study.toxicity().orElseThrow();
            double t = toxicity.rate("S", basket);
            double low = Math.max(0, p + t - 1);
            double high = Math.min(p, t);
            for (int k = 0; k < 60; k++) {
                double both = (low + high) / 2;
                if (both * (1 - p - t + both) > toxicity.oddsRatio() * (p - both) * (t - both)) {
                    high = both;
                } else {
                    low = both;
                }
            }
            return new double[] {1 - p - t + low, p - low, t - low, low};
        }

        private Trial run(int[] outcomes) {
            Status[] statuses = {Status.OPEN, Status.OPEN};
            int[] patients = new int[2];
            int[] responses = new int[2];
            int[] toxicities = new int[2];
            for (int look = 0; look <= study.plan().looks(); look++) {
                for (int i = 0; i < 2; i++) {
                    ToxicityRule rule = study.toxicity().orElseThrow().rules().get(i);
                    while (statuses[i] == Status.OPEN
                            && patients[i] < study.plan().schedules().get(i).patientsAt(look)) {
                        responses[i] += (outcomes[i] >> (2 * patients[i])) & 1;
                        toxicities[i] += (outcomes[i] >> (2 * patients[i] + 1)) & 1;
                        int check = rule.looks().indexOf(++patients[i]);
                        statuses[i] = check >= 0
                                        && toxicities[i] >= rule.stopAtLeast().get(check)
                                ? Status.TOXIC
                                : patients[i] == SIZES.get(i) ? Status.COMPLETE : Status.OPEN;
                    }
                }
                Trial trial = new Trial(this, look, Counts.of(patients, responses), List.of(statuses));
                Arrays.setAll(
                        statuses,
                        i -> trial.status(i) == Status.OPEN
                                ? study.plan().decide(trial, i).status()
                                : trial.status(i));
            }
            return new Trial(this, 0, Counts.of(patients, responses), List.of(statuses));
        }
    }

    private record Trial(Patients of, int look, Counts data, List<Status> statuses) implements Interim {
        @Override
        public Status status(int basket) {
            return statuses.get(basket);
        }

        @Override
        public double probability(int basket) {
            Counts fitted = status(1 - basket).isStopped() && !of.study.stoppedBasketsLend()
                    ? data.with(1 - basket, 0, 0)
                    : data;
            return of.fits
                    .computeIfAbsent(fitted, of.model::fit)
                    .posterior(basket)
                    .survival(of.study.baskets().get(basket).nullRate());
        }
    }
}
