package dev.basketry.engine.evaluate;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.Judge;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Goes through a list of weighted outcomes, which holds either all that matter or simulated ones. */
final class ListedEvaluator implements Evaluator {
    private final StudyMethod method;
    private final Space space;
    private final FitFigures figures;
    private final Outcomes outcomes;
    private final List<Object> key;

    ListedEvaluator(StudyMethod method, FitFigures figures, Outcomes outcomes, List<Object> key) {
        this.method = method;
        this.figures = figures;
        this.outcomes = outcomes;
        this.key = key;
        space = method.space(figures.readStops());
    }

    @Override
    public int trials() {
        return outcomes.trials();
    }

    @Override
    public double seconds() {
        return outcomes.seconds()
                + dataSets()
                        * (figures.areWanted()
                                ? method.secondsPerFit() * (figures.readStops() ? 2 : 1)
                                : method.secondsPerScores());
    }

    @Override
    public double dataSets() {
        return outcomes.dataSets();
    }

    @Override
    public int chunks() {
        return Pass.chunks(outcomes.blocks(), seconds());
    }

    @Override
    public List<Object> key() {
        return key;
    }

    @Override
    public Tally errors(int chunk, Calibrator calibrator, JobFits fits) {
        Fitter fitter = fits.fitter(this, figures);
        Calibrator.Recorder recorder = calibrator.recorder();
        double[] values = new double[fitter.width()];
        boolean keep = fits.areKept(this);
        forEachDataSet(firstBlock(chunk), firstBlock(chunk + 1), fits, (batch, dataSet, cells) -> {
            fitter.fit(cells, values, keep);
            recorder.record(batch, dataSet, values);
        });
        return recorder.tally();
    }

    @Override
    public void record(int chunk, double[] cutoffs, MetricRecorder recorder, JobFits fits) {
        Fitter fitter = fits.fitter(this, figures);
        double[] values = new double[fitter.width()];
        boolean keep = fits.areKept(this);
        Judge judge = figures.areWanted() || method.claims().sampled()
                ? cells -> {
                    fitter.fit(cells, values, keep);
                    return Verdicts.promising(values, cutoffs);
                }
                : fits.judge(this, cutoffs);
        boolean byBasket = space.hasRule() || figures.areWanted();
        forEachDataSet(firstBlock(chunk), firstBlock(chunk + 1), fits, (batch, dataSet, cells) -> {
            long slots = judge.promising(cells);
            for (int outcome = batch.firstOutcome(dataSet); outcome < batch.firstOutcome(dataSet + 1); outcome++) {
                recorder.verdicts(batch.scenario(outcome), batch.baskets(outcome, slots), batch.weight(outcome));
                if (fitter.isPoor(values)) {
                    recorder.poorFit(batch.scenario(outcome), batch.weight(outcome));
                }
                if (byBasket) {
                    recordBaskets(batch, outcome, cells, slots, values, recorder);
                }
            }
        });
    }

    void recordBaskets(
            Batch batch, int outcome, int[] cells, long promising, double[] values, MetricRecorder recorder) {
        int scenario = batch.scenario(outcome);
        double weight = batch.weight(outcome);
        if (figures.claim().isPresent()) {
            recorder.claim(scenario, values, weight);
        }
        for (int slot = 0; slot < cells.length; slot++) {
            int basket = batch.basketAt(outcome, slot);
            if (space.hasRule()) {
                recorder.ending(
                        scenario,
                        basket,
                        space.cells(slot).status(cells[slot]),
                        space.cells(slot).patients(cells[slot]),
                        weight);
            }
            if (figures.areWanted()) {
                recorder.figures(scenario, basket, (promising >>> slot & 1) != 0, values, slot, weight);
            }
        }
    }

    @FunctionalInterface
    interface Reader {
        void read(Batch batch, int dataSet, int[] cells);
    }

    void forEachDataSet(int fromBlock, int toBlock, JobFits fits, Reader reader) {
        AtomicReferenceArray<@Nullable Batch> kept = fits.reuse().blocks(this, outcomes);
        int[] cells = new int[space.baskets()];
        Fitter fitter = fits.fitter(this, figures);
        for (int block = fromBlock; block < toBlock; block++) {
            Cancellation.check();
            Batch batch = kept == null ? null : kept.get(block);
            if (batch == null) {
                batch = outcomes.block(block, fitter);
                if (kept != null) {
                    kept.set(block, batch.trimmed());
                }
            }
            for (int dataSet = 0; dataSet < batch.dataSets(); dataSet++) {
                batch.copyCells(dataSet, cells);
                reader.read(batch, dataSet, cells);
            }
        }
    }

    int firstBlock(int chunk) {
        return Pass.firstBlock(outcomes.blocks(), chunk, chunks());
    }
}
