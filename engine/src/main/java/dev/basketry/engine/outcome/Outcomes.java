package dev.basketry.engine.outcome;

import dev.basketry.engine.trial.Truth;
import java.util.List;

/** The weighted outcomes of some scenarios, in fixed blocks. Exact and simulated runs differ in nothing else. */
public interface Outcomes {
    /** The scenarios, in the order that a batch numbers them. */
    List<Truth> scenarios();

    int blocks();

    /** One block. The method is asked only where a rule borrows at the looks. */
    Batch block(int index, InterimFits method);

    /** The most trials of any scenario, each of weight 1; or 0 where weights are probabilities. */
    int trials();

    /** About how many data sets the blocks hold. */
    double dataSets();

    /** About how much memory its tables take. */
    long bytes();

    /** About how long it takes to make and tally all the outcomes, without the fits. */
    double seconds();

    /** About how much memory all the blocks take; infinite where they depend on the method, or are quick to make. */
    default double bytesOfBlocks() {
        return Double.POSITIVE_INFINITY;
    }
}
