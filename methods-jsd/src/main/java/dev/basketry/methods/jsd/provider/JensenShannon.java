package dev.basketry.methods.jsd.provider;

import dev.basketry.core.Beta;
import dev.basketry.core.math.Logit;
import dev.basketry.core.plugin.Memo;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * The Jensen-Shannon divergence of two Beta distributions, in natural logs, over all of (0, 1). It is integrated on the
 * log-odds scale: with no responses and b1 = 0.15, over a third of the mass lies below a rate of 1e-4.
 */
record JensenShannon(Beta first, Beta second) implements Memo.Key<Double> {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final double NEGLIGIBLE_LOG_RATIO = 36;
    private static final double PANEL_GROWTH = 1.3;

    /** In a fixed order, since the divergence is symmetric. */
    static JensenShannon between(Beta one, Beta other) {
        boolean ordered = one.b1() < other.b1() || (one.b1() == other.b1() && one.b2() <= other.b2());
        return ordered ? new JensenShannon(one, other) : new JensenShannon(other, one);
    }

    @Override
    public Double compute() {
        if (first.equals(second)) {
            return 0.0;
        }
        LogOddsDensity p = new LogOddsDensity(first);
        LogOddsDensity q = new LogOddsDensity(second);
        double[] edges =
                DoubleStream.concat(p.panelEdges(), q.panelEdges()).sorted().toArray();
        // JS = log 2 - overlap, and the overlap's integrand vanishes wherever either density does.
        double overlap = 0;
        for (int panel = 1; panel < edges.length; panel++) {
            double middle = (edges[panel] + edges[panel - 1]) / 2;
            double half = (edges[panel] - edges[panel - 1]) / 2;
            overlap += half * RULE.integrate(t -> overlapAt(p.logAt(middle + half * t), q.logAt(middle + half * t)));
        }
        return Math.max(0, Math.log(2) - overlap);
    }

    /** Half of p log((p + q) / p) + q log((p + q) / q). */
    private static double overlapAt(double logP, double logQ) {
        return -(Math.exp(logP) * Logit.toLogRate(logP - logQ) + Math.exp(logQ) * Logit.toLogRate(logQ - logP)) / 2;
    }

    /** The density of logit p, when p has a Beta distribution. */
    private record LogOddsDensity(double b1, double b2, double logBeta) {
        LogOddsDensity(Beta beta) {
            this(beta.b1(), beta.b2(), LogBeta.value(beta.b1(), beta.b2()));
        }

        double logAt(double x) {
            return (b1 + b2) * Logit.toLogRate(x) - b2 * x - logBeta;
        }

        /** Narrow panels at the mode, and ever wider ones until the density is negligible. */
        DoubleStream panelEdges() {
            double mode = Math.log(b1 / b2);
            double floor = logAt(mode) - NEGLIGIBLE_LOG_RATIO;
            DoubleStream.Builder edges = DoubleStream.builder().add(mode);
            for (int side = -1; side <= 1; side += 2) {
                double width = Math.min(1, Math.sqrt(1 / b1 + 1 / b2));
                for (double x = mode; logAt(x) > floor; width *= PANEL_GROWTH) {
                    x += side * width;
                    edges.add(x);
                }
            }
            return edges.build();
        }
    }
}
