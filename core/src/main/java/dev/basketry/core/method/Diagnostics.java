package dev.basketry.core.method;

/**
 * How far a sampled posterior can be trusted.
 *
 * @param rHat split R-hat of the basket's response rate, near 1 when the chains agree
 * @param effectiveDraws the effective sample size of the draws of that rate
 * @param monteCarloError the Monte Carlo standard error of q = P(p &gt; p0)
 */
public record Diagnostics(double rHat, double effectiveDraws, double monteCarloError) {
    /** The largest R-hat that passes. */
    public static final double MAX_R_HAT = 1.01;

    /** The fewest effective draws that pass. */
    public static final int MIN_EFFECTIVE_DRAWS = 400;

    /** Whether the user should be warned. */
    public boolean isPoor() {
        return !(rHat <= MAX_R_HAT && effectiveDraws >= MIN_EFFECTIVE_DRAWS);
    }
}
