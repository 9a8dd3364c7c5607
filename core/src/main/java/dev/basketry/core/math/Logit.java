package dev.basketry.core.math;

/** The log-odds scale. */
public final class Logit {
    private Logit() {}

    /** The log-odds of a rate: log(p / (1 - p)). */
    public static double of(double rate) {
        return Math.log(rate) - Math.log1p(-rate);
    }

    /** The rate with these log-odds: 1 / (1 + e<sup>-x</sup>). */
    public static double toRate(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** The log of {@link #toRate}, finite for every finite argument. */
    public static double toLogRate(double logit) {
        return Math.min(logit, 0) - Math.log1p(Math.exp(-Math.abs(logit)));
    }
}
