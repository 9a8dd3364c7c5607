package dev.basketry.engine.outcome;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.trial.Truth;
import java.util.stream.DoubleStream;

/**
 * Which outcomes of one scenario are worth visiting. A cell's surprisal is its log-probability below its basket's likeliest
 * cell, in whole steps. An outcome is kept if its surprisals sum to at most a limit, which a convolution chooses so that
 * all the outcomes left out have a probability below 1e-9.
 */
final class Pruning {
    private static final double MOST_SKIPPED = 1e-9;
    private static final double STEPS_PER_NAT = 8;
    private static final int MOST_SURPRISAL = 1024;

    private final Symmetry classes;
    private final Symmetry folded;
    private final double[][] probability;
    private final int[][] surprisal;
    private final int[][] leastSurprisal;
    private final int limit;

    Pruning(Space space, Truth truth) {
        classes = space.symmetry();
        folded = classes.refinedBy(truth.cohorts());
        int baskets = space.baskets();
        probability = new double[baskets][];
        surprisal = new int[baskets][];
        leastSurprisal = new int[baskets][];
        for (int i = 0; i < baskets; i++) {
            int twin = folded.leader(i);
            probability[i] = twin < i
                    ? probability[twin]
                    : space.cells(i).probabilities(truth.cohorts().get(i));
            surprisal[i] = twin < i ? surprisal[twin] : surprisals(probability[i]);
            leastSurprisal[i] = classes.leader(i) < i ? leastSurprisal[classes.leader(i)] : surprisal[i].clone();
            for (int cell = 0; cell < surprisal[i].length; cell++) {
                leastSurprisal[i][cell] = Math.min(leastSurprisal[i][cell], surprisal[i][cell]);
            }
        }
        limit = chooseLimit();
    }

    private static int[] surprisals(double[] probabilities) {
        double highest = DoubleStream.of(probabilities).max().orElseThrow();
        return DoubleStream.of(probabilities)
                .mapToInt(p -> (int) Math.min(MOST_SURPRISAL, STEPS_PER_NAT * Math.log(highest / p)))
                .toArray();
    }

    private int chooseLimit() {
        double[] mass = new double[MOST_SURPRISAL + 1];
        mass[0] = 1;
        for (int i = 0; i < surprisal.length; i++) {
            Cancellation.check();
            double[] own = new double[MOST_SURPRISAL + 1];
            for (int cell = 0; cell < surprisal[i].length; cell++) {
                own[surprisal[i][cell]] += probability[i][cell];
            }
            double[] next = new double[MOST_SURPRISAL + 1];
            for (int step = 0; step <= MOST_SURPRISAL; step++) {
                for (int sum = 0; sum <= MOST_SURPRISAL && own[step] > 0; sum++) {
                    next[Math.min(MOST_SURPRISAL, sum + step)] += mass[sum] * own[step];
                }
            }
            mass = next;
        }
        int last = MOST_SURPRISAL;
        for (double skipped = mass[last]; last > 0 && skipped < MOST_SKIPPED; skipped += mass[last]) {
            last--;
        }
        return last == MOST_SURPRISAL ? MOST_SURPRISAL * surprisal.length : last;
    }

    /** The interchangeable baskets that also share a true rate. Their outcomes fold into one. */
    Symmetry folded() {
        return folded;
    }

    double[] probabilities(int basket) {
        return probability[basket];
    }

    int[] surprisals(int basket) {
        return surprisal[basket];
    }

    /** Each cell's lowest surprisal over the baskets that could stand in this slot. */
    int[] leastSurprisals(int slot) {
        return leastSurprisal[slot];
    }

    int limit() {
        return limit;
    }

    /** How many folded outcomes are kept. */
    double outcomes() {
        return countMultisets(folded, surprisal);
    }

    /** How many data sets a walk must look at to find them. */
    double candidates() {
        return countMultisets(classes, leastSurprisal);
    }

    private double countMultisets(Symmetry symmetry, int[][] surprisals) {
        if (limit >= MOST_SURPRISAL) {
            return symmetry.dataSets(basket -> surprisals[basket].length);
        }
        double[] ways = new double[limit + 1];
        ways[0] = 1;
        for (int leader : symmetry.leaders()) {
            int size = symmetry.members(leader).length;
            double[][] withChosen = new double[size + 1][limit + 1];
            withChosen[0] = ways;
            for (int step : surprisals[leader]) {
                for (int k = 1; k <= size && step <= limit; k++) {
                    for (int sum = step; sum <= limit; sum++) {
                        withChosen[k][sum] += withChosen[k - 1][sum - step];
                    }
                }
            }
            ways = withChosen[size];
        }
        return DoubleStream.of(ways).sum();
    }
}
