package dev.basketry.core.powerprior;

import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Context;
import java.time.Duration;

/**
 * A rule for the weights w<sub>ij</sub> of a power prior. It must be deterministic and thread-safe, and treat alike the
 * baskets that agree in prior, rates and per-basket arguments.
 */
@FunctionalInterface
public interface Weights {
    /**
     * A new array of what a basket with data borrows from each basket, each in [0, 1]. The entries for the borrower
     * itself and for baskets without data are ignored.
     */
    double[] row(Counts data, int borrower);

    /** Roughly how long one entry of a row takes. */
    default Duration costPerPair() {
        return Duration.ofNanos(10);
    }

    /** Weights that are a similarity of two baskets, computed once for each pair of counts. */
    static Weights pairwise(Context context, Similarity similarity) {
        return new PairwiseWeights(context, similarity);
    }
}
