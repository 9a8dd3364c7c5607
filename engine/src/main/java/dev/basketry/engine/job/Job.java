package dev.basketry.engine.job;

import dev.basketry.core.Warning;
import dev.basketry.engine.evaluate.Evaluator;
import dev.basketry.engine.evaluate.Evaluators;
import dev.basketry.engine.evaluate.JobFits;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.evaluate.Reuse;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.proof.Guarantee;
import dev.basketry.engine.proof.ProofLimits;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.ErrorLimit;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.tally.Metrics;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Tally;
import dev.basketry.engine.work.Workload;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The passes of one method in one study: calibration to any cap and to alpha, and evaluation. Each is exact or simulated on its own. */
public final class Job {
    private final StudyMethod method;
    private final StudyMethod held; // as its errors are held, with no stops for toxicity
    private final Study study;
    private final Reuse reuse;
    private final FitFigures figures;
    private final @Nullable Guarantee guarantee;
    private final Purpose purpose;
    private List<Calibrating> calibration; // alpha comes last, since its errors are those that are reported
    private final @Nullable Rounds evaluation;
    private JobFits fits;
    private List<Double> floors; // the cutoffs that any cap needs
    private @Nullable Tally calibrationTally; // kept for a guarantee, which may raise the cutoffs
    private List<Warning> warnings = List.of(); // about the cutoffs

    /** Plans the job, as one of so many, or refuses it before any work starts. */
    Job(StudyMethod method, Purpose purpose, int jobs, Reuse reuse) {
        this.method = method;
        this.reuse = reuse;
        study = method.study();
        held = calibrates() ? method.withoutToxicity() : method;
        figures = purpose == Purpose.CALIBRATE ? FitFigures.none(study) : FitFigures.of(method);
        guarantee = calibrates() && study.worstCase().isPresent() ? new Guarantee(held) : null;
        this.purpose = purpose;
        evaluation = purpose == Purpose.CALIBRATE
                ? null
                : new Rounds(
                        purpose == Purpose.SEARCH
                                ? Evaluators.toSearch(method, figures, jobs)
                                : Evaluators.toEvaluate(method, figures),
                        true,
                        purpose);
        // A basket that stops for toxicity no longer lends, which can raise another's error. So a cap holds with the
        // stops and without.
        calibration = !calibrates()
                ? List.of()
                : Stream.concat(
                                Stream.of(held, method)
                                        .distinct()
                                        .flatMap(each -> ErrorLimit.cap(each.study(), each.symmetry())
                                                .map(limit -> Calibrating.of(each, limit, purpose))
                                                .stream()),
                                Stream.of(Calibrating.of(held, ErrorLimit.alpha(study), purpose)))
                        .toList();
        floors = Collections.nCopies(study.baskets().size(), 0.0);
        fits = newFits();
    }

    private JobFits newFits() {
        if (!held.equals(method)) {
            // The two passes have different outcomes, and so share no fits.
            return isCalibrationDue()
                    ? new JobFits(
                            calibrating().method(),
                            purpose,
                            reuse,
                            calibrating().rounds().way(),
                            null)
                    : new JobFits(method, purpose, reuse, null, evaluation == null ? null : evaluation.way());
        }
        return new JobFits(
                method,
                purpose,
                reuse,
                calibration.isEmpty() ? null : calibrating().rounds().way(),
                evaluation == null ? null : evaluation.way());
    }

    private void end(Rounds rounds, IntToDoubleFunction standardError) {
        rounds.reached(standardError);
        fits = rounds.isDue() || isCalibrationDue() || !held.equals(method) ? newFits() : fits;
    }

    /** For a job whose cutoffs are known. */
    void skipCalibration() {
        calibration = List.of();
        fits = newFits();
    }

    boolean isCalibrationDue() {
        return calibration.stream().anyMatch(each -> each.rounds().isDue());
    }

    /** The one that is due, or else the last. */
    private Calibrating calibrating() {
        return calibration.stream()
                .filter(each -> each.rounds().isDue())
                .findFirst()
                .orElse(calibration.get(calibration.size() - 1));
    }

    boolean isEvaluationDue() {
        return evaluation != null && evaluation.isDue();
    }

    /** Roughly how long all that follows the pass that is due takes on one core. */
    double laterSeconds() {
        double calibrating = calibration.stream()
                .filter(each -> each.rounds().isDue())
                .mapToDouble(each -> each.equals(calibrating())
                        ? each.rounds().laterSeconds()
                        : each.rounds().seconds())
                .sum();
        return evaluation == null
                ? calibrating
                : isCalibrationDue() ? calibrating + evaluation.seconds() : evaluation.laterSeconds();
    }

    boolean calibrates() {
        return method.candidate().cutoffs().isEmpty();
    }

