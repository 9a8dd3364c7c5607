package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.design.Look;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.engine.evaluate.Evaluator;
import dev.basketry.engine.evaluate.Evaluators;
import dev.basketry.engine.evaluate.JobFits;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.evaluate.Reuse;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.proof.AdditiveBound;
import dev.basketry.engine.proof.Prover;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.ExternalCohort;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Toxicity;
import dev.basketry.engine.study.ToxicityRule;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.ErrorLimit;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.tally.Metrics;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Store;
import dev.basketry.engine.work.Tally;
import dev.basketry.methods.jsd.Jsd;
import dev.basketry.methods.localpp.LocalPowerPrior;
import dev.basketry.methods.localpp.PowerPriors;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways for trials of real size, tried on seeded designs that are small enough to list. */
class AdditiveTest {

    private static final int TRIALS = 4000;
    private static final double STANDARD_ERRORS = 4.5;

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    static IntStream seedsWithToxicity() {
        return IntStream.concat(seeds(), IntStream.range(100, 108));
    }

    private static Study.Builder study(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 3 + seed % 2;
        boolean alike = seed % 5 == 0;
        List<Basket> baskets = IntStream.range(0, count)
                .mapToObj(i -> Basket.of("B" + i, alike ? 0.2 : 0.1 * random.nextInt(1, 4))
                        .withTargetRate(0.5))
                .toList();
        List<List<Look>> looks =
                List.of(List.of(), List.of(new Look(3, 0, 4)), List.of(new Look(2, 0, 3), new Look(4, 1, 4)));
        List<MethodSpec> methods = List.of(
                LocalPowerPrior.peb(random.nextDouble(0.2, 2), random.nextDouble(0.2, 0.6)),
                Jsd.of(2, 0.1),
                PowerPriors.pooled(),
                LocalPowerPrior.cpp(1, 0.5, 1, 1.5));
        Study.Builder builder = Study.builder(baskets, Toys.design(looks.get(seed % 3), null))
                .sizes(IntStream.range(0, count)
                        .mapToObj(i -> alike ? 7 : random.nextInt(5, 10))
                        .toList())
                .stoppedBasketsLend(random.nextInt(4) == 0)
                .minResponses(Collections.nCopies(count, random.nextInt(3)))
                .calibration(Calibration.of(seed % 7 == 0 ? ErrorRate.FPR : ErrorRate.BWER, 0.15)
                        .withDigits(3))
                .method("M", methods.get(seed / 2 % 4))
                .external(
                        seed < 24
                                ? List.of()
                                : List.of(new ExternalCohort("Old", 20, random.nextInt(15), OptionalDouble.of(0.2))));
        return seed < 100
                ? builder
                : builder.toxicity(Toxicity.of(ToxicityRule.typed(List.of(3, 5), List.of(2, 3), 0.3), count)
                        .withOddsRatio(4));
    }

    private static Study locked(int seed) {
        Study study = study(seed).build();
        List<Double> cutoffs = Engine.create().calibrate(study).get(0).values();
        return study.variant()
                .methods(List.of(study.methods().get(0).withCutoffs(cutoffs)))
                .build();
    }

    private static StudyMethod method(Study study) {
        return new StudyMethod(Store.forOneQuestion(), study, study.methods().get(0));
    }

    private static JobFits fits(StudyMethod method) {
        return new JobFits(method, Purpose.EVALUATE, new Reuse(method.store(), Scheduler.LOCAL), null, null);
    }

    private static void agree(Estimate simulated, Estimate exact) {
        // The last term is for a change of verdict too rare for any of the trials to show.
        assertThat(simulated.value())
                .isCloseTo(exact.value(), within(STANDARD_ERRORS * simulated.standardError() + 1.0 / TRIALS));
    }

