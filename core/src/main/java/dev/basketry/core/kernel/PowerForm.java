package dev.basketry.core.kernel;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A power prior taken apart: its weights are a similarity, within limits.
 *
 * @param loans for a borrower, the responses and then the failures that each basket lends it, before the cap
 * @param pairwise whether a loan depends on the two baskets' counts, priors and null rates alone
 */
public record PowerForm(
        List<Beta> priors,
        boolean sharesPriors,
        BorrowingLimits limits,
        BiFunction<Counts, Integer, double[]> loans,
        boolean pairwise) {

    /** A model that is not exported carries its form. A power prior's fits do, which keeps this type out of its API. */
    public interface Carrier {
        PowerForm form();
    }

    /** Whether swapping the data of two baskets is sure to swap their posteriors, and do nothing else. */
    public boolean treatsAlike(int basket, int other) {
        return pairwise && priors.get(basket).equals(priors.get(other)) && limits.a(basket) == limits.a(other);
    }
}
