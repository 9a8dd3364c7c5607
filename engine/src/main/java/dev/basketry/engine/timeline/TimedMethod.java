package dev.basketry.engine.timeline;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Warning;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.ReachedFits;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.run.Simulator;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.ErrorLimit;
import dev.basketry.engine.tally.Metrics;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two passes of one method in calendar time: recalibration, and evaluation. Each has trials of its own. */
final class TimedMethod {
    private static final int TRIALS_PER_BLOCK = 128;
    // The error of a cutoff passes into every figure at it, so it should be the smaller part.
    private static final int MORE_TO_CALIBRATE = 4;

    private static final double SECONDS_PER_PATIENT = 60e-9;

    /** Takes each trial of a block as it ends. */
    @FunctionalInterface
    private interface Ended {
        void accept(TimedTrial trial, TrialState end, double[] scores, boolean poor);
    }

    /** The trials of one pass, in blocks that each have a stream of their own. */
    private record Trials(String purpose, List<Truth> scenarios, int each) {
        int blocksOfEach() {
            return (each - 1) / TRIALS_PER_BLOCK + 1;
        }

        int scenarioOf(int block) {
            return block / blocksOfEach();
        }
    }

    private final StudyMethod method;
    private final Study study;
    private final Accrual accrual;
    private final Symmetry alike;
    private final List<ErrorLimit> limits; // alpha comes last, since its errors are those that are reported
    private final Trials evaluating;
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable ReachedFits fits; // held while a pass runs

    TimedMethod(StudyMethod method) {
        this.method = method;
        study = method.study();
        accrual = study.accrual().orElseThrow();

        int trials = study.engine().trials();
        // Baskets that accrue differently reach different sizes, and so need cutoffs of their own.
        alike = method.symmetry()
                .refinedBy(IntStream.range(0, study.baskets().size())
                        .mapToObj(i -> Arrivals.of(accrual, i))
                        .toList());
        limits = study.calibration().isEmpty()
                ? List.of()
                : Stream.concat(ErrorLimit.cap(study, alike).stream(), Stream.of(ErrorLimit.alpha(study)))
                        .toList();
        evaluating = new Trials("timed evaluation", Truth.all(study), trials);
    }

    private Trials calibrating(ErrorLimit limit) {
        int trials = study.calibration()
                .orElseThrow()
                .withAlpha(limit.lowest())
                .trials((limit.isCap() ? 1 : MORE_TO_CALIBRATE) * study.engine().trials());
        return new Trials(limit.isCap() ? "timed cap" : "timed calibration", limit.scenarios(), trials);
    }

    private boolean isCapped() {
        return accrual.maxMonths().isPresent() || accrual.maxTotal().orElse(Integer.MAX_VALUE) < patients();
    }

    private int patients() {
        return study.plan().sizes().stream().mapToInt(size -> size).sum();
    }

    /** Otherwise the baskets end in the same counts whenever their patients come. */
    private boolean timingMatters() {
        return isCapped()
                || (study.plan().rule().isPresent() && !method.claims().independent());
    }

    boolean recalibrates() {
        return method.candidate().cutoffs().isEmpty() && timingMatters();
    }

    double calibrationSeconds() {
        return recalibrates()
                ? limits.stream()
                        .map(this::calibrating)
                        .mapToDouble(this::seconds)
                        .sum()
                : 0;
    }

    double evaluationSeconds() {
        return seconds(evaluating);
    }

    private double seconds(Trials pass) {
        double trials = (double) pass.each() * pass.scenarios().size();
        int looks = study.plan().schedules().stream()
                .mapToInt(schedule -> schedule.looks().size())
                .sum();
        double dataSets = study.plan().rule().isPresent()
                ? trials * (1 + looks)
                : isCapped() ? trials : Math.min(trials, method.space().dataSets());
        return trials * patients() * SECONDS_PER_PATIENT + dataSets * method.secondsPerFit();
    }

    /** Raises the protocol's cutoffs where the accrual breaks alpha or a cap. It gives none where no cutoff can hold them. */
    Stream<Pass> calibration(Cutoffs protocol, Consumer<Cutoffs> finish) {
        List<Cutoffs> raised = new ArrayList<>(List.of(protocol));
        return limits.stream()
                .map(limit -> calibration(limit, () -> raised.get(raised.size() - 1), found -> {
                    raised.add(found);
                    if (raised.size() > limits.size()) {
                        finish.accept(found);
                    }
                }));
    }

