package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.basketry.core.Basket;
import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.designs.Designs;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Progress;
import dev.basketry.methods.localpp.LocalPowerPrior;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Trials in calendar time, against closed forms, exact comparisons and a naive simulation. */
final class TimelineTest {
    private static final int TRIALS = 20_000;
    private static final double STANDARD_ERRORS = 4.5;
    private static final EngineSettings SETTINGS = new EngineSettings(EngineKind.AUTO, TRIALS, 1);
    private static final Accrual UNEVEN = Accrual.of(List.of(2.0, 1.0, 1.0, 0.3));

    private static void assertNear(Estimate found, double truth, double slack) {
        assertThat(found.value()).isCloseTo(truth, within(STANDARD_ERRORS * found.standardError() + slack));
    }

    private static Timeline.OfScenario oneBasket(DesignSpec design, Accrual accrual) {
        Study study = Study.builder(Basket.listOf(0.2, "A"), design)
                .size(15)
                .methods(List.of(new Candidate("M", LocalPowerPrior.peb(1, 0.4), List.of(0.9))))
                .engine(SETTINGS)
                .accrual(accrual)
                .build();
        return Engine.create().timeline(study).methods().get(0).globalNull();
    }

    @Test
    void oneBasketTakesAGammaTime() {
        Timeline.Spread duration = oneBasket(
                        Designs.fixed(),
                        Accrual.of(List.of(2.0)).withOpens(List.of(1.0)).withAssessment(3))
                .duration();
        GammaDistribution gamma = new GammaDistribution(15, 0.5);
        assertNear(duration.mean(), 4 + gamma.getNumericalMean(), 0);
        assertNear(duration.p10(), 4 + gamma.inverseCumulativeProbability(0.1), 0.005);
        assertNear(duration.median(), 4 + gamma.inverseCumulativeProbability(0.5), 0.005);
        assertNear(duration.p90(), 4 + gamma.inverseCumulativeProbability(0.9), 0.005);
        assertThat(duration.mean().standardError())
                .isCloseTo(Math.sqrt(gamma.getNumericalVariance() / TRIALS), within(5e-4));
        double median = gamma.inverseCumulativeProbability(0.5);
        assertThat(duration.median().standardError())
                .isCloseTo(0.5 / Math.sqrt(TRIALS) / gamma.density(median), within(0.008));
    }

    @Test
    void aCapInTheRampLeavesAPoissonCount() {
        Timeline.OfBasket basket = oneBasket(
                        Designs.fixed(),
                        Accrual.of(List.of(5.0)).withRampMonths(List.of(8.0)).withMaxMonths(6))
                .baskets()
                .get(0);
        PoissonDistribution arrivals = new PoissonDistribution(5 * 6 * 6 / 16.0);
        assertNear(basket.cutShort(), arrivals.cumulativeProbability(14), 0);
        double mean = IntStream.range(0, 15)
                .mapToDouble(k -> 1 - arrivals.cumulativeProbability(k))
                .sum();
        assertNear(basket.enrolled(), mean, 0);
        assertThat(basket.enrolledBy()).endsWith(basket.enrolled().value());
        assertThat(basket.closes().p90().value()).isEqualTo(6);
    }

    @Test
    void aLookComesAtAGammaTimeAndAPoissonCountOverrunsIt() {
        DesignSpec design = Designs.futility(List.of(4), List.of(0));
        Accrual accrual = Accrual.of(List.of(0.5)).withAssessment(3);
        double stops = Math.pow(0.8, 4);
        Timeline.OfBasket basket = oneBasket(design, accrual).baskets().get(0);
        assertNear(basket.looks().get(0).month().orElseThrow().mean(), 4 / 0.5 + 3, 0);
        assertNear(basket.looks().get(0).overrun().orElseThrow(), 1.5, 1e-6);
        assertNear(basket.overrun(), stops * 1.5, 1e-6);
        Timeline.OfScenario paused = oneBasket(design, accrual.withPauseAtLooks(true));
        assertThat(paused.baskets().get(0).overrun().value()).isZero();
        assertNear(paused.duration().mean(), 4 / 0.5 + 3 + (1 - stops) * (11 / 0.5 + 3), 0);
    }

