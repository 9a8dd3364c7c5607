package dev.basketry.engine.fit;

import dev.basketry.core.Beta;

/**
 * The side of a cutoff that a Beta's tail lies on, mostly without working the tail out. The tail rises with b1 and falls
 * with b2. So at each point of a grid of b2, one b1 is sure to pass and one is sure to fail, and both also hold on one
 * side of that point. Threads share the table with no lock: an entry is a float, and any that is stored is true.
 */
public final class Frontier {
    private static final double MARGIN = 1e-9; // far above the error of a tail
    private static final double FINEST_STEP = 0.125;
    private static final int MOST_STEPS = 4096;
    private static final double BRACKETS_PER_STEP = 32;
    private static final float UNKNOWN = 0;

    private final double rate;
    private final double cutoff;
    private final double largestShape;
    private final double stepsPerUnit;
    private final float[] passing;
    private final float[] failing;

    /** For the tail above a rate. A shape beyond the largest is never settled. */
    Frontier(double rate, double cutoff, double largestShape) {
        this.rate = rate;
        this.cutoff = cutoff;
        this.largestShape = largestShape;
        stepsPerUnit = Math.min(1 / FINEST_STEP, MOST_STEPS / largestShape);
        passing = new float[(int) (largestShape * stepsPerUnit) + 2];
        failing = new float[passing.length];
        failing[0] = Float.NEGATIVE_INFINITY;
    }

    /** True only if the tail of Beta(b1, b2) is above the cutoff. */
    boolean passes(double b1, double b2) {
        int point = (int) (b2 * stepsPerUnit) + 1;
        return point > 0 && point < passing.length && b1 >= entry(passing, point);
    }

    /** True only if it is below. */
    boolean fails(double b1, double b2) {
        int point = (int) (b2 * stepsPerUnit);
        return point < failing.length && b1 <= entry(failing, point);
    }

    /** Roughly how fast the b1 that passes rises with b2, from one value of that to another. */
    double slope(double from, double to) {
        int low = (int) (from * stepsPerUnit) + 1;
        int high = Math.min(passing.length - 1, Math.max(low + 8, (int) (to * stepsPerUnit)));
        double slope = low < high ? (entry(passing, high) - entry(passing, low)) * stepsPerUnit / (high - low) : 0;
        return slope > 0 && Double.isFinite(slope) ? slope : rate / (1 - rate);
    }

    private float entry(float[] table, int point) {
        if (table[point] == UNKNOWN) {
            bisect(point);
        }
        return table[point];
    }

    private void bisect(int point) {
        double b2 = point / stepsPerUnit;
        float low = 0;
        float top = (float) largestShape;
        float high = top;
        while ((high - low) * stepsPerUnit * BRACKETS_PER_STEP > 1) {
            float middle = (low + high) / 2;
            double excess = new Beta(middle, b2).survival(rate) - cutoff;
            if (excess > MARGIN) {
                high = middle;
            } else if (excess < -MARGIN) {
                low = middle;
            } else {
                break;
            }
        }
        passing[point] = high < top ? high : Float.POSITIVE_INFINITY;
        failing[point] = low > 0 ? low : Float.NEGATIVE_INFINITY;
    }

    long bytes() {
        return 2L * Float.BYTES * passing.length;
    }
}
