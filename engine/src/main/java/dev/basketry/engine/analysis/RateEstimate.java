package dev.basketry.engine.analysis;

/**
 * A response rate, with its equal-tailed 95% interval.
 *
 * @param value the estimate
 * @param lower the interval's lower end
 * @param upper its upper end
 */
public record RateEstimate(double value, double lower, double upper) {
    static final double TAIL = 0.025;
}
