package dev.basketry.engine.timeline;

import dev.basketry.core.Cancellation;
import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.fit.ReachedFits;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.Streams;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.outcome.TrueRates;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.Recorder;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two passes of one method in calendar time: recalibration, and evaluation. Each has trials of its own. */
final class TimedMethod {
    private static final int TRIALS_PER_BLOCK = 128;
    // The error of a cutoff passes into every figure at it, so it should be the smaller part.
    private static final int MORE_TO_CALIBRATE = 4;
    private static final int MOST_CHUNKS = 512;
    private static final double SECONDS_PER_CHUNK = 0.05;
    private static final double SECONDS_PER_PATIENT = 60e-9;

    /** Takes each trial of a block as it ends. */
    @FunctionalInterface
    private interface Ended {
        void accept(TimedTrial trial, TrialState end, double[] scores, boolean poor);
    }

    /** The trials of one pass, in blocks that each have a stream of their own. */
    private record Trials(String purpose, List<TrueRates> scenarios, int each) {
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
    private final Trials calibrating;
    private final Trials evaluating;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable ReachedFits fits; // held while a pass runs

    TimedMethod(StudyMethod method) {
        this.method = method;
        study = method.study();
        accrual = study.accrual().orElseThrow();

        int trials = study.engine().trials();
        calibrating = new Trials("timed calibration", TrueRates.ofCalibration(study), MORE_TO_CALIBRATE * trials);
        evaluating = new Trials("timed evaluation", TrueRates.of(study, scenario -> true), trials);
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
        return recalibrates() ? seconds(calibrating) : 0;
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

    /** Finds the cutoffs that meet the calibration under the accrual. It gives none where there are none. */
    Pass calibration(Cutoffs protocol, Consumer<Cutoffs> finish) {
        // Baskets that accrue differently reach different sizes, and so need cutoffs of their own.
        Symmetry alike = method.symmetry()
                .refinedBy(IntStream.range(0, study.baskets().size())
                        .mapToObj(i -> Arrivals.of(accrual, i))
                        .toList());
        Calibrator calibrator = new Calibrator(method, alike, calibrating.scenarios(), calibrating.each());
        int[] noCells = new int[study.baskets().size()];
        return pass(
                calibrating,
                blocks -> {
                    Recorder recorder = calibrator.recorder();
                    blocks.forEach(block -> {
                        int scenario = calibrating.scenarioOf(block);
                        Batch one = Batch.ofOneTrial(
                                scenario, calibrating.scenarios().get(scenario));
                        simulate(
                                calibrating,
                                block,
                                (trial, end, scores, poor) -> recorder.record(one, 0, noCells, scores));
                    });
                    return recorder.tally();
                },
                tally -> {
                    try {
                        // Lower cutoffs would give up what was proved of the protocol's.
                        finish.accept(
                                study.worstCase().isPresent()
                                        ? calibrator.cutoffs(tally, protocol.values())
                                        : calibrator.cutoffs(tally));
                    } catch (InvalidInputException e) {
                        e.problems()
                                .forEach(problem ->
                                        warnings.add("there are no recalibrated cutoffs: " + problem.cause() + "."));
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
                        TrialRecorder recorder = new TrialRecorder(
                                tally, scenario, evaluating.scenarios().get(scenario), study.plan(), calendar, sets);
                        simulate(evaluating, block, recorder::record);
                        recorder.finish();
                    });
                    return tally;
                },
                tally -> finish.accept(result(calendar, new Sums(tally), protocol, recalibrated)));
    }

    private Timeline.OfMethod result(Calendar calendar, Sums sums, Cutoffs protocol, Optional<Cutoffs> recalibrated) {
        List<ScenarioFigures> figures = IntStream.range(
                        0, evaluating.scenarios().size())
                .mapToObj(s -> new ScenarioFigures(
                        study, calendar, sums, s, evaluating.scenarios().get(s)))
                .toList();
        Timeline.OfMethod result = MethodFigures.of(method, protocol, recalibrated, timingMatters(), figures);
        double poorShare = figures.stream()
                .mapToDouble(ScenarioFigures::poorShare)
                .average()
                .orElse(0);
        warnings.addAll(new TimingWarnings(method, result).all(poorShare));
        return result;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Chunks of whole blocks. The cut depends on the study alone. */
    private Pass pass(Trials trials, Function<IntStream, Tally> compute, Consumer<Tally> finish) {
        long blocks = (long) trials.scenarios().size() * trials.blocksOfEach();
        double seconds = seconds(trials);
        int chunks = (int) Math.max(1, Math.min((double) Math.min(blocks, MOST_CHUNKS), seconds / SECONDS_PER_CHUNK));
        return new Pass(
                chunks,
                seconds,
                chunk -> compute.apply(
                        IntStream.range((int) (blocks * chunk / chunks), (int) (blocks * (chunk + 1) / chunks))),
                tally -> {
                    releaseFits();
                    finish.accept(tally);
                });
    }

    private void simulate(Trials trials, int index, Ended ended) {
        TrueRates truth = trials.scenarios().get(trials.scenarioOf(index));
        int block = index % trials.blocksOfEach();
        DoubleSupplier uniform =
                Streams.uniforms(Streams.forScenario(study.engine().seed(), trials.purpose(), truth), block);
        ReachedFits reached = fits();
        TimedTrial trial = new TimedTrial(study, new TrialWalk(study, reached));
        double[] scores = new double[study.baskets().size()];
        for (int k = Math.min(TRIALS_PER_BLOCK, trials.each() - block * TRIALS_PER_BLOCK); k > 0; k--) {
            Cancellation.check();
            TrialState end = trial.run(truth.rates(), uniform);
            ReachedFits.Fitted fitted = reached.fit(end);
            for (int i = 0; i < scores.length; i++) {
                scores[i] = Verdicts.score(study, end, i, fitted.probabilities()[i]);
            }
            ended.accept(trial, end, scores, fitted.poor());
        }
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
