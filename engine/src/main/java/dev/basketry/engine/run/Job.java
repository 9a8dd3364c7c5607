package dev.basketry.engine.run;

import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.TrueRates;
import dev.basketry.engine.proof.Guarantee;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.IndependentMetrics;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.tally.Metrics;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The two passes of one method in one study: calibration, and evaluation. Each is exact or simulated on its own. */
public final class Job {
    private static final double SECONDS_PER_ENDING = 2e-6;

    /** What is wanted of a job, which decides the fits that are worth keeping. */
    public enum Purpose {
        /** Its cutoffs. */
        CALIBRATE,
        /** Its cutoffs and operating characteristics, as one of many points that will not be fitted again. */
        SEARCH,
        /** Its cutoffs and operating characteristics. */
        EVALUATE,
        /** Those, and then the verdicts of all outcomes. */
        PLAN
    }

    private final StudyMethod method;
    private final Study study;
    private final @Nullable Guarantee guarantee;
    private @Nullable Tally calibrationTally; // kept for a guarantee, which may raise the cutoffs
    private List<String> warnings = List.of(); // about the cutoffs
    private final List<TrueRates> calibratedIn;
    private final List<TrueRates> evaluatedIn;
    // Absent where the pass is not wanted, and where each basket is worked out alone.
    private final @Nullable Sweep calibration;
    private final @Nullable Sweep evaluation;
    private final JobFits fits;

    /** Plans the job, or refuses it before any work starts. */
    Job(StudyMethod method, Purpose purpose) {
        this.method = method;
        study = method.study();

        calibratedIn = TrueRates.ofCalibration(study);
        evaluatedIn = TrueRates.of(study, scenario -> true);
        guarantee = calibrates() && study.worstCase().isPresent() ? new Guarantee(method, this::canAfford) : null;
        boolean listed = !method.isWorkedOutByBasket();
        evaluation = listed && purpose != Purpose.CALIBRATE ? planEvaluation() : null;
        calibration = listed && calibrates() ? planCalibration() : null;
        fits = new JobFits(method, purpose, calibration, evaluation);
    }

    private Sweep planEvaluation() {
        Enumeration outcomes = evaluated();
        return new Sweep(method.store(), outcomes, outcomes.chooseExact(), "evaluation");
    }

    private Enumeration evaluated() {
        return new Enumeration(
                method, evaluatedIn, method.estimates() ? Enumeration.Reading.ESTIMATES : Enumeration.Reading.VERDICTS);
    }

    /** It knows nothing of estimation or of the other scenarios, so that neither can move a cutoff. */
    private Sweep planCalibration() {
        Enumeration outcomes = new Enumeration(method, calibratedIn, Enumeration.Reading.SCORES);
        boolean followsEvaluation = study.engine().kind() == EngineKind.AUTO && study.autoEdition() == Editions.FIRST;
        Enumeration deciding = followsEvaluation ? evaluated() : outcomes;
        return new Sweep(method.store(), outcomes, deciding.chooseExact(), "calibration");
    }

    boolean calibrates() {
        return method.candidate().cutoffs().isEmpty();
    }

    /** The pass that finds the cutoffs. */
    Pass calibration(Reuse reuse, Consumer<Cutoffs> finish) {
        Calibrator calibrator = new Calibrator(method, calibratedIn, trials(calibration));
        Consumer<Tally> conclude = tally -> {
            calibrationTally = guarantee == null ? null : tally;
            finish.accept(calibrator.cutoffs(tally));
        };
        if (calibration == null) {
            return new Pass(
                    1, secondsByBasket(calibratedIn), chunk -> calibrator.tally(new SingleBaskets(method)), conclude);
        }
        Sweep sweep = calibration;
        IntFunction<Tally> compute = chunk -> sweep.compute(
                chunk, fits.fitter(sweep, false), calibrator.recorder(), fits.areKept(sweep), reuse.keepsBlocks(sweep));
        return pass(sweep, reuse, this::calibrationKey, compute, conclude);
    }

    Optional<Guarantee> guarantee() {
        return Optional.ofNullable(guarantee);
    }

    /** What its calibration found, raised as far as any guarantee needs. */
    Cutoffs guaranteed(Cutoffs holdingAlpha, Workers workers) {
        if (guarantee == null) {
            return holdingAlpha;
        }
        Guarantee.Found found = guarantee.raise(holdingAlpha.values(), workers);
        warnings = found.warnings();
        return new Calibrator(method, calibratedIn, trials(calibration))
                .cutoffs(Objects.requireNonNull(calibrationTally), found.cutoffs());
    }

