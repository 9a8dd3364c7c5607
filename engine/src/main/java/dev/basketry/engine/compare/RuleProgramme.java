package dev.basketry.engine.compare;

import dev.basketry.core.Cancellation;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The linear programme of one class of baskets: the most power of any randomised rule, within limits on its errors. By
 * Neyman and Pearson, at any prices of the limits the best rule rejects where the power gained passes the price of the
 * error, and its net gain plus the price of the limits bounds every rule. The prices are sought that make this least.
 */
final class RuleProgramme {
    private static final double GAP = 2e-5;
    private static final int MOST_PASSES = 3000;
    private static final double MOST_STEPS = 2e10;

    /** One basket's view of one scenario: the chance of each of its own complete endings, and of each outcome of the others. */
    static final class View {
        final double[] own;
        final double[] others;

        View(double[] own, double[] others) {
            this.own = own;
            this.others = others;
        }
    }

    private final List<View> nulls;
    private final double[][] gains; // by own ending and outcome of the others

    /** The power is the sum over the active views, whose own chances carry their weights. */
    RuleProgramme(List<View> active, List<View> nulls) {
        this.nulls = nulls;
        gains = new double[active.get(0).own.length][active.get(0).others.length];
        for (View view : active) {
            for (int own = 0; own < gains.length; own++) {
                addTimes(gains[own], view.own[own], view.others);
            }
        }
    }

    /** A true bound, however early it ends. Empty if it could not be brought within 0.0001 of a rule's power. */
    OptionalDouble solve(double[] limits) {
        Mixture mixture = new Mixture(limits);
        double[] best = new double[limits.length];
        double bound = Double.POSITIVE_INFINITY;
        double passes =
                Math.min(MOST_PASSES, MOST_STEPS / ((double) gains.length * gains[0].length * (2 * limits.length + 1)));
        for (int pass = 0; pass < passes && bound - mixture.power() > GAP; pass++) {
            // The mixture's own prices swing widely, so most passes stay near the best so far.
            double[] swinging = mixture.prices();
            double[] anchor = best;
            double toward = pass % 4 == 3 ? 1 : 0.25;
            double[] prices = IntStream.range(0, limits.length)
                    .mapToDouble(j -> anchor[j] + toward * (Math.max(0, swinging[j]) - anchor[j]))
                    .toArray();
            double[] errors = new double[limits.length];
            double power = bestRule(prices, errors);
            double dual = power
                    + IntStream.range(0, limits.length)
                            .mapToDouble(j -> prices[j] * (limits[j] - errors[j]))
                            .sum();
            if (dual < bound) {
                bound = dual;
                best = prices;
            }
            mixture.add(errors, power);
        }
        return bound - mixture.power() <= 5 * GAP ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    /** Returns its power, and fills in its errors. */
    private double bestRule(double[] prices, double[] errors) {
        double power = 0;
        double[] rejects = new double[gains[0].length];
        for (int own = 0; own < gains.length; own++) {
            Cancellation.check();
            System.arraycopy(gains[own], 0, rejects, 0, rejects.length);
            for (int j = 0; j < prices.length; j++) {
                addTimes(rejects, -prices[j] * nulls.get(j).own[own], nulls.get(j).others);
            }
            for (int k = 0; k < rejects.length; k++) {
                rejects[k] = rejects[k] > 0 ? 1 : 0;
            }
            power += dot(rejects, gains[own]);
            for (int j = 0; j < prices.length; j++) {
                errors[j] += nulls.get(j).own[own] * dot(rejects, nulls.get(j).others);
            }
        }
        return power;
    }

    private static void addTimes(double[] sums, double factor, double[] values) {
        for (int k = 0; k < sums.length && factor != 0; k++) {
            sums[k] += factor * values[k];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
