package dev.basketry.engine.proof;

import dev.basketry.core.math.Logit;
import java.util.stream.DoubleStream;

/**
 * True rates that stand for all others. Let f weigh the chances of a basket's endings, with no weight below 0. Then f at
 * any rate is at most exp(slack) times its highest value on the grid.
 */
final class RateGrid {

    private RateGrid() {}

    /**
     * In the log odds t, each ending's log chance bends down by at most N p (1 - p), and so does log f. Between two points
     * that are d apart, it thus rises at most N p (1 - p) d^2 / 8 above the higher. Below the first rate p, only the ending
     * with no responses gains, and by at most (1 - p)^-N. The upper half mirrors the lower.
     */
    static double[] of(int patients, double slack) {
        double first = Math.min(1.0 / (patients + 1), -Math.expm1(-slack / Math.max(1, patients)));
        DoubleStream.Builder rates = DoubleStream.builder().add(first).add(1 - first);
        for (double rate = 0.5;
                rate > first;
                rate = Logit.toRate(
                        Logit.of(rate) - Math.sqrt(8 * slack / (Math.max(1, patients) * rate * (1 - rate))))) {
            rates.add(rate).add(1 - rate);
        }
        return rates.build().distinct().sorted().toArray();
    }
}
