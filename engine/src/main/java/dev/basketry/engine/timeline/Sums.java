package dev.basketry.engine.timeline;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.work.Tally;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Reads the means and quantiles of a {@link Measure} from a finished tally. */
final class Sums {

    private final Tally tally;
    private final long[] keys;

    Sums(Tally tally) {
        this.tally = tally;
        keys = tally.keys();
    }

    double sum(long key) {
        return tally.get(key + Measure.SUM);
    }

    /** Over this many trials. */
    Estimate mean(long key, double trials) {
        return Estimate.mean(sum(key), tally.get(key + Measure.SQUARES), trials);
    }

    /** The trials in a histogram. */
    double count(long key) {
        return LongStream.of(bins(key)).mapToDouble(tally::get).sum();
    }

    /** Of a histogram that is not empty. */
    Timeline.Spread spread(long key) {
        double trials = count(key);
        return new Timeline.Spread(
                mean(key, trials), quantile(key, 0.1, trials), quantile(key, 0.5, trials), quantile(key, 0.9, trials));
    }

    /** Its standard error is half the gap between the order statistics one binomial standard error to either side. */
    private Estimate quantile(long key, double share, double trials) {
        double rank = share * trials;
        double error = Math.sqrt(rank * (1 - share));
        return Estimate.simulated(atRank(key, rank), (atRank(key, rank + error) - atRank(key, rank - error)) / 2);
    }

    private double atRank(long key, double rank) {
        long[] bins = bins(key);
        int k = 0;
        for (double below = tally.get(bins[0]); below < rank && k < bins.length - 1; below += tally.get(bins[k])) {
            k++;
        }
        return Measure.valueOf((int) (bins[k] - key - Measure.FIRST_BIN));
    }

    private long[] bins(long key) {
        return Arrays.copyOfRange(keys, from(key + Measure.FIRST_BIN), from(key + Measure.FIELDS));
    }

    private int from(long key) {
        int found = Arrays.binarySearch(keys, key);
        return found >= 0 ? found : -found - 1;
    }
}