    @ParameterizedTest
    @MethodSource("seedsWithToxicity")
    void summingOverTheOwnCountAgreesWithTheExactFigures(int seed) {
        Study study = locked(seed);
        MethodResult exact = Engine.create().compare(study).methods().get(0);
        assertThat(exact.exact()).isTrue();
        StudyMethod method = method(study);
        List<Truth> scenarios = Truth.all(study);
        FitFigures none = FitFigures.none(study);
        List<Integer> trials = Collections.nCopies(scenarios.size(), TRIALS);
        Evaluator way = Evaluators.toEvaluate(method, none).simulated(0, trials);
        MetricRecorder recorder = new MetricRecorder(scenarios, none);
        JobFits fits = fits(method);
        double[] cutoffs =
                exact.cutoffs().values().stream().mapToDouble(cutoff -> cutoff).toArray();
        IntStream.range(0, way.chunks()).forEach(chunk -> way.record(chunk, cutoffs, recorder, fits));
        Metrics metrics = new Metrics(method, scenarios, none, trials, false, recorder.tally()::get);
        for (ScenarioResult truth : exact.scenarios()) {
            ScenarioResult found = metrics.scenario(truth.scenario());
            for (int i = 0; i < cutoffs.length; i++) {
                agree(found.baskets().get(i).rejection(), truth.baskets().get(i).rejection());
            }
            Stream.of(ErrorRate.FPR, ErrorRate.FWER, ErrorRate.FDR)
                    .forEach(error -> truth.error(error, 0)
                            .ifPresent(value -> agree(found.error(error, 0).orElseThrow(), value)));
            agree(found.ccr(), truth.ccr());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void suchACalibrationHoldsAlphaAndKnowsItsError(int seed) {
        Study study = study(seed).build();
        StudyMethod method = method(study);
        Evaluator way = Evaluators.toCalibrate(method, ErrorLimit.alpha(study)).simulated(0, List.of(TRIALS));
        Calibrator calibrator = new Calibrator(
                method,
                method.symmetry(),
                ErrorLimit.alpha(study),
                Collections.nCopies(Truth.ofCalibration(study).size(), TRIALS));
        Tally tally = new Tally();
        JobFits fits = fits(method);
        IntStream.range(0, way.chunks()).forEach(chunk -> tally.addAll(way.errors(chunk, calibrator, fits)));
        Cutoffs cutoffs = calibrator.cutoffs(tally);
        ScenarioResult exact = Engine.create()
                .compare(study.variant()
                        .methods(List.of(study.methods().get(0).withCutoffs(cutoffs.values())))
                        .build())
                .methods()
                .get(0)
                .globalNull();
        for (int i = 0; i < study.baskets().size(); i++) {
            Estimate error = exact.error(study.error(), i).orElseThrow();
            agree(cutoffs.attained().get(i), error);
            assertThat(error.value()).isLessThanOrEqualTo(0.15);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theAdditiveBoundIsNeverBelowTheListedWorstCase(int seed) {
        Study study = locked(seed);
        Protocol.Method listed = Engine.create()
                .plan(study, new Departures(List.of(), List.of(), List.of(), Map.of(), List.of()))
                .methods()
                .get(0);
        assertThat(listed.exhaustive()).isTrue();
        StudyMethod method = method(study);
        Prover prover = Prover.of(
                method, new AdditiveBound(method), study.methods().get(0).cutoffs(), Optional.empty());
        Map<Integer, Protocol.WorstCase> bounds = new HashMap<>();
        for (int leader : method.symmetry().leaders()) {
            bounds.put(leader, prover.basket(leader, prover.nothing()));
            assertThat(bounds.get(leader).bound().orElseThrow())
                    .isGreaterThanOrEqualTo(
                            listed.worstCases().get(leader).error().value());
        }
        assertThat(prover.family(bounds).bound().orElseThrow())
                .isGreaterThanOrEqualTo(listed.worstFwer().error().value());
    }

    private static Study.Builder nineCohorts() {
        return Study.builder(
                        IntStream.range(0, 9)
                                .mapToObj(i ->
                                        Basket.of("B" + i, 0.05 * (1 + i % 4)).withTargetRate(0.4))
                                .toList(),
                        Toys.design(List.of(new Look(6, 0, 7)), null))
                .sizes(IntStream.range(0, 9).mapToObj(i -> 10 + i).toList())
                .scenarios(List.of(new Scenario("all", Collections.nCopies(9, 0.4))))
                .calibration(Calibration.of(ErrorRate.BWER, 0.1).withDigits(2))
                .method("M", LocalPowerPrior.peb(0.9, 0.4));
    }

    @Test
    void trialsAreAddedUntilThePrecisionIsMetUnlessTheyAreGiven() {
        Engine engine = Engine.create();
        MethodResult usual = engine.compare(nineCohorts().build()).methods().get(0);
        assertThat(usual.precision()).isBetween(0.0003, 0.0005);
        assertThat(engine.withThreads(1)
                        .compare(nineCohorts().build())
                        .methods()
                        .get(0)
                        .scenarios())
                .isEqualTo(usual.scenarios());
        EngineSettings finer = EngineSettings.DEFAULT.withPrecision(0.0003);
        assertThat(engine.compare(nineCohorts().engine(finer).build())
                        .methods()
                        .get(0)
                        .precision())
                .isLessThanOrEqualTo(0.0003);
        EngineSettings given = new EngineSettings(EngineKind.AUTO, 500, 1);
        assertThat(engine.compare(nineCohorts().engine(given).build())
                        .methods()
                        .get(0)
                        .trials())
                .isEqualTo(500);
    }

    @Test
    void loansOfHugeSharedPriorsDoNotOverflow() {
        Study.Builder study = Study.builder(
                        IntStream.range(0, 4)
                                .mapToObj(i -> Basket.of("B" + i, 0.15)
                                        .withTargetRate(0.4)
                                        .withPrior(new Beta(15_000, 85_000)))
                                .toList(),
                        Toys.design(List.of(), null))
                .size(10)
                .methods(List.of(
                        new Candidate("M", Jsd.of(2, 0.1).with("share_priors", true), Collections.nCopies(4, 0.5))));
        Function<Boolean, Double> error = inFull -> Engine.create()
                .compare(study.estimation(inFull).build())
                .methods()
                .get(0)
                .summary()
                .fpr()
                .value();
        assertThat(error.apply(false)).isCloseTo(error.apply(true), within(1e-8));
    }

    @Test
    void theFamilysWorstCaseIsSoughtBeyondTheScenarios() {
        Study study = nineCohorts()
                .calibration(Calibration.of(ErrorRate.FWER, 0.1).withDigits(3))
                .engine(new EngineSettings(EngineKind.AUTO, 20_000, 1))
                .build();
        Protocol.WorstCase worst = Engine.create()
                .plan(study, new Departures(List.of(), List.of(), List.of(), Map.of(), List.of()))
                .methods()
                .get(0)
                .worstFwer();
        assertThat(worst.error().lower(3)).isGreaterThan(0.1);
    }

    @Test
    void aGuaranteeNeedsNoListOfOutcomes() {
        Protocol.Method method = Engine.create()
                .plan(
                        nineCohorts().worstCase(0.16).build(),
                        new Departures(List.of(), List.of(), List.of(), Map.of(), List.of()))
                .methods()
                .get(0);
        assertThat(method.exhaustive()).isFalse();
        assertThat(method.worstCases()).allSatisfy(worst -> {
            assertThat(worst.bound().orElseThrow()).isBetween(worst.error().value(), 0.16);
            assertThat(worst.error().isExact()).isFalse();
        });
    }
}