    static Stream<Named<Study>> withBoundaries() {
        return Studies.named().filter(study -> study.getPayload().plan().rule().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("withBoundaries")
    void withBoundariesAndNoCapItAgreesWithAComparison(Study given) {
        Study study = given.toBuilder()
                .engine(SETTINGS)
                .accrual(UNEVEN.withAssessment(2))
                .build();
        MethodResult exact = Engine.create().compare(study).methods().get(0);
        Timeline.OfMethod timed = Engine.create().timeline(study).methods().get(0);
        assertThat(timed.cutoffs()).isEqualTo(exact.cutoffs());
        assertThat(timed.recalibrated()).contains(exact.cutoffs());
        for (int s = 0; s < study.scenarios().size(); s++) {
            for (int i = 0; i < study.baskets().size(); i++) {
                BasketResult truth = exact.scenarios().get(s).baskets().get(i);
                Timeline.OfScenario found = timed.scenarios().get(s);
                assertNear(
                        found.protocol().baskets().get(i).rejection(),
                        truth.rejection().value(),
                        3.0 / TRIALS);
                assertNear(found.baskets().get(i).earlyStop(), truth.earlyStop().value(), 3.0 / TRIALS);
            }
        }
        assertNear(
                timed.overall().summary().tprAvg().orElseThrow(),
                exact.summary().tprAvg().orElseThrow().value(),
                0);
    }

    static Stream<Named<Study>> capped() {
        Accrual late = UNEVEN.withOpens(List.of(0.0, 1.0, 0.0, 2.0))
                .withRampMonths(List.of(4.0, 0.0, 2.0, 0.0))
                .withAssessment(1.5);
        Map<String, Accrual> accruals = new TreeMap<>(Map.of(
                "calendar", late.withMaxMonths(7),
                "total", late.withMaxTotal(15),
                "pause and both caps",
                        late.withPauseAtLooks(true).withMaxTotal(16).withMaxMonths(10),
                "no delay", UNEVEN.withMaxTotal(14)));
        return Studies.all()
                .filter(study -> study.plan().looks() > 0 && !study.title().equals("own a"))
                .flatMap(study -> accruals.entrySet().stream()
                        .map(accrual -> Named.of(
                                study.title() + ", " + accrual.getKey(),
                                study.toBuilder()
                                        .scenarios(Studies.SCENARIOS.subList(0, 1))
                                        .engine(new EngineSettings(EngineKind.AUTO, TRIALS / 4, 1))
                                        .accrual(accrual.getValue())
                                        .build())));
    }

    @ParameterizedTest
    @MethodSource("capped")
    void itAgreesWithANaiveSimulation(Study study) {
        Timeline.OfMethod method = Engine.create().timeline(study).methods().get(0);
        Timeline.OfScenario found = method.scenarios().get(0);
        MethodSpec spec = study.methods().get(0).method();
        Model model = spec.model(study.context(spec));
        SplittableRandom random = new SplittableRandom(7);
        List<NaiveCalendar> trials = Stream.generate(
                        () -> new NaiveCalendar(study, model, found.scenario().rates(), random))
                .limit(study.engine().trials())
                .toList();
        BiConsumer<Estimate, ToDoubleFunction<NaiveCalendar>> agrees = (estimate, figure) -> {
            double naive = trials.stream()
                    .mapToDouble(figure)
                    .filter(Double::isFinite)
                    .average()
                    .orElseThrow();
            // Both sides are simulated.
            assertNear(Estimate.simulated(estimate.value(), Math.sqrt(2) * estimate.standardError()), naive, 0.002);
        };
        agrees.accept(found.duration().mean(), trial -> trial.duration);
        IntStream.range(0, study.baskets().size()).forEach(i -> {
            Timeline.OfBasket basket = found.baskets().get(i);
            int size = study.plan().sizes().get(i);
            double cutoff = method.cutoffs().values().get(i);
            agrees.accept(basket.enrolled(), trial -> trial.enrolled[i]);
            agrees.accept(basket.overrun(), trial -> trial.enrolled[i] - trial.assessed[i]);
            agrees.accept(basket.closes().mean(), trial -> trial.closed[i]);
            agrees.accept(basket.earlyStop(), trial -> trial.statuses[i].isStopped() ? 1 : 0);
            agrees.accept(
                    basket.cutShort(), trial -> !trial.statuses[i].isStopped() && trial.enrolled[i] < size ? 1 : 0);
            agrees.accept(basket.looks().get(0).month().orElseThrow().mean(), trial -> trial.firstLook[i]);
            agrees.accept(found.protocol().baskets().get(i).rejection(), trial -> trial.isPromising(i, cutoff) ? 1 : 0);
        });
    }

    private static Study.Builder shortOfPatients(ErrorRate error) {
        return Studies.base(Designs.fixed(), 12, 12, 12, 12)
                .calibration(Calibration.of(error, 0.1).withDigits(3))
                .method("M", LocalPowerPrior.peb(1, 0.4))
                .engine(SETTINGS)
                .accrual(UNEVEN.withMaxMonths(9));
    }

    @ParameterizedTest
    @EnumSource(ErrorRate.class)
    void recalibratedCutoffsHoldTheErrorOnOtherTrials(ErrorRate error) {
        Timeline.OfMethod method = Engine.create()
                .timeline(shortOfPatients(error).build())
                .methods()
                .get(0);
        assertNear(method.recalibratedOverall().orElseThrow().calibratedError().orElseThrow(), 0.1, 0);
        List<Double> cutoffs = method.recalibrated().orElseThrow().values();
        assertThat(cutoffs.get(1)).isEqualTo(cutoffs.get(2));
        assertThat(Set.copyOf(cutoffs).size() > 1).isEqualTo(error == ErrorRate.BWER);
        IntStream.range(0, cutoffs.size())
                .forEach(i -> assertThat(cutoffs.get(i))
                        .isGreaterThanOrEqualTo(method.cutoffs().values().get(i)));
    }

    @Test
    void theProtocolsCutoffsCarryAGuaranteeAndRecalibrationKeepsThem() {
        Study study = shortOfPatients(ErrorRate.BWER).worstCase(0.12).build();
        Timeline timeline = Engine.create().timeline(study);
        Timeline.OfMethod method = timeline.methods().get(0);
        assertThat(method.cutoffs()).isEqualTo(Engine.create().calibrate(study).get(0));
        assertThat(method.recalibrated().orElseThrow().values())
                .allMatch(cutoff -> cutoff >= method.cutoffs().values().get(0));
        assertThat(timeline.warnings()).anyMatch(warning -> warning.toString().contains("not under this accrual"));
    }

    @Test
    void anInterruptStopsIt() {
        Study study = shortOfPatients(ErrorRate.BWER)
                .engine(new EngineSettings(EngineKind.AUTO, EngineSettings.MAX_TRIALS, 1))
                .build();
        Engine engine = Engine.create().withProgress(new Progress() {
            @Override
            public void advanced(String stage, double share, double later) {
                if (stage.equals("recalibration")) {
                    Thread.currentThread().interrupt();
                }
            }
        });
        try {
            assertThatThrownBy(() -> engine.timeline(study)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