    private Pass calibration(ErrorLimit limit, Supplier<Cutoffs> from, Consumer<Cutoffs> finish) {
        Trials calibrating = calibrating(limit);
        Calibrator calibrator = new Calibrator(
                method, alike, limit, Collections.nCopies(limit.scenarios().size(), calibrating.each()));

        return pass(
                calibrating,
                blocks -> {
                    Calibrator.Recorder recorder = calibrator.recorder();
                    blocks.forEach(block -> {
                        int scenario = calibrating.scenarioOf(block);
                        Batch one = Batch.ofOneTrial(
                                scenario, calibrating.scenarios().get(scenario));
                        simulate(calibrating, block, (trial, end, scores, poor) -> recorder.record(one, 0, scores));
                    });
                    return recorder.tally();
                },
                tally -> {
                    try {
                        finish.accept(
                                calibrator.raisedWhereExceeded(tally, from.get().values()));
                    } catch (InvalidInputException e) {
                        e.problems()
                                .forEach(problem -> warnings.add(Warning.of(
                                        "not_recalibrated",
                                        "there are no recalibrated cutoffs: " + problem.cause() + ".")));
                    }
                });
    }

    /** {@code found} is what its calibration gave. */
    Pass evaluation(Calendar calendar, Cutoffs protocol, Optional<Cutoffs> found, Consumer<Timeline.OfMethod> finish) {
        Optional<Cutoffs> recalibrated =
                timingMatters() ? found : Optional.of(protocol).filter(Cutoffs::calibrated);
        List<Cutoffs> sets =
                Stream.concat(Stream.of(protocol), recalibrated.stream()).toList();
        return pass(
                evaluating,
                blocks -> {
                    Tally tally = new Tally();
                    blocks.forEach(block -> {
                        int scenario = evaluating.scenarioOf(block);
                        TrialRecorder recorder =
                                new TrialRecorder(tally, scenario, evaluating.scenarios(), study, calendar, sets);
                        simulate(evaluating, block, recorder::record);
                        recorder.finish();
                    });
                    return tally;
                },
                tally -> finish.accept(result(calendar, tally, protocol, recalibrated)));
    }

    private Timeline.OfMethod result(Calendar calendar, Tally tally, Cutoffs protocol, Optional<Cutoffs> recalibrated) {
        List<Metrics> sets = IntStream.range(0, recalibrated.isPresent() ? 2 : 1)
                .mapToObj(set -> new Metrics(
                        method,
                        evaluating.scenarios(),
                        FitFigures.none(study),
                        Collections.nCopies(evaluating.scenarios().size(), evaluating.each()),
                        true,
                        key -> tally.get(Measure.firstKeyOfVerdicts(set) + key)))
                .toList();
        Sums sums = new Sums(tally);
        Function<Scenario, Timeline.OfScenario> figures = scenario -> new ScenarioFigures(
                        study, calendar, sums, evaluating.scenarios().indexOf(Truth.of(scenario, study)))
                .of(sets.stream().map(set -> set.scenario(scenario)).toList());
        Scenario globalNull = Scenario.globalNull(study.baskets());
        List<Scenario> scenarios = study.scenarios().isEmpty() ? List.of(globalNull) : study.scenarios();
        boolean certain = !timingMatters() && protocol.calibrated() && protocol.exact();
        List<Timeline.Overall> overall = sets.stream()
                .map(set -> AlphaCheck.overall(
                        study,
                        set.scenario(globalNull),
                        scenarios.stream().map(set::scenario).toList(),
                        certain))
                .toList();
        Timeline.OfMethod result = new Timeline.OfMethod(
                method.candidate(),
                protocol,
                recalibrated,
                timingMatters(),
                overall.get(0),
                overall.stream().skip(1).findFirst(),
                figures.apply(globalNull),
                scenarios.stream().map(figures).toList());
        warnings.addAll(new TimingWarnings(method, result).all(sets.get(0).poorShare()));
        return result;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Chunks of whole blocks. The cut depends on the study alone. */
    private Pass pass(Trials trials, Function<IntStream, Tally> compute, Consumer<Tally> finish) {
        long blocks = (long) trials.scenarios().size() * trials.blocksOfEach();
        double seconds = seconds(trials);
        int chunks = Pass.chunks(blocks, seconds);
        return new Pass(
                chunks,
                seconds,
                chunk -> compute.apply(IntStream.range(
                        Pass.firstBlock(blocks, chunk, chunks), Pass.firstBlock(blocks, chunk + 1, chunks))),
                tally -> {
                    releaseFits();
                    finish.accept(tally);
                });
    }

    private void simulate(Trials trials, int index, Ended ended) {
        Truth truth = trials.scenarios().get(trials.scenarioOf(index));

        ReachedFits reached = fits();
        TimedTrial trial = new TimedTrial(study, new TrialWalk(study, reached));
        new Simulator(
                        Streams.key(study.engine().seed(), trials.purpose(), truth.cohorts()),
                        trials.each(),
                        TRIALS_PER_BLOCK)
                .run(index % trials.blocksOfEach(), uniform -> {
                    TrialState end = trial.run(truth.cohorts(), uniform);
                    ReachedFits.Fitted fitted = reached.fit(end);
                    ended.accept(trial, end, Hypothesis.scores(study, end, fitted.probabilities()), fitted.poor());
                });
    }

    private synchronized ReachedFits fits() {
        if (fits == null) {
            fits = new ReachedFits(method);
        }
        return fits;
    }

    private synchronized void releaseFits() {
        fits = null;
    }
}
