package dev.basketry.engine.outcome;

import java.util.stream.DoubleStream;

/**
 * Which outcomes of one scenario are worth visiting. A cell's rarity is its log-probability below its basket's likeliest
 * cell, in whole steps. An outcome is kept if its rarities sum to at most a limit, which a convolution chooses so that
 * all the outcomes left out have a probability below 1e-9.
 */
final class Pruning {
    private static final double MOST_SKIPPED = 1e-9;
    private static final double STEPS_PER_NAT = 8;
    private static final int RAREST = 1024;

    private final Symmetry classes;
    private final Symmetry folded;
    private final double[][] probability;
    private final int[][] rarity;
    private final int[][] leastRarity;
    private final int limit;

    Pruning(Space space, Truth truth) {
        classes = space.symmetry();
        folded = classes.refinedBy(truth.rates());
        int baskets = space.baskets();
        probability = new double[baskets][];
        rarity = new int[baskets][];
        leastRarity = new int[baskets][];
        for (int i = 0; i < baskets; i++) {
            int twin = folded.leader(i);
            probability[i] = twin < i
                    ? probability[twin]
                    : space.cells(i).probabilities(truth.rates().get(i));
            rarity[i] = twin < i ? rarity[twin] : rarities(probability[i]);
            leastRarity[i] = classes.leader(i) < i ? leastRarity[classes.leader(i)] : rarity[i].clone();
            for (int cell = 0; cell < rarity[i].length; cell++) {
                leastRarity[i][cell] = Math.min(leastRarity[i][cell], rarity[i][cell]);
            }
        }
        limit = chooseLimit();
    }

    private static int[] rarities(double[] probabilities) {
        double highest = DoubleStream.of(probabilities).max().orElseThrow();
        return DoubleStream.of(probabilities)
                .mapToInt(p -> (int) Math.min(RAREST, STEPS_PER_NAT * Math.log(highest / p)))
                .toArray();
    }

    private int chooseLimit() {
        double[] mass = new double[RAREST + 1];
        mass[0] = 1;
        for (int i = 0; i < rarity.length; i++) {
            double[] own = new double[RAREST + 1];
            for (int cell = 0; cell < rarity[i].length; cell++) {
                own[rarity[i][cell]] += probability[i][cell];
            }
            double[] next = new double[RAREST + 1];
            for (int step = 0; step <= RAREST; step++) {
                for (int sum = 0; sum <= RAREST && own[step] > 0; sum++) {
                    next[Math.min(RAREST, sum + step)] += mass[sum] * own[step];
                }
            }
            mass = next;
        }
        int last = RAREST;
        for (double skipped = mass[last]; last > 0 && skipped < MOST_SKIPPED; skipped += mass[last]) {
            last--;
        }
        return last == RAREST ? RAREST * rarity.length : last;
    }

    /** The interchangeable baskets that also share a true rate. Their outcomes fold into one. */
    Symmetry folded() {
        return folded;
    }

    double[] probabilities(int basket) {
        return probability[basket];
    }

    int[] rarities(int basket) {
        return rarity[basket];
    }

    /** Each cell's lowest rarity over the baskets that could stand in this slot. */
    int[] leastRarities(int slot) {
        return leastRarity[slot];
    }

    int limit() {
        return limit;
    }

    /** How many folded outcomes are kept. */
    double outcomes() {
        return countMultisets(folded, rarity);
    }

    /** How many data sets a walk must look at to find them. */
    double candidates() {
        return countMultisets(classes, leastRarity);
    }

    private double countMultisets(Symmetry symmetry, int[][] rarities) {
        if (limit >= RAREST) {
            return symmetry.dataSets(basket -> rarities[basket].length);
        }
        double[] ways = new double[limit + 1];
        ways[0] = 1;
        for (int leader : symmetry.leaders()) {
            int size = symmetry.members(leader).length;
            double[][] withChosen = new double[size + 1][limit + 1];
            withChosen[0] = ways;
            for (int step : rarities[leader]) {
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
