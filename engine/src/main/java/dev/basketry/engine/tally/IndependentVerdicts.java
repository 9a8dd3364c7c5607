package dev.basketry.engine.tally;

import dev.basketry.engine.trial.Truth;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The counts of promising baskets when verdicts are independent. V and R - V are then sums of unlike Bernoulli variables. */
public final class IndependentVerdicts {
    /** Takes the chance of one pair of counts. */
    @FunctionalInterface
    public interface Counted {
        void accept(int falsePositives, int positives, double chance);
    }

    private IndependentVerdicts() {}

    /** Shows every V and R, given each basket's chance of being promising. */
    public static void forEach(Truth truth, double[] rejection, Counted counted) {
        double[] wrong = count(rejection, truth::isNull);
        double[] right = count(rejection, basket -> !truth.isNull(basket));
        for (int v = 0; v < wrong.length; v++) {
            for (int t = 0; t < right.length; t++) {
                counted.accept(v, v + t, wrong[v] * right[t]);
            }
        }
    }

    /** The chance of each number of promising baskets among some. */
    private static double[] count(double[] rejection, IntPredicate among) {
        int[] baskets = IntStream.range(0, rejection.length).filter(among).toArray();
        double[] chances = new double[baskets.length + 1];
        chances[0] = 1;
        for (int basket : baskets) {
            for (int k = baskets.length; k >= 0; k--) {
                chances[k] = chances[k] * (1 - rejection[basket]) + (k == 0 ? 0 : chances[k - 1] * rejection[basket]);
            }
        }
        return chances;
    }
}
