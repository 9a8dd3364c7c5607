package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.Posterior;
import dev.basketry.core.math.Logit;
import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.BasketPrior;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.PopulationPosterior;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** A population's posterior, as weights on the nodes of a grid. */
record IntegratedPopulation(NodeWeights weights, Memo memo) implements PopulationPosterior {
    /** Between these log-odds, one Gauss rule follows a rate. */
    private static final double[] CUTS = {Double.NEGATIVE_INFINITY, -20, -8, -3, 0, 3, 8, 20, Double.POSITIVE_INFINITY};

    private static final int STEPS_IN_A_ROW = 64;
    private static final double NEGLIGIBLE = 1e-9;

    @Override
    public Posterior typical(double offset) {
        return Question.posterior(question -> weights.average(p -> {
            Grid.Panel panel = weights.grid().panel(p);
            DoubleUnaryOperator along =
                    logOdds -> Bounds.clamp((logOdds - offset - panel.from()) / panel.width(), 0, 1);
            double[] values = new double[Legendre.NODES];
            if (question.isMean()) {
                for (int k = 1; k < CUTS.length; k++) {
                    Column.project(
                            x -> Logit.toRate(panel.mu(x) + offset),
                            along.applyAsDouble(CUTS[k - 1]),
                            along.applyAsDouble(CUTS[k]),
                            values);
                }
            } else {
                Column.project(x -> 1, along.applyAsDouble(Logit.of(question.rate())), 1, values);
            }
            return values;
        }));
    }

    /** It is a member with no patients. */
    @Override
    public Posterior next(double offset) {
        Member unseen = new Member(0, BasketPrior.exchangeable(offset, 0.5), 0, 0, Member.FULL);
        return Question.posterior(question -> weights.answer(unseen, question, memo));
    }

    /** The rows are even steps of a smooth variable, too coarse for a quantile. So sigma and the log density are interpolated in it. */
    @Override
    public double sigmaQuantile(double probability) {
        double[] sigmas = weights.grid().spread().rows().stream()
                .mapToDouble(SpreadRule.Row::sigma)
                .toArray();
        int last = sigmas.length - 1;
        if (last == 0) {
            return sigmas[0];
        }
        double[] masses = weights.byRow();
        UnivariateFunction logDensity =
                spline(last, row -> Math.log(masses[Math.max(0, Math.min(last, row))] + NEGLIGIBLE));
        double[] below = new double[sigmas.length * STEPS_IN_A_ROW + 1];
        for (int k = 1; k < below.length; k++) {
            below[k] = below[k - 1] + Math.exp(logDensity.value((k - 0.5) / STEPS_IN_A_ROW - 0.5));
        }
        double wanted = probability * below[below.length - 1];
        int k = 1;
        while (below[k] < wanted) {
            k++;
        }
        double at = (k - (below[k] - wanted) / (below[k] - below[k - 1])) / STEPS_IN_A_ROW - 0.5;
        return Math.max(
                0,
                spline(last, row -> row < 0 ? 2 * sigmas[0] - sigmas[1] : sigmas[Math.min(last, row)])
                        .value(at));
    }

    /** Through the rows, and one more at each end. */
    private static UnivariateFunction spline(int last, IntToDoubleFunction atRow) {
        return new SplineInterpolator()
                .interpolate(
                        IntStream.rangeClosed(-1, last + 1).asDoubleStream().toArray(),
                        IntStream.rangeClosed(-1, last + 1).mapToDouble(atRow).toArray());
    }
}
