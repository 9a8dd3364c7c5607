package dev.basketry.core;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * The Beta distribution, with density proportional to p<sup>b1 - 1</sup> (1 - p)<sup>b2 - 1</sup>. It serves as prior
 * and as posterior.
 *
 * @param b1 the shape that counts responses, finite and above 0
 * @param b2 the shape that counts failures, finite and above 0
 */
public record Beta(double b1, double b2) implements Posterior {
    /** Checks the shapes. */
    public Beta {
        if (!(b1 > 0 && b2 > 0 && b1 + b2 < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("Beta shapes must be finite and above 0, not " + b1 + " and " + b2);
        }
    }

    /** The posterior after more responses and failures, which may be fractions of patients. */
    public Beta after(double responses, double failures) {
        return new Beta(b1 + responses, b2 + failures);
    }

    /** The log of the probability of one sequence of responses and failures: log Be(b1 + S, b2 + F) / Be(b1, b2). */
    public double logMarginal(double responses, double failures) {
        return LogBeta.value(b1 + responses, b2 + failures) - LogBeta.value(b1, b2);
    }

    @Override
    public double survival(double rate) {
        return BetaTail.above(rate, b1, b2);
    }

    @Override
    public double mean() {
        return b1 / (b1 + b2);
    }

    @Override
    public OptionalDouble effectiveSampleSize() {
        return OptionalDouble.of(b1 + b2);
    }
}
