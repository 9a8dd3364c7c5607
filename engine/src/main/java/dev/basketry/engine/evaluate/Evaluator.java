package dev.basketry.engine.evaluate;

import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.work.Tally;
import java.util.List;

/**
 * One way to weigh the outcomes of one method in some scenarios. Its work comes in chunks that depend on the study alone,
 * and any thread may compute one. To add a way, implement this, and offer it in {@link Evaluators}.
 */
public interface Evaluator {
    /** The most trials that it simulates in any scenario; 0 if it is exact. */
    int trials();

    /** Roughly how long it takes on one core. */
    double seconds();

    /** About how many data sets it fits. */
    double dataSets();

    int chunks();

    /** All that its outcomes depend on, besides the method. */
    List<Object> key();

    /** One chunk's part of the error at every cutoff. */
    Tally errors(int chunk, Calibrator calibrator, JobFits fits);

    /** Records one chunk's part of the operating characteristics at these cutoffs. */
    void record(int chunk, double[] cutoffs, MetricRecorder recorder, JobFits fits);
}
