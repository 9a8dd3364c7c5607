package dev.basketry.methods.mcmc.quadrature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Some values of one population's mu and sigma. Given one from each population, the members are independent, and each has
 * the likelihood of its components added up.
 *
 * @param likelihoods by member and node
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record WeightedNodes(double[] weights, double[][] likelihoods) {

    /** For a population that is not there. */
    static WeightedNodes none(int members) {
        return new WeightedNodes(new double[] {1}, new double[members][1]);
    }

    /** Each node's share of the evidence, up to a factor. {@code alone} is what each member has from standing alone. */
    double[] masses(WeightedNodes other, double[] alone) {
        double[] masses = new double[weights.length];
        double[] joint = new double[weights.length];
        for (int b = 0; b < other.weights.length; b++) {
            joint(other, b, alone, joint);
            add(masses, joint);
        }
        return masses;
    }

    /** The same by member, with that member's own likelihood left out. */
    double[][] massesWithout(WeightedNodes other, double[] alone) {
        double[][] masses = new double[alone.length][weights.length];
        double[] joint = new double[weights.length];
        for (int b = 0; b < other.weights.length; b++) {
            joint(other, b, alone, joint);
            for (int i = 0; i < alone.length; i++) {
                addOver(masses[i], joint, likelihoods[i], other.likelihoods[i][b] + alone[i]);
            }
        }
        return masses;
    }

    /** The nodes at these places. */
    WeightedNodes only(int[] places) {
        double[][] chosen = new double[likelihoods.length][];
        Arrays.setAll(chosen, i -> pick(likelihoods[i], places));
        return new WeightedNodes(pick(weights, places), chosen);
    }

    /** One node for each patch, at the mean of its nodes under these masses, and weighing their sum. */
    WeightedNodes merged(int[] patch, double[] masses) {
        int patches = IntStream.of(patch).max().orElseThrow() + 1;
        double[] sums = new double[patches];
        double[][] means = new double[likelihoods.length][patches];
        for (int node = 0; node < masses.length; node++) {
            sums[patch[node]] += masses[node];
        }
        for (int i = 0; i < means.length; i++) {
            for (int node = 0; node < masses.length; node++) {
                means[i][patch[node]] += masses[node] * likelihoods[i][node];
            }
            for (int k = 0; k < patches; k++) {
                means[i][k] = sums[k] > 0 ? means[i][k] / sums[k] : 0;
            }
        }
        return new WeightedNodes(sums, means);
    }

    /** These nodes, weighed so that beside the others their masses are what their weights are now. */
    WeightedNodes matching(WeightedNodes other, double[] alone) {
        double[] masses = masses(other, alone);
        Arrays.setAll(masses, k -> masses[k] > 0 ? weights[k] * (weights[k] / masses[k]) : 0);
        return new WeightedNodes(masses, likelihoods);
    }

    /** The places of all masses but those below a share of their sum. */
    static int[] above(double[] masses, double share) {
        return over(masses, share * StatUtils.sum(masses));
    }

    static int[] over(double[] masses, double floor) {
        int[] places = new int[masses.length];
        int count = 0;
        for (int k = 0; k < masses.length; k++) {
            places[count] = k;
            count += masses[k] > floor ? 1 : 0;
        }
        return Arrays.copyOf(places, count);
    }

    private static double[] pick(double[] values, int[] places) {
        double[] picked = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            picked[k] = values[places[k]];
        }
        return picked;
    }

    private void joint(WeightedNodes other, int b, double[] alone, double[] joint) {
        double weight = other.weights[b];
        for (int k = 0; k < joint.length; k++) {
            joint[k] = weight * weights[k];
        }
        int i = 0;
        for (; i + 1 < alone.length; i += 2) {
            multiply(
                    joint,
                    likelihoods[i],
                    other.likelihoods[i][b] + alone[i],
                    likelihoods[i + 1],
                    other.likelihoods[i + 1][b] + alone[i + 1]);
        }
        if (i < alone.length) {
            multiply(joint, likelihoods[i], other.likelihoods[i][b] + alone[i]);
        }
    }

    // Each loop stands alone, so that the compiler turns it into vector instructions.

    private static void multiply(double[] products, double[] values, double plus) {
        for (int k = 0; k < products.length; k++) {
            products[k] *= values[k] + plus;
        }
    }

    private static void multiply(double[] products, double[] one, double plusOne, double[] other, double plusOther) {
        for (int k = 0; k < products.length; k++) {
            products[k] *= (one[k] + plusOne) * (other[k] + plusOther);
        }
    }

    private static void add(double[] sums, double[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += values[k];
        }
    }

    private static void addOver(double[] sums, double[] values, double[] divisors, double plus) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += values[k] / (divisors[k] + plus);
        }
    }
}
