package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Posterior;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Simon's Bayesian basket design: each rate is p0 or p1, and w<sub>k</sub> = (1 - &lambda;) &gamma;<sup>k</sup> (1 -
 * &gamma;)<sup>B - k</sup>, plus &lambda; (1 - &gamma;) at k = 0 and &lambda; &gamma; at k = B.
 */
public final class SimonMethod implements BorrowingMethod {
    public static final Parameter<Double> HOMOGENEITY = Parameter.number(
                    "homogeneity", "The prior probability that the baskets are all active or all inactive together.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.33);
    public static final Parameter<Double> ACTIVITY = Parameter.number(
                    "activity", "The prior probability that a basket is active.")
            .above(0)
            .below(1)
            .orElse(0.5);
    private static final Descriptor DESCRIPTOR = Descriptor.of("simon", "Simon's Bayesian basket design")
            .describedAs(
                    "A basket's response rate is either its null rate or its target rate. The baskets are either all alike in this, or independent, and the posterior averages over the two cases.")
            .citing(
                    "Simon, Geyer, Subramanian and Roychowdhury (2016). The Bayesian basket design for genomic variant-driven phase II trials. Seminars in Oncology 43(1), 13-18.")
            .with(HOMOGENEITY, ACTIVITY);

    private record Ratio(double nullRate, double targetRate, int responses, int failures) implements Evidence {
        @Override
        public double logBayesFactor() {
            return responses * Math.log(targetRate / nullRate) + failures * Math.log((1 - targetRate) / (1 - nullRate));
        }

        @Override
        public Posterior posterior(double active) {
            return new TwoPoints(nullRate, targetRate, active);
        }
    }

    private record TwoPoints(double low, double high, double probabilityOfHigh) implements Posterior {
        @Override
        public double survival(double rate) {
            if (rate < low) {
                return 1;
            }
            return rate < high ? probabilityOfHigh : 0;
        }

        @Override
        public double mean() {
            return low + probabilityOfHigh * (high - low);
        }

        @Override
        public double quantile(double probability) {
            if (!(probability > 0 && probability <= 1)) {
                return Posterior.super.quantile(probability);
            }
            return probabilityOfHigh <= 1 - probability ? low : high;
        }
    }

    private record PatternPrior(double homogeneity, double activity, int baskets) implements Memo.Key<double[]> {
        @Override
        public double[] compute() {
            double[] logs = new double[baskets + 1];
            Arrays.setAll(
                    logs,
                    k -> Math.log1p(-homogeneity) + k * Math.log(activity) + (baskets - k) * Math.log1p(-activity));
            logs[0] = Logs.add(logs[0], Math.log(homogeneity) + Math.log1p(-activity));
            logs[baskets] = Logs.add(logs[baskets], Math.log(homogeneity) + Math.log(activity));
            return logs;
        }
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        IntStream.range(0, context.baskets().size()).forEach(context::targetRate); // refuses a study without them
        double homogeneity = context.get(HOMOGENEITY);
        double activity = context.get(ACTIVITY);
        return new ActivityModel(
                context,
                Integer.MAX_VALUE,
                (basket, responses, failures) ->
                        new Ratio(basket.nullRate(), basket.targetRate().orElseThrow(), responses, failures),
                baskets -> context.memo().get(new PatternPrior(homogeneity, activity, baskets)));
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "A basket is active ($h_i = 1$), and then $p_i$ is its target rate, or not ($h_i = 0$), and then $p_i = p_{0i}$. A pattern $h$ in which $k$ of the $N$ baskets are active has this prior, where $\\operatorname{I}$ is 1 if its condition holds, and else 0:",
                        "\\Pr(h) = (1 - \\lambda) \\gamma^k (1 - \\gamma)^{N - k} + \\lambda \\gamma \\operatorname{I}(k = N) + \\lambda (1 - \\gamma) \\operatorname{I}(k = 0)")
                .and(ActivityModel.formulas())
                .where("\\lambda", "the prior probability that all baskets are alike", HOMOGENEITY)
                .where("\\gamma", "the prior probability that a basket is active", ACTIVITY);
    }
}