    /** The pass that is due to find the cutoffs. */
    Pass calibration(Consumer<Cutoffs> finish) {
        Calibrating due = calibrating();
        Calibrator calibrator = due.calibrator();
        Evaluator way = due.rounds().way();
        boolean isCap = due.limit().isCap();
        return pass(way, due::key, chunk -> way.errors(chunk, calibrator, fits), tally -> {
            Cutoffs cutoffs = calibrator.cutoffs(tally, floors);
            if (isCap) {
                double[] standardErrors = calibrator.standardErrors(tally, cutoffs);
                end(due.rounds(), scenario -> standardErrors[scenario]);
                floors = due.rounds().isDue() ? floors : cutoffs.values();
            } else {
                calibrationTally = guarantee == null ? null : tally;
                end(
                        due.rounds(),
                        any -> cutoffs.attained().stream()
                                .mapToDouble(Estimate::standardError)
                                .max()
                                .orElseThrow());
                finish.accept(cutoffs);
            }
        });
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
        return calibrating().calibrator().cutoffs(Objects.requireNonNull(calibrationTally), found.cutoffs());
    }

    /** The pass that finds the operating characteristics at these cutoffs. */
    Pass evaluation(Cutoffs cutoffs, Consumer<MethodResult> finish) {
        List<Truth> scenarios = Truth.all(study);
        double[] values =
                cutoffs.values().stream().mapToDouble(Double::doubleValue).toArray();
        IntFunction<Tally> compute = chunk -> {
            MetricRecorder recorder = new MetricRecorder(scenarios, figures);
            evaluator().record(chunk, values, recorder, fits);
            return recorder.tally();
        };
        return pass(evaluator(), () -> evaluationKey(cutoffs), compute, tally -> {
            Rounds rounds = Objects.requireNonNull(evaluation);
            Metrics metrics = new Metrics(
                    method,
                    scenarios,
                    figures,
                    rounds.trials(),
                    study.plan().rule().isPresent(),
                    rounds.sums(tally)::get);
            MethodResult result = metrics.result(cutoffs, warnings);
            end(rounds, metrics::precision);
            finish.accept(result);
        });
    }

    private Pass pass(Evaluator way, Supplier<List<Object>> key, IntFunction<Tally> compute, Consumer<Tally> conclude) {
        Optional<Tally> known = reuse.tally(key.get());
        if (known.isPresent()) {
            return new Pass(1, 0, chunk -> known.get(), conclude);
        }
        reuse.expect(way);
        return new Pass(way.chunks(), way.seconds(), compute, tally -> {
            fits.release();
            reuse.keep(key.get(), tally);
            conclude.accept(tally);
        });
    }

    private List<Object> evaluationKey(Cutoffs cutoffs) {
        return List.of("evaluation", method.keyWithRule(), evaluator().key(), figures, cutoffs.values());
    }

    double secondsAfresh() {
        return calibration.stream().mapToDouble(each -> each.rounds().seconds()).sum()
                + (evaluation == null ? 0 : evaluation.seconds());
    }

    /** What is left to do, given the tallies that are at hand. */
    Workload workload() {
        Workload work = Workload.NONE.plus(guarantee().map(Guarantee::seconds).orElse(0.0));
        Optional<Cutoffs> cutoffs = Optional.of(Cutoffs.typed(method.candidate().cutoffs()));
        List<Double> least = floors;
        for (Calibrating each : calibration) {
            List<Double> atLeast = least;
            cutoffs = reuse.tally(each.key()).map(tally -> each.calibrator().cutoffs(tally, atLeast));
            least = cutoffs.map(Cutoffs::values).orElse(least);
            work = work.plus(workload(each.rounds(), cutoffs.isPresent()));
        }
        return evaluation == null
                ? work
                : work.plus(workload(
                        evaluation,
                        cutoffs.map(this::evaluationKey).flatMap(reuse::tally).isPresent()));
    }

    private static Workload workload(Rounds rounds, boolean done) {
        return new Workload(done ? 0 : rounds.seconds(), rounds.way().trials() == 0);
    }

    public StudyMethod method() {
        return method;
    }

    /** How its operating characteristics are found. */
    public Evaluator evaluator() {
        return Objects.requireNonNull(evaluation).way();
    }

    /** The outcomes that its evaluation ranges over. */
    public Space space() {
        return method.space(figures.readStops());
    }

    /** A fitter for those outcomes, which has the fits that passes have kept. */
    public Fitter fitter() {
        return fits.fitter(evaluator(), figures);
    }

    /** Whether {@link #verdicts} is likely to give a table. Under a rule that is known only once the paths are. */
    public boolean mayList() {
        return (evaluator().trials() == 0 || method.isAdditive())
                && ProofLimits.allow(method, space(), dataSetsToList(), dataSetsToList());
    }

    public double dataSetsToList() {
        return space().hasRule() ? evaluator().dataSets() : space().dataSets();
    }

    /** The verdict of every outcome, at cutoffs that are typed. Empty where they are too many to list, or were simulated for their cost. */
    public Optional<VerdictTable> verdicts(Workers workers) {
        return (evaluator().trials() > 0 && !method.isAdditive()) || space().hasToxicPaths()
                ? Optional.empty()
                : VerdictTable.blank(method, space(), fitter())
                        .map(blank -> blank.judge(
                                method.candidate().cutoffs(),
                                "all outcomes of " + method.candidate().label(),
                                workers));
    }
}
