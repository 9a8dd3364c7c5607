package dev.basketry.engine.outcome;

import java.util.stream.IntStream;

/** Draws from a finite distribution with exactly one uniform, so that every method sees the same patients. */
public final class InverseCdf {
    private static final double NEGLIGIBLE = 1e-20;

    private final double[] probabilities;
    private final int[] values;
    private final double[] cumulative;
    private final int[] guide; // where to start the search, for each slice of (0, 1)

    public InverseCdf(double[] probabilities) {
        this.probabilities = probabilities;
        values = IntStream.range(0, probabilities.length)
                .filter(k -> probabilities[k] > NEGLIGIBLE)
                .toArray();
        cumulative = new double[values.length];
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += probabilities[values[k]];
            cumulative[k] = sum;
        }
        cumulative[values.length - 1] = 1;
        guide = new int[Integer.highestOneBit(values.length) * 4];
        for (int slice = 0, k = 0; slice < guide.length; slice++) {
            while (cumulative[k] <= (double) slice / guide.length) {
                k++;
            }
            guide[slice] = k;
        }
    }

    double[] probabilities() {
        return probabilities;
    }

    public int draw(double uniform) {
        int k = guide[(int) (uniform * guide.length)];
        while (cumulative[k] <= uniform) {
            k++;
        }
        return values[k];
    }

    long bytes() {
        return 8L * probabilities.length + 12L * values.length + 4L * guide.length + 80;
    }
}
