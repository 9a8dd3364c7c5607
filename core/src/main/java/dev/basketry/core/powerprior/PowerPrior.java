package dev.basketry.core.powerprior;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.kernel.BorrowingLimits;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.core.plugin.Context;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The power prior. Basket i's posterior is Beta(b1<sub>i</sub> + &Sigma;<sub>j</sub> w<sub>ij</sub> y<sub>j</sub>,
 * b2<sub>i</sub> + &Sigma;<sub>j</sub> w<sub>ij</sub> (n<sub>j</sub> - y<sub>j</sub>)), with w<sub>ii</sub> = 1.
 */
public final class PowerPrior implements Model {
    private static final Duration COST_PER_TAIL = Duration.ofNanos(300);
    private static final Weights NONE = (data, borrower) -> new double[data.baskets()];

    private final Beta[] priors;
    private final Weights weights;
    private final boolean sharePriors;

    private PowerPrior(Beta[] priors, Weights weights, boolean sharePriors) {
        this.priors = priors;
        this.weights = weights;
        this.sharePriors = sharePriors;
    }

    /** The power prior with these weights. */
    public static PowerPrior of(Context context, Weights weights) {
        return new PowerPrior(context.baskets().stream().map(Basket::prior).toArray(Beta[]::new), weights, false);
    }

    /** The power prior whose weights are a similarity of two baskets. */
    public static PowerPrior pairwise(Context context, Similarity similarity) {
        return of(context, Weights.pairwise(context, similarity));
    }

    /** The power prior with no borrowing at all. */
    public static PowerPrior independent(Context context) {
        return of(context, NONE);
    }

    /** This model with the lenders' priors borrowed too, at the weights of their data. */
    public PowerPrior sharingPriors() {
        return new PowerPrior(priors, weights, true);
    }

    @Override
    public Fit fit(FitRequest request) {
        Counts data = request.data();
        if (data.baskets() != priors.length) {
            throw new IllegalArgumentException(
                    "The model has " + priors.length + " baskets, and the data have " + data.baskets());
        }
        return new PowerFit(data);
    }

    private final class PowerFit implements Fit, PowerForm.Carrier {
        private final Counts data;

        PowerFit(Counts data) {
            this.data = data;
        }

        @Override
        public Posterior posterior(int basket) {
            return borrow(data, basket, row(data, basket));
        }

        @Override
        public Optional<WeightMatrix> weights() {
            double[][] rows = IntStream.range(0, data.baskets())
                    .mapToObj(i -> row(data, i))
                    .toArray(double[][]::new);
            return Optional.of((borrower, lender) -> rows[borrower][lender]);
        }

        @Override
        public PowerForm form() {
            return PowerPrior.this.form();
        }
    }

    private double[] row(Counts data, int borrower) {
        double[] row = (data.patients(borrower) > 0 ? weights : NONE).row(data, borrower);
        if (row.length != data.baskets()) {
            throw new IllegalStateException("its row of weights has " + row.length
                    + " entries. Its author should give one for each of the " + data.baskets() + " baskets.");
        }
        for (int j = 0; j < row.length; j++) {
            if (j == borrower) {
                row[j] = 1;
            } else if (data.patients(j) == 0) {
                row[j] = 0;
            } else if (!(row[j] >= 0 && row[j] <= 1)) {
                throw new IllegalStateException(
                        "A weight lies in [0, 1], and " + row[j]
                                + " does not. Its author should keep it within that range for all counts, 0 / n and n / n too.");
            }
        }
        return row;
    }

    private Beta borrow(Counts data, int borrower, double[] w) {
        double responses = 0;
        double failures = 0;
        for (int j = 0; j < w.length; j++) {
            responses += w[j] * data.responses(j);
            failures += w[j] * data.failures(j);
            if (sharePriors && j != borrower) {
                responses += w[j] * priors[j].b1();
                failures += w[j] * priors[j].b2();
            }
        }
        return priors[borrower].after(responses, failures);
    }

    @Override
    public boolean orderMatters() {
        return weights.orderMatters();
    }

    @Override
    public boolean borrows() {
        return !weights.equals(NONE) && weights.borrows();
    }

    @Override
    public boolean drawsRandomNumbers() {
        return false;
    }

    @Override
    public Duration cost() {
        return COST_PER_TAIL
                .plus(weights.costPerPair().multipliedBy(priors.length - 1L))
                .multipliedBy(priors.length);
    }

    @Override
    public boolean borrowsRawRates() {
        return !weights.equals(NONE);
    }

    boolean isIndependent() {
        return weights.equals(NONE);
    }

    boolean isLocal() {
        return weights instanceof LocalWeights;
    }

    /** The weights before any limits. */
    Weights similarity() {
        return weights instanceof LocalWeights local ? local.similarity() : weights;
    }

    PowerForm form() {
        Weights similarity = similarity();
        return new PowerForm(
                List.of(priors),
                sharePriors,
                limits(),
                this::loans,
                similarity.equals(NONE) || (similarity instanceof PairwiseWeights pairs && pairs.hasPriors(priors)));
    }

    private BorrowingLimits limits() {
        return weights instanceof LocalWeights local ? local.limits() : BorrowingLimits.none(priors.length);
    }

    private double[] loans(Counts data, int i) {
        double[] row = similarity().row(data, i);
        BorrowingLimits limits = limits();
        double[] loans = new double[2 * row.length];
        for (int j = 0; j < row.length; j++) {
            if (j != i
                    && data.patients(j) > 0
                    && limits.withinDelta(data.patients(i), data.responses(i), data.patients(j), data.responses(j))) {
                loans[2 * j] = row[j] * (data.responses(j) + (sharePriors ? priors[j].b1() : 0));
                loans[2 * j + 1] = row[j] * (data.failures(j) + (sharePriors ? priors[j].b2() : 0));
            }
        }
        return loans;
    }
}