    /** The pass that finds the operating characteristics at these cutoffs. */
    Pass evaluation(Reuse reuse, Cutoffs cutoffs, Consumer<MethodResult> finish) {
        Consumer<Tally> conclude = tally ->
                finish.accept(new Metrics(method, evaluatedIn, trials(evaluation), tally).result(cutoffs, warnings));
        Sweep sweep = evaluation;
        if (sweep == null) {
            return new Pass(
                    1,
                    secondsByBasket(evaluatedIn),
                    chunk -> IndependentMetrics.tally(method, evaluatedIn, cutoffs),
                    conclude);
        }
        IntFunction<Tally> compute = chunk -> {
            Fitter fitter = fits.fitter(sweep, method.estimates());
            MetricRecorder recorder =
                    new MetricRecorder(method.estimates(), sweep.space(), evaluatedIn, cutoffs, fitter);
            return method.estimates() || method.claims().sampled()
                    ? sweep.compute(chunk, fitter, recorder, fits.areKept(sweep), reuse.keepsBlocks(sweep))
                    : sweep.judge(
                            chunk,
                            fitter,
                            fits.judge(sweep, fitter, cutoffs, reuse),
                            recorder,
                            reuse.keepsBlocks(sweep));
        };
        return pass(sweep, reuse, () -> evaluationKey(cutoffs), compute, conclude);
    }

    private Pass pass(
            Sweep sweep,
            Reuse reuse,
            Supplier<List<Object>> key,
            IntFunction<Tally> compute,
            Consumer<Tally> conclude) {
        Optional<Tally> known = reuse.tally(key.get());
        if (known.isPresent()) {
            return new Pass(1, 0, chunk -> known.get(), conclude);
        }
        reuse.expect(sweep);
        return new Pass(sweep.chunks(), sweep.seconds(), compute, tally -> {
            fits.release();
            reuse.keep(key.get(), tally);
            conclude.accept(tally);
        });
    }

    /** A calibration's tally holds the error at every cutoff, so it serves every alpha. */
    private List<Object> calibrationKey() {
        Calibration given = study.calibration().orElseThrow();
        return List.of(
                "calibration",
                method.keyWithRule(),
                Objects.requireNonNull(calibration).key(),
                given.error(),
                given.digits());
    }

    private List<Object> evaluationKey(Cutoffs cutoffs) {
        return List.of(
                "evaluation",
                method.keyWithRule(),
                Objects.requireNonNull(evaluation).key(),
                method.estimates(),
                cutoffs.values());
    }

    /** What is left to do, given the tallies that are at hand. */
    Workload workload(Reuse reuse) {
        boolean exact = trials(calibration) == 0 && trials(evaluation) == 0;
        if (method.isWorkedOutByBasket()) {
            return new Workload(secondsByBasket(evaluatedIn), true);
        }
        Optional<Tally> calibrated = calibration == null ? Optional.empty() : reuse.tally(calibrationKey());
        Optional<Cutoffs> cutoffs = calibrates()
                ? calibrated.map(new Calibrator(method, calibratedIn, trials(calibration))::cutoffs)
                : Optional.of(Cutoffs.typed(method.candidate().cutoffs()));
        double seconds = calibration == null || calibrated.isPresent() ? 0 : calibration.seconds();
        if (evaluation != null
                && cutoffs.map(this::evaluationKey).flatMap(reuse::tally).isEmpty()) {
            seconds += evaluation.likelySeconds();
        }
        return new Workload(seconds + guarantee().map(Guarantee::seconds).orElse(0.0), exact);
    }

    /** Roughly how long its evaluation takes on one core. */
    public double evaluationSeconds() {
        return evaluation == null ? 0 : evaluation.seconds();
    }

    private double secondsByBasket(List<TrueRates> scenarios) {
        int endings = study.plan().sizes().stream().mapToInt(size -> size + 1).sum();
        return (double) scenarios.size() * endings * (SECONDS_PER_ENDING + method.secondsPerFit());
    }

    private static int trials(@Nullable Sweep sweep) {
        return sweep == null ? 0 : sweep.trials();
    }

    public StudyMethod method() {
        return method;
    }

    /** Whether its operating characteristics are exact. */
    public boolean isExact() {
        return trials(evaluation) == 0;
    }

    /** Whether this many fits are within the work that the study's engine allows for an exact answer. */
    public boolean canAfford(double fits) {
        return fits * method.secondsPerFit() <= Enumeration.exactSeconds(study);
    }

    /** The outcomes that its evaluation ranges over. Baskets that are worked out alone have none. */
    public Space space() {
        return Objects.requireNonNull(evaluation).space();
    }

    /** A fitter for those outcomes, which has the fits that passes have kept. */
    public Fitter fitter() {
        return fits.fitter(Objects.requireNonNull(evaluation), method.estimates());
    }
}
