package dev.basketry.engine.evaluate;

import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.OwnVerdicts;
import dev.basketry.engine.fit.PairKernel;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.SimulatedOutcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Simulates trials, but sums exactly over each basket's own count, given the others' counts in the trial. Most of the
 * variance of a verdict lies in that count, so a few thousand such trials are worth some hundred thousand plain ones.
 */
final class ConditionalEvaluator implements Evaluator {

    private static final double SECONDS_PER_PAIR = 9e-9;
    private static final double SECONDS_PER_CALIBRATED_BASKET = 2.2e-6;

    private final StudyMethod method;
    private final FitFigures figures;
    private final SimulatedOutcomes outcomes;
    private final ListedEvaluator listed;
    private final Space space;
    private final List<Double> limits; // of a calibration, by basket

    ConditionalEvaluator(
            StudyMethod method,
            FitFigures figures,
            SimulatedOutcomes outcomes,
            ListedEvaluator listed,
            List<Double> limits) {
        this.method = method;
        this.figures = figures;
        this.outcomes = outcomes;
        this.listed = listed;
        this.limits = limits;
        space = method.space(figures.readStops());
    }

    @Override
    public int trials() {
        return outcomes.trials();
    }

    @Override
    public double seconds() {
        int baskets = space.baskets();
        return (figures.areWanted() ? listed.seconds() : outcomes.seconds())
                + SECONDS_PER_PAIR * baskets * baskets * outcomes.allTrials()
                + (limits.isEmpty() ? 0 : SECONDS_PER_CALIBRATED_BASKET * outcomes.nullBaskets());
    }

    /** Only figures beside the verdicts need whole fits. */
    @Override
    public double dataSets() {
        return figures.areWanted() ? listed.dataSets() : 0;
    }

    @Override
    public int chunks() {
        // A calibration's tally is large, and takes long to merge.
        return Pass.chunks(outcomes.blocks(), seconds() / (limits.isEmpty() ? 1 : 2.5));
    }

    @Override
    public List<Object> key() {
        return List.of("conditional", listed.key(), limits);
    }

    @Override
    public Tally errors(int chunk, Calibrator calibrator, JobFits fits) {
        PairKernel kernel = method.kernel(space).orElseThrow();
        Calibrator.Recorder recorder = calibrator.recorder();
        RandomGenerator random =
                new SplittableRandom(Streams.key(method.study().engine().seed() + chunk, "strata", List.of()));
        Strata[][] strata = outcomes.scenarios().stream()
                .map(truth -> IntStream.range(0, space.baskets())
                        .mapToObj(i -> new Strata(
                                method.study(),
                                i,
                                space.cells(i),
                                truth.cohorts().get(i),
                                limits.get(i)))
                        .toArray(Strata[]::new))
                .toArray(Strata[][]::new);
        forEachTrial(chunk, fits, (batch, trial, cells) -> {
            int scenario = batch.scenario(trial);
            int patients = kernel.patients(cells);
            for (long rest = batch.nullSlots(trial); rest != 0; rest &= rest - 1) {
                int slot = Long.numberOfTrailingZeros(rest);
                int basket = batch.basketAt(trial, slot);
                Strata own = strata[scenario][basket];
                recorder.part(scenario, basket, Verdicts.ALWAYS, own.effective());
                for (int k = 0; k < own.count(); k++) {
                    recorder.part(
                            scenario,
                            basket,
                            kernel.borrower(slot, own.draw(k, random)).score(cells, patients, null),
                            own.chance(k));
                }
            }
            recorder.endTrial();
        });
        return recorder.tally();
    }

    @Override
    public void record(int chunk, double[] cutoffs, MetricRecorder recorder, JobFits fits) {
        OwnVerdicts verdicts = fits.ownVerdicts(space, cutoffs);
        Fitter fitter = fits.fitter(listed, figures);
        double[] values = new double[fitter.width()];
        double[] rejection = new double[cutoffs.length];
        double[][] sure = new double[outcomes.scenarios().size()][cutoffs.length];
        IntStream.range(0, sure.length)
                .forEach(s -> Arrays.setAll(sure[s], i -> verdicts.sure(i, outcomes.chances(s, i))));
        forEachTrial(chunk, fits, (batch, trial, cells) -> {
            int scenario = batch.scenario(trial);
            int patients = verdicts.kernel().patients(cells);
            long slots = 0;
            for (int slot = 0; slot < cells.length; slot++) {
                int basket = batch.basketAt(trial, slot);
                double[] chances = outcomes.chances(scenario, basket);
                boolean promising = verdicts.isSure(slot, cells[slot]);
                int[] inDoubt = verdicts.inDoubt(slot);
                double chance = sure[scenario][basket];
                for (int k = 0; k < inDoubt.length; k++) {
                    if (verdicts.passes(slot, k, cells, patients)) {
                        chance += chances[inDoubt[k]];
                        promising |= inDoubt[k] == cells[slot];
                    }
                }
                rejection[basket] = chance;
                slots |= promising ? 1L << slot : 0;
            }
            recorder.chances(scenario, rejection, batch.baskets(trial, slots));
            if (figures.areWanted()) {
                fitter.fit(cells, values, true);
                listed.recordBaskets(batch, trial, cells, slots, values, recorder);
            }
        });
    }

    /** A simulated data set has one outcome, of the same number. */
    private void forEachTrial(int chunk, JobFits fits, ListedEvaluator.Reader reader) {
        listed.forEachDataSet(
                Pass.firstBlock(outcomes.blocks(), chunk, chunks()),
                Pass.firstBlock(outcomes.blocks(), chunk + 1, chunks()),
                fits,
                reader);
    }
}
