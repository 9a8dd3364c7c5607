package dev.basketry.engine.tally;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.work.Tally;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/** One row of a calibration's tally, as a step function of the grid point. */
final class ErrorCurve {

    // Without this, an error of exactly alpha would pass or fail by the rounding of a sum.
    private static final double ROUNDING = 1e-12;

    private final int[] bins;
    // Both at the point just below each bin.
    private final double[] sums;
    private final double[] squares;
    private final BiFunction<Double, Double, Estimate> estimate;

    /** {@code estimate} takes the sums, over the bins past a point, of the steps and of the steps of their squares. */
    ErrorCurve(
            long[] keys, Tally tally, LongUnaryOperator keyOfSquares, BiFunction<Double, Double, Estimate> estimate) {
        bins = LongStream.of(keys).mapToInt(key -> (int) key).toArray();
        this.estimate = estimate;
        sums = new double[keys.length + 1];
        squares = new double[sums.length];
        for (int k = keys.length - 1; k >= 0; k--) {
            sums[k] = sums[k + 1] + tally.get(keys[k]);
            squares[k] = squares[k + 1] + tally.get(keyOfSquares.applyAsLong(keys[k]));
        }
    }

    private Estimate below(int k) {
        return estimate.apply(sums[k], squares[k]);
    }

    Estimate at(int point) {
        int found = Arrays.binarySearch(bins, point + 1);
        return below(found >= 0 ? found : -found - 1);
    }

    /** The lowest point at which, and above which, the error is so many standard errors within alpha. FDR can fall as Q falls. */
    int lowestPointWithin(double alpha, double standardErrors) {
        for (int k = bins.length - 1; k >= 0; k--) {
            if (below(k).upper(standardErrors) > alpha + ROUNDING) {
                return bins[k];
            }
        }
        return 0;
    }
}
