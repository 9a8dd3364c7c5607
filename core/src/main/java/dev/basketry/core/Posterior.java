package dev.basketry.core;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.function.Logit;
import org.apache.commons.math3.analysis.function.Sigmoid;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * What is believed about one basket's response rate p. It may be a Beta, a mixture, a sample or two points. Compute on
 * demand: the engine mostly asks for one tail, and nothing else.
 */
public interface Posterior {
    /** P(p &gt; rate), for any rate in [0, 1]. At the null rate this is the q that is compared with the cutoff. */
    double survival(double rate);

    /** The mean of p. */
    double mean();

    /** The smallest rate x with P(p &le; x) &ge; {@code probability}. The default inverts {@link #survival}. */
    default double quantile(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A probability lies in [0, 1], and " + probability + " does not");
        }
        if (probability == 1) {
            return 1;
        }
        // Search the log-odds, so that a quantile of 1e-12 is as precise as one of 0.3.
        double lowest = -700;
        double highest = 36;
        Sigmoid toRate = new Sigmoid();
        DoubleUnaryOperator excess = logit -> (1 - probability) - survival(toRate.value(logit));
        if (excess.applyAsDouble(lowest) >= 0) {
            return 0;
        }
        if (excess.applyAsDouble(highest) < 0) {
            return 1;
        }
        return toRate.value(new BrentSolver(1e-14, 1e-11, 0)
                .solve(
                        1000,
                        excess::applyAsDouble,
                        lowest,
                        highest,
                        new Logit().value(Math.max(1e-9, Math.min(1 - 1e-9, mean())))));
    }

    /** How many patients this posterior is worth, where that is defined: for a Beta, the sum of its shapes. */
    default OptionalDouble effectiveSampleSize() {
        return OptionalDouble.empty();
    }
}
