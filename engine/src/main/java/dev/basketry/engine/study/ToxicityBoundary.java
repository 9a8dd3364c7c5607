package dev.basketry.engine.study;

import dev.basketry.core.math.Binomial;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The toxicities that stop one basket.
 *
 * @param looks the numbers of patients at which it is held, rising
 * @param stopAtLeast for each look, the fewest toxicities among those patients that stop it; one more than the patients never does
 */
public record ToxicityBoundary(List<Integer> looks, List<Integer> stopAtLeast) {
    /** That of a basket with no rule for toxicity. */
    public static final ToxicityBoundary NONE = new ToxicityBoundary(List.of(), List.of());

    private static final double ROUNDING = 1e-12;

    /** Copies the lists. */
    public ToxicityBoundary {
        looks = List.copyOf(looks);
        stopAtLeast = List.copyOf(stopAtLeast);
    }

    /**
     * The boundary of Ivanova, Qaqish and Schell (2005). At a level u, that of a look is the least t with P(T &ge; t) &le; u at the
     * acceptable rate. It takes the largest u at which the chance of ever crossing is at most the false alarm.
     */
    static ToxicityBoundary pocock(List<Integer> looks, double acceptable, double falseAlarm) {
        List<double[]> tails =
                looks.stream().map(patients -> tails(patients, acceptable)).toList();
        DoubleFunction<ToxicityBoundary> atLevel = level -> new ToxicityBoundary(
                looks,
                tails.stream()
                        .map(own -> (int) DoubleStream.of(own)
                                .filter(tail -> tail > level * (1 + ROUNDING))
                                .count())
                        .toList());
        // The boundary changes only where the level passes a tail, and stops more as it rises.
        double[] levels = DoubleStream.concat(DoubleStream.of(0), tails.stream().flatMapToDouble(DoubleStream::of))
                .sorted()
                .toArray();
        int holds = 0;
        for (int fails = levels.length; fails - holds > 1; ) {
            int middle = (holds + fails) / 2;
            if (atLevel.apply(levels[middle]).stopChance(acceptable) <= falseAlarm + ROUNDING) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return atLevel.apply(levels[holds]);
    }

    /** P(T &ge; t), for t from 0 to the patients. */
    private static double[] tails(int patients, double rate) {
        double[] tails = Binomial.probabilities(patients, rate);
        for (int t = patients - 1; t >= 0; t--) {
            tails[t] += tails[t + 1];
        }
        return tails;
    }

    /** Whether any number of toxicities stops a basket at the look with this index. */
    public boolean canStop(int look) {
        return stopAtLeast.get(look) <= looks.get(look);
    }

    /** The chance of ever stopping at a true rate of toxicity, with no other stops. */
    public double stopChance(double rate) {
        return Math.min(1, DoubleStream.of(stops(rate)).sum());
    }

    /** The mean number of patients in a basket of this size, likewise. */
    public double expectedSize(double rate, int size) {
        double[] stops = stops(rate);
        return size
                - IntStream.range(0, stops.length)
                        .mapToDouble(k -> stops[k] * (size - looks.get(k)))
                        .sum();
    }

    /** The chance of stopping at each look. */
    private double[] stops(double rate) {
        double[] stops = new double[looks.size()];
        double[] open = {1};
        for (int k = 0; k < stops.length; k++) {
            open = MathArrays.convolve(
                    open, Binomial.probabilities(looks.get(k) - (k == 0 ? 0 : looks.get(k - 1)), rate));
            stops[k] = Arrays.stream(open).skip(stopAtLeast.get(k)).sum();
            open = Arrays.copyOf(open, Math.max(1, Math.min(open.length, stopAtLeast.get(k))));
        }
        return stops;
    }
}
