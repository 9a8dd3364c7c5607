package dev.basketry.engine.evaluate;

import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.BoundaryOutcomes;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.work.Tally;
import java.util.List;

/** Weighs verdicts in all scenarios at once, and lists no outcomes. It serves where nothing else is read from a fit. */
record FoldedEvaluator(StudyMethod method, BoundaryOutcomes outcomes, ListedEvaluator listed) implements Evaluator {
    @Override
    public int trials() {
        return 0;
    }

    @Override
    public double seconds() {
        return outcomes.secondsToFold() + dataSets() * method.secondsPerVerdict();
    }

    @Override
    public double dataSets() {
        return outcomes.dataSets();
    }

    @Override
    public int chunks() {
        return listed.chunks();
    }

    @Override
    public List<Object> key() {
        return listed.key();
    }

    /** Every cutoff at once needs the scores themselves. */
    @Override
    public Tally errors(int chunk, Calibrator calibrator, JobFits fits) {
        return listed.errors(chunk, calibrator, fits);
    }

    @Override
    public void record(int chunk, double[] cutoffs, MetricRecorder recorder, JobFits fits) {
        outcomes.fold(
                listed.firstBlock(chunk),
                listed.firstBlock(chunk + 1),
                fits.judge(this, cutoffs)::promising,
                recorder::verdicts);
    }
}
