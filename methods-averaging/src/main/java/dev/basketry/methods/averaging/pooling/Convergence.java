package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.method.Diagnostics;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Diagnostics of a response rate that is not drawn, but known by its distribution given each draw. */
final class Convergence {
    private static final int BATCHES_PER_CHAIN = 10;

    private Convergence() {}

    /**
     * Split R-hat, and errors by batch means.
     *
     * @param means the rate's mean given each draw, chain after chain
     * @param spread the average of its variance given a draw
     * @param tails q given each draw
     */
    static Diagnostics of(double[] means, double spread, double[] tails, int chains) {
        double variance = spread + StatUtils.populationVariance(means);
        double[] halves = batchMeans(means, 2 * chains);
        double within = variance - StatUtils.populationVariance(halves);
        int batches = BATCHES_PER_CHAIN * chains;
        double squaredError = StatUtils.variance(batchMeans(means, batches)) / batches;
        return new Diagnostics(
                Math.sqrt(1 + StatUtils.variance(halves) / within),
                Math.min(means.length, variance / squaredError),
                Math.sqrt(StatUtils.variance(batchMeans(tails, batches)) / batches));
    }

    private static double[] batchMeans(double[] draws, int batches) {
        return IntStream.range(0, batches)
                .mapToDouble(batch -> {
                    int from = batch * draws.length / batches;
                    return StatUtils.mean(draws, from, (batch + 1) * draws.length / batches - from);
                })
                .toArray();
    }
}
