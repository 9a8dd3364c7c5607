package dev.basketry.methods.averaging.activity;

import dev.basketry.core.plugin.Memo;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * MUCE's log prior of a pattern with k ones: w<sub>k</sub> = E[&Phi;(x)<sup>k</sup> &Phi;(-x)<sup>B - k</sup>], where x
 * = mean + sd Z.
 */
record ProbitPatterns(double mean, double sd, int baskets) implements Memo.Key<double[]> {
    /** The integrand falls from its peak at least as fast as a standard normal. */
    private static final double REACH = 10;

    @Override
    public double[] compute() {
        return IntStream.rangeClosed(0, baskets).mapToDouble(this::logPrior).toArray();
    }

    private double logPrior(int ones) {
        DoubleUnaryOperator logIntegrand = z -> ones * Logs.normalBelow(mean + sd * z)
                + (baskets - ones) * Logs.normalBelow(-mean - sd * z)
                - z * z / 2;
        // The peak is at least as high as the value at 0, and the integrand lies below the normal's own curve.
        double furthest = 1 + Math.sqrt(-2 * logIntegrand.applyAsDouble(0));
        UnivariatePointValuePair peak = new BrentOptimizer(1e-12, 1e-9)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(logIntegrand::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-furthest, furthest));
        Mesh mesh = new Mesh(peak.getPoint() - REACH, peak.getPoint() + REACH)
                .around(peak.getPoint(), 1 / Math.sqrt(1 + baskets * sd * sd));
        if (sd > 1) {
            mesh = mesh.around(-mean / sd, 1 / sd); // where Phi steps
        }
        double area = mesh.integrate(z -> Math.exp(logIntegrand.applyAsDouble(z) - peak.getValue()));
        return peak.getValue() + Math.log(area / Math.sqrt(2 * Math.PI));
    }
}
