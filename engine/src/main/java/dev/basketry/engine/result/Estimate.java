package dev.basketry.engine.result;

/**
 * One operating characteristic.
 *
 * @param value the figure
 * @param standardError its Monte Carlo standard error, given the cutoffs; 0 where it is exact
 */
public record Estimate(double value, double standardError) {
    /** A figure with no Monte Carlo error. */
    public static Estimate exact(double value) {
        return new Estimate(value, 0);
    }
}
