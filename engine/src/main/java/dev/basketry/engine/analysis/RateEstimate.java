package dev.basketry.engine.analysis;

import dev.basketry.core.Beta;

/**
 * An estimate, most often of a response rate, with its equal-tailed 95% interval.
 *
 * @param value the estimate
 * @param lower the interval's lower end
 * @param upper its upper end
 */
public record RateEstimate(double value, double lower, double upper) {
    static final double TAIL = 0.025;

    /** The observed rate, with its exact (Clopper-Pearson) interval. There is at least one patient. */
    static RateEstimate observed(int responses, int patients) {
        int failures = patients - responses;
        return new RateEstimate(
                (double) responses / patients,
                responses == 0 ? 0 : new Beta(responses, failures + 1).quantile(TAIL),
                failures == 0 ? 1 : new Beta(responses + 1, failures).quantile(1 - TAIL));
    }
}
