package dev.basketry.core.kernel;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A power prior taken apart: its weights are a similarity, within limits.
 *
 * @param pairwise whether a similarity depends on the two baskets' counts and priors alone
 */
public record PowerForm(
        List<Beta> priors,
        boolean sharesPriors,
        BorrowingLimits limits,
        BiFunction<Counts, Integer, double[]> similarity,
        boolean pairwise) {

    /** A power prior's fits carry its form, which keeps this type out of the exported API. */
    public interface Carrier {
        PowerForm form();
    }

    /** Whether swapping the data of two baskets is sure to swap their posteriors, and do nothing else. */
    public boolean treatsAlike(int basket, int other) {
        return pairwise && priors.get(basket).equals(priors.get(other)) && limits.a(basket) == limits.a(other);
    }
}
