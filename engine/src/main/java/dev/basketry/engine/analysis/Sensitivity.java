package dev.basketry.engine.analysis;

import java.util.List;
import java.util.Optional;

/**
 * How firm one basket's result is. Cutoffs, sizes and statuses stay as they are throughout.
 *
 * @param leaveOneOut its result without each other basket that is in the fit, and each external cohort
 * @param tippingPoint the fewest changed responses found that flip its verdict; empty if none was found
 * @param searchedUpTo every way to change up to this many responses was tried; 0 where there is no verdict to flip
 */
public record Sensitivity(List<LeftOut> leaveOneOut, Optional<TippingPoint> tippingPoint, int searchedUpTo) {
    /** Copies the list. */
    public Sensitivity {
        leaveOneOut = List.copyOf(leaveOneOut);
    }

    /**
     * The result with one basket left out.
     *
     * @param basket the name of the one left out
     * @param probability q without it
     * @param promising the verdict without it, where there is one
     */
    public record LeftOut(String basket, double probability, Optional<Boolean> promising) {}

    /**
     * Changes that flip a verdict.
     *
     * @param changes the responses gained, or lost if negative, in each basket
     * @param probability q after them
     * @param fewest whether it is certain that no fewer would do
     */
    public record TippingPoint(List<Integer> changes, double probability, boolean fewest) {
        /** Copies the list. */
        public TippingPoint {
            changes = List.copyOf(changes);
        }

        /** How many responses change in all. */
        public int responses() {
            return changes.stream().mapToInt(Math::abs).sum();
        }
    }
}
