package dev.basketry.methods.averaging.activity;

import dev.basketry.core.math.Logit;
import dev.basketry.core.plugin.Memo;
import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * RoBoT's log prior of a pattern, by its number of ones: the sum over partitions of &Pi; &alpha; (size - 1)! M(ones,
 * zeros), over &alpha; (&alpha; + 1) ... (&alpha; + B - 1).
 */
record DirichletPatterns(double concentration, int baskets, Memo memo) implements Memo.Key<double[]> {
    /** The most baskets for which the grid of the moments is fine enough. */
    static final int MAX_BASKETS = 50;

    @Override
    public double[] compute() {
        double[][] moments = memo.get(new Moments());
        double[] logRising = new double[baskets + 1];
        for (int n = 1; n <= baskets; n++) {
            logRising[n] = logRising[n - 1] + Math.log(concentration + (n - 1));
        }
        // patterns[n][k]: the probability of one pattern of n baskets with k ones.
        double[][] patterns = new double[baskets + 1][];
        patterns[0] = new double[] {1};
        for (int n = 1; n <= baskets; n++) {
            patterns[n] = new double[n + 1];
            for (int size = 1; size <= n; size++) {
                // The chance that the first basket, which is a one, forms a block with a given size - 1 others.
                double block = Math.exp(Math.log(concentration)
                        + CombinatoricsUtils.factorialLog(size - 1)
                        + logRising[n - size]
                        - logRising[n]);
                for (int k = 1; k <= n; k++) {
                    for (int ones = Math.max(1, size - (n - k)); ones <= Math.min(k, size); ones++) {
                        patterns[n][k] += block
                                * CombinatoricsUtils.binomialCoefficientDouble(k - 1, ones - 1)
                                * CombinatoricsUtils.binomialCoefficientDouble(n - k, size - ones)
                                * moments[ones][size - ones]
                                * patterns[n - size][k - ones];
                    }
                }
            }
            patterns[n][0] = patterns[n][n]; // the base measure is symmetric
        }
        return Arrays.stream(patterns[baskets]).map(Math::log).toArray();
    }

    /**
     * M(a, b) = E[&pi;<sup>a</sup> (1 - &pi;)<sup>b</sup>], where &pi; = E[expit &theta;] for &theta; ~ N(&mu;,
     * &tau;&sup2;), &mu; ~ N(0, 2&sup2;) and &tau; ~ half-Cauchy(1). On the real line the trapezoid rule converges
     * fastest.
     */
    record Moments() implements Memo.Key<double[][]> {
        private static final double MU_SD = 2;
        private static final double MU_STEP = 0.25;
        private static final int MU_NODES = 60;
        private static final double STEP = 0.6;

        @Override
        public double[][] compute() {
            double[][] half = new double[MAX_BASKETS + 1][MAX_BASKETS + 1];
            // The angle whose tangent is tau is uniform.
            new Mesh(0, Math.PI / 2).around(Math.PI / 2, Math.PI / 8).forEachNode((angle, weight) -> {
                for (int node = 0; node < MU_NODES; node++) {
                    double mu = (node + 0.5) * MU_STEP;
                    double mass = weight / (Math.PI / 2) * MU_STEP * normal(mu / MU_SD) / MU_SD;
                    addPowers(half, mass, chanceOfZero(mu, Math.tan(angle)));
                }
            });
            double[][] moments = new double[half.length][half.length];
            for (int a = 0; a < half.length; a++) {
                for (int b = 0; b < half.length; b++) {
                    moments[a][b] = half[a][b] + half[b][a]; // a negative mu swaps ones and zeros
                }
            }
            return moments;
        }

        private static void addPowers(double[][] sums, double mass, double zero) {
            double[] powers = new double[sums.length];
            powers[0] = 1;
            for (int b = 1; b < powers.length; b++) {
                powers[b] = powers[b - 1] * zero;
            }
            double ones = mass;
            for (int a = 0; a < sums.length; a++) {
                for (int b = 0; a + b < sums.length; b++) {
                    sums[a][b] += ones * powers[b];
                }
                ones *= 1 - zero;
            }
        }

        /** P(mu + tau Z &lt; L) for a normal Z and a logistic L, summed over whichever is the narrower. */
        private static double chanceOfZero(double mu, double tau) {
            int nodes = tau <= 1 ? 14 : 48;
            double sum = 0;
            for (int node = -nodes; node <= nodes; node++) {
                double x = node * STEP;
                sum += tau <= 1
                        ? normal(x) * Logit.toRate(-mu - tau * x)
                        : Erfc.value((mu - x) / tau / Math.sqrt(2)) / (4 + 4 * Math.cosh(x));
            }
            return sum * STEP;
        }

        private static double normal(double z) {
            return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        }

        @Override
        public long bytes(double[][] moments) {
            return (long) Double.BYTES * moments.length * moments.length;
        }
    }
}
