package dev.basketry.engine.proof;

import dev.basketry.core.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Bounds the chance that a sum of independent terms passes a threshold, when each term's distribution may be any of a
 * list. Terms are rounded up to a grid, and held as what they fall short of their highest value. Going through them, it
 * keeps a few curves, such that every choice so far gives a tail that is nowhere above one of them.
 */
final class SumTail {

    private static final int GRID = 768;
    private static final int STRIDE = 12; // curves are compared at every so many points
    private static final double NEARLY = 2e-5;
    private static final double NEGLIGIBLE = 1e-8;

    /** One term: its value in each cell, and for each choice the chance of each cell. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Term(double[] values, double[][] chances) {}

    /** The shortfalls that leave any hope, ascending, and their chances under each choice that no other beats. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Shortfalls(int[] steps, List<double[]> chances) {}

    private final int width; // the sum passes if the shortfalls add up to less
    private final List<Shortfalls> terms;

    SumTail(List<Term> given, double threshold) {
        double room = given.stream()
                        .mapToDouble(
                                term -> DoubleStream.of(term.values()).max().orElseThrow())
                        .sum()
                - threshold;
        double step = Math.max(room, 1e-6) / GRID;
        // A term of 0 stays 0, so that stopped baskets alone pass no threshold.
        List<double[]> rounded = given.stream()
                .map(term -> DoubleStream.of(term.values())
                        .map(value -> value == 0 ? 0 : Math.ceil(value / step + 1e-4))
                        .toArray())
                .toList();
        double highest = rounded.stream()
                .mapToDouble(values -> DoubleStream.of(values).max().orElseThrow())
                .sum();
        // External cohorts can bring the threshold below 0.
        double steps = threshold / step - 1e-4;
        width = (int) Math.max(0, highest - Math.floor(threshold < 0 ? steps : Math.max(0, steps)));
        terms = IntStream.range(0, given.size())
                .mapToObj(j -> shortfalls(rounded.get(j), given.get(j).chances()))
                .toList();
    }

    private Shortfalls shortfalls(double[] values, double[][] chances) {
        double top = DoubleStream.of(values).max().orElseThrow();
        int[] steps = DoubleStream.of(values)
                .filter(value -> top - value < width)
                .mapToInt(value -> (int) (top - value))
                .distinct()
                .sorted()
                .toArray();
        int[] place = DoubleStream.of(values)
                .mapToInt(value -> Arrays.binarySearch(steps, (int) (top - value)))
                .toArray();
        List<double[]> cumulative = new ArrayList<>();
        for (double[] byCell : chances) {
            double[] sums = new double[steps.length];
            for (int cell = 0; cell < place.length; cell++) {
                if (place[cell] >= 0) {
                    sums[place[cell]] += byCell[cell];
                }
            }
            for (int k = 1; k < sums.length; k++) {
                sums[k] += sums[k - 1];
            }
            cumulative.add(sums);
        }
        cumulative.sort(Comparator.comparingDouble(sums -> -StatUtils.sum(sums)));
        List<double[]> unbeaten = new ArrayList<>();
        for (double[] sums : cumulative) {
            if (unbeaten.stream().noneMatch(other -> isNearlyBelow(sums, other))) {
                unbeaten.add(sums);
            }
        }
        return new Shortfalls(
                steps,
                unbeaten.stream()
                        .map(sums -> IntStream.range(0, sums.length)
                                .mapToDouble(k -> Math.max(0, sums[k] - (k == 0 ? 0 : sums[k - 1])))
                                .toArray())
                        .toList());
    }

    private static boolean isNearlyBelow(double[] one, double[] other) {
        for (int k = one.length - 1; k >= 0; k--) {
            if (one[k] > other[k] + NEARLY) {
                return false;
            }
        }
        return true;
    }

    /** The multiplications for each curve that is kept. */
    double work() {
        return terms.stream()
                .mapToDouble(term ->
                        (double) width * term.steps().length * term.chances().size())
                .sum();
    }

    /** More curves give a lower bound. With one, each choice may be made in the light of the terms before it. */
    double bound(int curves) {
        if (width == 0) {
            return 0;
        }
        double[] sure = new double[width];
        Arrays.fill(sure, 1);
        List<double[]> kept = List.of(sure);
        double leftOut = 0;
        for (Shortfalls term : terms) {
            Cancellation.check();
            kept = covering(kept.stream().flatMap(curve -> after(curve, term)).toList(), curves);
            leftOut += NEARLY + NEGLIGIBLE * term.steps().length;
        }
        return leftOut + kept.stream().mapToDouble(curve -> curve[0]).max().orElseThrow();
    }

    /** A curve gives, for each shortfall of the terms to come, the chance that the sum passes all the same. */
    private Stream<double[]> after(double[] curve, Shortfalls term) {
        double[][] moved = IntStream.of(term.steps())
                .mapToObj(step -> Arrays.copyOfRange(curve, step, width))
                .toArray(double[][]::new);
        return term.chances().stream().map(chances -> {
            double[] next = new double[width];
            for (int k = 0; k < moved.length; k++) {
                if (chances[k] > NEGLIGIBLE) {
                    addTimes(next, chances[k], moved[k]);
                }
            }
            return next;
        });
    }

    private static void addTimes(double[] sums, double factor, double[] values) {
        for (int k = 0; k < values.length; k++) {
            sums[k] += factor * values[k];
        }
    }

    /** Picks curves, each time the one that rises furthest above those picked. Each is then raised to cover its nearest. */
    private static List<double[]> covering(List<double[]> all, int most) {
        double[][] samples = all.stream().map(SumTail::sample).toArray(double[][]::new);
        double[] excess = new double[all.size()];
        Arrays.setAll(excess, k -> 1 + StatUtils.sum(samples[k]));
        int[] nearest = new int[all.size()];
        int picked = 0;
        for (int next = highest(excess); picked < most && excess[next] > 0; next = highest(excess), picked++) {
            for (int k = 0; k < samples.length && most > 1; k++) {
                double above = excess[k] > 0 ? excess(samples[k], samples[next]) : 0;
                if (above < excess[k]) {
                    excess[k] = above;
                    nearest[k] = picked;
                }
            }
        }
        double[][] covers = new double[picked][all.get(0).length];
        for (int k = 0; k < nearest.length; k++) {
            raise(covers[nearest[k]], all.get(k));
        }
        return List.of(covers);
    }

    private static double[] sample(double[] curve) {
        double[] sample = new double[(curve.length - 1) / STRIDE + 1];
        Arrays.setAll(sample, k -> curve[k * STRIDE]);
        return sample;
    }

    private static int highest(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = values[k] > values[best] ? k : best;
        }
        return best;
    }

    private static double excess(double[] curve, double[] over) {
        double sum = 0;
        for (int k = 0; k < curve.length; k++) {
            double gap = curve[k] - over[k];
            sum += gap + Math.abs(gap);
        }
        return sum / 2;
    }

    private static void raise(double[] cover, double[] curve) {
        for (int k = 0; k < cover.length; k++) {
            cover[k] = Math.max(cover[k], curve[k]);
        }
    }
}
