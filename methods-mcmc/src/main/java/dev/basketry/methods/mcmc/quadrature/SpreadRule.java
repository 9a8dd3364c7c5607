package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.math.Logit;
import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.Population;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;

/**
 * The nodes for sigma: a midpoint rule in a variable in which the integrand is smooth and has no ends, so that the error
 * falls exponentially.
 *
 * @param rows the nodes, ascending
 * @param logBeyond a bound on the log of the prior probability above the last node
 * @param closed whether the last node stands for all larger values, at which no answer changes any more
 */
record SpreadRule(List<Row> rows, double logBeyond, boolean closed) {
    private static final double LARGEST_SIGMA = 1e14;

    /** A value of sigma, and the log of its prior weight. */
    record Row(double sigma, double logWeight) {}

    /** The rule that reaches {@code reach} times as far as the usual one, in steps {@code fineness} times as small. */
    static SpreadRule of(Population population, Resolution resolution, int reach, double fineness) {
        SpreadPrior prior = population.spread();
        if (prior instanceof SpreadPrior.Fixed fixed) {
            return new SpreadRule(List.of(new Row(fixed.value(), 0)), Double.NEGATIVE_INFINITY, true);
        }
        if (prior instanceof SpreadPrior.GammaPrecision gamma) {
            return logarithmic(gamma, resolution.baskets(), 60.0 * reach * reach, fineness);
        }
        // Below the narrowest posterior of mu, sigma makes little difference.
        double centreSd = population.centre().sd();
        double knee = 1.5 / Math.sqrt(resolution.totalPatients() / 4 + 1 / (centreSd * centreSd));
        double logStep = logStep(resolution.baskets() / 2.0) / fineness;
        if (prior instanceof SpreadPrior.HalfCauchy cauchy) {
            return halfCauchy(cauchy, Math.min(knee, cauchy.scale()), logStep);
        }
        if (prior instanceof SpreadPrior.Stated stated) {
            return new SpreadRule(StatedRows.of(stated, logStep), Double.NEGATIVE_INFINITY, true);
        }
        List<Row> rows = new ArrayList<>();
        if (prior instanceof SpreadPrior.Uniform uniform) {
            // Sigma = limit tanh(x / limit) puts the prior's edge at infinity.
            double limit = uniform.limit();
            new Stretch(knee, logStep, 0.45 * limit / fineness).forEach(9 * reach * limit, (x, step) -> {
                double logSlope = Math.log(4) + Logit.toLogRate(2 * x / limit) + Logit.toLogRate(-2 * x / limit);
                rows.add(row(prior, limit * Math.tanh(x / limit), Math.log(step) + logSlope));
            });
            return new SpreadRule(rows, Double.NEGATIVE_INFINITY, false);
        }
        double scale = ((SpreadPrior.HalfNormal) prior).scale();
        new Stretch(knee, logStep, 0.9 * scale / fineness)
                .forEach(11 * reach * scale, (x, step) -> rows.add(row(prior, x, Math.log(step))));
        return new SpreadRule(
                rows, new Normal(0, scale).logKernel(rows.get(rows.size() - 1).sigma()), false);
    }

    /** The steps grow without limit, and the tail beyond the last has a probability of under 1e-7. */
    private static SpreadRule halfCauchy(SpreadPrior.HalfCauchy prior, double knee, double logStep) {
        List<Row> rows = new ArrayList<>();
        new Stretch(knee, logStep, Double.POSITIVE_INFINITY)
                .forEach(1e7 * Math.max(1, prior.scale()), (x, step) -> rows.add(row(prior, x, Math.log(step))));
        return new SpreadRule(rows, Math.log(1e-7), true);
    }

    /** Equal steps in log sigma, as far as Chernoff's bound on each tail of the prior exceeds e<sup>-depth</sup>. */
    private static SpreadRule logarithmic(
            SpreadPrior.GammaPrecision prior, int baskets, double depth, double fineness) {
        double step = logStep(prior.shape() + baskets / 2.0) / fineness;
        double centre = prior.typical();
        DoubleUnaryOperator logTail = x -> -prior.shape() * (2 * x + Math.expm1(-2 * x));
        int index = 0;
        while (logTail.applyAsDouble(index * step) > -depth) {
            index--;
        }
        List<Row> rows = new ArrayList<>();
        while (true) {
            double sigma = centre * Math.exp(index * step);
            double logBeyond = logTail.applyAsDouble(index * step);
            if (sigma > LARGEST_SIGMA) { // the weights from here on are a geometric series
                rows.add(row(prior, sigma, Math.log(sigma * step / -Math.expm1(-2 * prior.shape() * step))));
                return new SpreadRule(rows, logBeyond, true);
            }
            rows.add(row(prior, sigma, Math.log(sigma * step)));
            if (index++ > 0 && logBeyond < -depth) {
                return new SpreadRule(rows, logBeyond, false);
            }
        }
    }

    /** The step in log sigma that integrates a precision with a Gamma distribution of this shape to about 1e-6. */
    private static double logStep(double shape) {
        return 0.62 / Math.sqrt(shape + 1.5);
    }

    static Row row(SpreadPrior prior, double sigma, double logStep) {
        double logSigma = Math.log(sigma);
        return new Row(sigma, prior.logKernel(sigma, logSigma) + prior.logConstant() + logStep - logSigma);
    }

    /** Steps that are even below the knee, then grow in proportion to x, and level off at the largest step. */
    private record Stretch(double knee, double logStep, double largestStep) {
        /** Gives each node below the end, with its step. */
        void forEach(double end, BiConsumer<Double, Double> action) {
            double x = 0;
            for (int node = 0; x < end; node++) {
                for (double gap = 1; gap > 1e-12; ) { // Newton's method, which a concave position keeps below the root
                    gap = node + 0.5 - position(x);
                    x += gap * step(x);
                    gap /= node + 1;
                }
                action.accept(x, step(x));
            }
        }

        private double position(double x) {
            return Math.log1p((x + x * x / (knee + Math.hypot(x, knee))) / knee) / logStep + x / largestStep;
        }

        private double step(double x) {
            return 1 / (1 / (logStep * Math.hypot(x, knee)) + 1 / largestStep);
        }
    }
}
