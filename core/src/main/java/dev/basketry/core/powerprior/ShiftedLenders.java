package dev.basketry.core.powerprior;

import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.core.plugin.Context;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The model of {@link RelativePowerPrior}. */
final class ShiftedLenders implements Model, PowerForm.Carrier {
    private final PowerPrior raw;
    private final PowerForm form;
    private final double[] nullOdds;
    private final List<List<Beta>> priors; // by borrower: all the priors, on its scale
    private final List<Weights> similarities; // by borrower

    ShiftedLenders(Context context, PowerPrior raw) {
        this.raw = raw;
        int baskets = context.baskets().size();
        form = raw.form();
        nullOdds = context.baskets().stream()
                .mapToDouble(basket -> basket.nullRate() / (1 - basket.nullRate()))
                .toArray();
        priors = IntStream.range(0, baskets)
                .mapToObj(i ->
                        IntStream.range(0, baskets).mapToObj(j -> prior(i, j)).toList())
                .toList();
        similarities = priors.stream()
                .map(seen ->
                        raw.similarity() instanceof PairwiseWeights pairs ? pairs.withPriors(seen) : raw.similarity())
                .toList();
    }

    PowerPrior raw() {
        return raw;
    }

    private Beta prior(int borrower, int lender) {
        Beta own = form.priors().get(lender);
        double responses = shift(borrower, lender, own.b1(), own.b2());
        return nullOdds[borrower] == nullOdds[lender] ? own : new Beta(responses, own.b1() + own.b2() - responses);
    }

    /** The lender's responses on the borrower's scale. */
    private double shift(int borrower, int lender, double responses, double failures) {
        if (nullOdds[borrower] == nullOdds[lender] || responses == 0 || failures == 0) {
            return responses;
        }
        double weighted = responses * nullOdds[borrower] / nullOdds[lender];
        return (responses + failures) * weighted / (weighted + failures);
    }

    private double[] responses(Counts data, int borrower) {
        double[] responses = new double[data.baskets()];
        Arrays.setAll(responses, j -> shift(borrower, j, data.responses(j), data.failures(j)));
        return responses;
    }

    @Override
    public Fit fit(FitRequest request) {
        Counts data = request.data();
        return new Fit() {
            @Override
            public Posterior posterior(int basket) {
                double[] responses = responses(data, basket);
                double[] w = row(data, basket, responses);
                double b1 = 0;
                double b2 = 0;
                for (int j = 0; j < w.length; j++) {
                    Beta prior = priors.get(basket).get(j);
                    boolean withPrior = j == basket || form.sharesPriors();
                    b1 += w[j] * (responses[j] + (withPrior ? prior.b1() : 0));
                    b2 += w[j] * (data.patients(j) - responses[j] + (withPrior ? prior.b2() : 0));
                }
                return new Beta(b1, b2);
            }

            @Override
            public Optional<WeightMatrix> weights() {
                double[][] rows = new double[data.baskets()][];
                Arrays.setAll(rows, i -> row(data, i, responses(data, i)));
                return Optional.of((borrower, lender) -> rows[borrower][lender]);
            }
        };
    }

    @Override
    public PowerForm form() {
        return new PowerForm(form.priors(), form.sharesPriors(), form.limits(), this::loans, form.pairwise());
    }

    private double[] loans(Counts data, int i) {
        double[] responses = responses(data, i);
        double[] row = similarity(data, i, responses);
        double[] loans = new double[2 * row.length];
        for (int j = 0; j < row.length; j++) {
            if (j != i && lends(data, i, j, responses[j])) {
                Beta prior = priors.get(i).get(j);
                loans[2 * j] = row[j] * (responses[j] + (form.sharesPriors() ? prior.b1() : 0));
                loans[2 * j + 1] = row[j] * (data.patients(j) - responses[j] + (form.sharesPriors() ? prior.b2() : 0));
            }
        }
        return loans;
    }

    private double[] row(Counts data, int i, double[] responses) {
        int n = data.patients(i);
        double[] w = n == 0 ? new double[responses.length] : similarity(data, i, responses);
        double cap = n == 0 ? 0 : form.limits().cap(i, n, data.totalPatients() - n);
        for (int j = 0; j < w.length; j++) {
            w[j] = j == i ? 1 : n > 0 && lends(data, i, j, responses[j]) ? cap * w[j] : 0;
            if (!(w[j] >= 0 && w[j] <= 1 + 1e-12)) {
                throw new IllegalStateException("A weight lies in [0, 1], and " + w[j] + " does not");
            }
        }
        return w;
    }

    private boolean lends(Counts data, int i, int j, double responses) {
        if (data.patients(j) == 0) {
            return false;
        }
        return responses == data.responses(j)
                ? form.limits().withinDelta(data.patients(i), data.responses(i), data.patients(j), data.responses(j))
                : Math.abs((double) data.responses(i) / data.patients(i) - responses / data.patients(j))
                        < form.limits().delta() - 1e-12;
    }

    /**
     * The mean row when all counts are rounded by one uniform draw: each goes up where its fraction exceeds the draw. A
     * pairwise similarity needs only the two ends.
     */
    private double[] similarity(Counts data, int i, double[] responses) {
        double[] mean = new double[responses.length];
        if (form.pairwise()) {
            double[] down = rounded(data, i, responses, 1);
            double[] up = rounded(data, i, responses, 0);
            Arrays.setAll(mean, j -> down[j] + fraction(responses[j]) * (up[j] - down[j]));
            return mean;
        }
        double from = 0;
        for (double to : DoubleStream.concat(
                        DoubleStream.of(responses).map(ShiftedLenders::fraction), DoubleStream.of(1))
                .sorted()
                .toArray()) {
            if (to > from) {
                double[] row = rounded(data, i, responses, from);
                for (int j = 0; j < mean.length; j++) {
                    mean[j] += (to - from) * row[j];
                }
                from = to;
            }
        }
        return mean;
    }

    /** Far quicker than the remainder of a division. */
    private static double fraction(double count) {
        return count - (int) count;
    }

    private double[] rounded(Counts data, int i, double[] responses, double draw) {
        int[] n = new int[responses.length];
        int[] y = new int[responses.length];
        for (int j = 0; j < n.length; j++) {
            n[j] = data.patients(j);
            y[j] = (int) responses[j] + (fraction(responses[j]) > draw ? 1 : 0);
        }
        return similarities.get(i).row(Counts.of(n, y), i);
    }

    @Override
    public boolean orderMatters() {
        return raw.orderMatters();
    }

    @Override
    public boolean borrows() {
        return raw.borrows();
    }

    @Override
    public boolean drawsRandomNumbers() {
        return false;
    }

    @Override
    public Duration cost() {
        return raw.cost().multipliedBy(form.pairwise() ? 2 : nullOdds.length);
    }

    @Override
    public boolean borrowsRawRates() {
        return false;
    }
}
