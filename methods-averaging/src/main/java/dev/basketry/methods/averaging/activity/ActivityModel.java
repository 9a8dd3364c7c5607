package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.plugin.Context;
import dev.basketry.methods.averaging.model.AveragingModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Each basket is active or not, with the Bayes factor BF<sub>i</sub>, and a pattern with k active baskets has the prior
 * probability w<sub>k</sub>. Then q<sub>i</sub> = BF<sub>i</sub> &Sigma; w<sub>k+1</sub> e<sub>k</sub><sup>(-i)</sup> /
 * &Sigma; w<sub>k</sub> e<sub>k</sub>, where e<sub>k</sub> is the coefficient of t<sup>k</sup> in &Pi; (1 +
 * BF<sub>j</sub> t), and (-i) leaves basket i out.
 */
final class ActivityModel extends AveragingModel {
    /** Weighs one basket's data. */
    @FunctionalInterface
    interface Likelihood {
        Evidence of(Basket basket, int responses, int failures);
    }

    private final Likelihood likelihood;
    private final IntFunction<double[]> logPatternPrior;

    /** The pattern prior gives log w<sub>0</sub> to log w<sub>B</sub>, for the B baskets that have data. */
    ActivityModel(Context context, int maxBaskets, Likelihood likelihood, IntFunction<double[]> logPatternPrior) {
        super(context, maxBaskets);
        this.likelihood = likelihood;
        this.logPatternPrior = logPatternPrior;
    }

    @Override
    protected Fit average(FitRequest request) {
        Counts data = request.data();
        List<Basket> baskets = context().baskets();
        int[] analysed = data.basketsWithData();
        Evidence[] evidence = new Evidence[analysed.length];
        double[] logFactors = new double[analysed.length];
        for (int k = 0; k < analysed.length; k++) {
            int i = analysed[k];
            evidence[k] = likelihood.of(baskets.get(i), data.responses(i), data.failures(i));
            logFactors[k] = evidence[k].logBayesFactor();
        }
        double[] active = probabilities(logFactors, logPatternPrior.apply(analysed.length));
        return basket -> {
            int k = Arrays.binarySearch(analysed, basket);
            return k < 0 ? baskets.get(basket).prior() : evidence[k].posterior(active[k]);
        };
    }

    /** The last step of each such method, after the priors of the pattern h and of each rate given it. */
    static Formulas formulas() {
        return Formulas.of(
                "With $\\operatorname{E}$ the mean under the prior of $p_j$, the posterior probability that $p_i > p_{0i}$ is the sum, over the patterns with $h_i = 1$, of",
                "\\Pr(h \\mid \\text{data}) \\propto \\Pr(h) \\prod_j \\operatorname{E}[p_j^{y_j} (1 - p_j)^{n_j - y_j} \\mid h_j]");
    }

    /** One pass backwards and one forwards serve all baskets, in B&sup2; steps. */
    private static double[] probabilities(double[] logFactors, double[] logPrior) {
        int size = logFactors.length;
        // Each basket's two likelihoods are scaled so that the larger is 1, which keeps the likely terms near 0.
        double[] on = new double[size];
        double[] off = new double[size];
        // after[i][k]: the weight of all patterns of the baskets from i on, given k active ones before them.
        double[][] after = new double[size + 1][];
        after[size] = logPrior;
        for (int i = size - 1; i >= 0; i--) {
            on[i] = Math.min(0, logFactors[i]);
            off[i] = Math.min(0, -logFactors[i]);
            after[i] = new double[i + 1];
            for (int k = 0; k <= i; k++) {
                after[i][k] = Logs.add(off[i] + after[i + 1][k], on[i] + after[i + 1][k + 1]);
            }
        }
        double[] active = new double[size];
        double[] before = new double[size + 1]; // the log likelihood of k active baskets before i
        Arrays.fill(before, 1, size + 1, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            for (int k = i; k >= 0; k--) {
                active[i] += Math.exp(before[k] + on[i] + after[i + 1][k + 1] - after[0][0]);
                before[k + 1] = Logs.add(before[k + 1], before[k] + on[i]);
                before[k] += off[i];
            }
            active[i] = Math.min(1, active[i]);
        }
        return active;
    }

    @Override
    protected double nanosPerFit(int baskets) {
        return 200.0 * baskets + 70.0 * baskets * baskets;
    }

    /** Only verdicts are shared, and each is relative to the basket's own null rate. */
    @Override
    public boolean readsPrior() {
        return false;
    }

    @Override
    public boolean borrowsRawRates() {
        return false;
    }
}
