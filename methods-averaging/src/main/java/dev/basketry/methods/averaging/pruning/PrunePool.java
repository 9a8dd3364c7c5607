package dev.basketry.methods.averaging.pruning;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.Scores;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Memo;
import dev.basketry.core.plugin.Parameter;
import java.time.Duration;
import java.util.List;

/**
 * Keeps the baskets with P(Y &ge; y | p0) &le; prune. Each of those scores P(S &lt; their total), where S is the sum of
 * their binomials at their null rates. The others score 0.
 */
public final class PrunePool implements BorrowingMethod {
    public static final Parameter<Double> PRUNE = Parameter.number(
                    "prune", "A basket is kept if its own exact one-sided p-value is at most this.")
            .above(0)
            .atMost(1)
            .orElse(0.25);

    /** A p-value that equals prune in decimals must not miss it by its last bit. */
    private static final double ROUNDING = 1e-12;

    private static final Descriptor DESCRIPTOR = Descriptor.of("prune-pool", "Pruning and pooling")
            .describedAs(
                    "Baskets whose own exact p-value exceeds a threshold are dropped. The rest are pooled in one exact test against their null rates. A calibrated cutoff allows for that selection.")
            .scoredBy("one less the p-value of the pooled test, which ignores the selection, or 0 for a dropped basket")
            .citing(
                    "After Chen, Li, Yuan, Antonijevic, Kalamegham and Beckman (2016). Statistical design and considerations of a phase 3 basket trial for simultaneous investigation of multiple tumor types in one study. Statistics in Biopharmaceutical Research 8(3), 248-257.")
            .with(PRUNE);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        return new PooledTest(context);
    }

    @Override
    public Formulas formulas(Context context) {
        return Formulas.of(
                        "Let $Y_i \\sim \\operatorname{Binomial}(n_i, p_{0i})$, independently. The baskets that are kept are",
                        "K = \\{i : \\Pr(Y_i \\ge y_i) \\le \\alpha_1\\}")
                .then(
                        "Any other basket scores 0, and each of these scores",
                        "\\Pr(\\sum_{j \\in K} Y_j < \\sum_{j \\in K} y_j)")
                .where("\\alpha_1", "the largest p-value with which a basket is kept", PRUNE)
                .departing("both tests are exact binomial tests of response");
    }

    private static final class PooledTest implements Model {
        private final double prune;
        private final Memo memo;
        private final List<Double> nullRates; // each once, rising
        private final int[] rateOf;

        PooledTest(Context context) {
            prune = context.get(PRUNE);
            memo = context.memo();
            nullRates = context.baskets().stream()
                    .map(Basket::nullRate)
                    .distinct()
                    .sorted()
                    .toList();
            rateOf = context.baskets().stream()
                    .mapToInt(basket -> nullRates.indexOf(basket.nullRate()))
                    .toArray();
        }

        @Override
        public Scores fit(FitRequest request) {
            Counts data = request.data();
            boolean[] kept = new boolean[data.baskets()];
            int[] pooled = new int[nullRates.size()];
            int total = 0;
            for (int i : data.basketsWithData()) {
                int[] own = new int[pooled.length];
                own[rateOf[i]] = data.patients(i);
                kept[i] = atLeast(own, data.responses(i)) <= prune * (1 + ROUNDING);
                if (kept[i]) {
                    pooled[rateOf[i]] += data.patients(i);
                    total += data.responses(i);
                }
            }
            double score = 1 - atLeast(pooled, total);
            return basket -> kept[basket] ? score : 0;
        }

        private double atLeast(int[] patientsByRate, int responses) {
            return memo.get(new NullTails(nullRates, patientsByRate))[responses];
        }

        @Override
        public boolean orderMatters() {
            return false;
        }

        @Override
        public boolean drawsRandomNumbers() {
            return false;
        }

        @Override
        public Duration cost() {
            return Duration.ofNanos(200L * rateOf.length * nullRates.size());
        }

        @Override
        public boolean readsPrior() {
            return false;
        }

        @Override
        public boolean borrowsRawRates() {
            return false;
        }
    }
}
