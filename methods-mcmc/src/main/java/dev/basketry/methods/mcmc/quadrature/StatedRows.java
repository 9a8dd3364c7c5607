package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.methods.mcmc.model.SpreadPrior;
import dev.basketry.methods.mcmc.quadrature.SpreadRule.Row;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The nodes for a prior of sigma whose shape is not known: equal steps in log sigma, wherever it has any weight. They
 * are halved until the prior's total does not depend on where they fall, which under a jump it always does.
 */
final class StatedRows {
    private static final double LEAST = 1e-9;
    private static final double MOST = 1e9;
    private static final double TOLERANCE = 1e-5;
    private static final double FINEST_STEP = 1e-3;
    private static final double LOG_NO_WEIGHT = -500;

    private StatedRows() {}

    /** In steps of at most this, with weights that sum to 1. */
    static List<Row> of(SpreadPrior.Stated prior, double logStep) {
        for (double step = logStep; ; step /= 2) {
            List<Row> all = nodes(prior, step, 0);
            double logTotal = logTotal(all);
            double atEnds =
                    Math.max(all.get(0).logWeight(), all.get(all.size() - 1).logWeight());
            if (!(atEnds - logTotal < Math.log(1e-6))) {
                throw new IllegalStateException("its prior of sigma does not lie between " + LEAST + " and " + MOST
                        + ". Its author should give a proper density, or use a SampledModel.");
            }
            if (Math.abs(logTotal(nodes(prior, step, 1 / 3.0)) - logTotal) < TOLERANCE
                    && Math.abs(logTotal(nodes(prior, step, 2 / 3.0)) - logTotal) < TOLERANCE) {
                return all.stream()
                        .map(row -> new Row(row.sigma(), row.logWeight() - logTotal))
                        .filter(row -> row.logWeight() > LOG_NO_WEIGHT)
                        .toList();
            }
            if (step < FINEST_STEP) {
                throw new IllegalStateException(
                        "its prior of sigma has a jump, or is too narrow to integrate. Its author should give a smooth density, fix sigma with withSd, or use a SampledModel.");
            }
        }
    }

    /** The first lies this share of a step above the least. */
    private static List<Row> nodes(SpreadPrior prior, double step, double shift) {
        return DoubleStream.iterate(
                        LEAST * Math.exp(shift * step), sigma -> sigma < MOST, sigma -> sigma * Math.exp(step))
                .mapToObj(sigma -> SpreadRule.row(prior, sigma, Math.log(sigma)))
                .toList();
    }

    private static double logTotal(List<Row> rows) {
        double highest = rows.stream().mapToDouble(Row::logWeight).max().orElseThrow();
        return highest
                + Math.log(rows.stream()
                        .mapToDouble(row -> Math.exp(row.logWeight() - highest))
                        .sum());
    }
}
