package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.math.Logit;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.methods.averaging.model.AveragingModel;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * MEM: a model is a symmetric 0/1 matrix w of which baskets pool. Its likelihood is the product over all rows i of
 * Be(b1<sub>i</sub> + &Sigma; w<sub>ij</sub> y<sub>j</sub>, b2<sub>i</sub> + &Sigma; w<sub>ij</sub> (n<sub>j</sub> -
 * y<sub>j</sub>)) / Be(b1<sub>i</sub>, b2<sub>i</sub>), times the marginal likelihood of each basket that the row leaves
 * out. A basket's posterior is the mixture of its rows' Betas.
 */
public final class MemMethod implements BorrowingMethod {
    private static final int MAX_ENUMERATED = 7;
    private static final int MAX_BASKETS = 30;

    public static final Parameter<Double> EXCHANGE_PROBABILITY = Parameter.number(
                    "exchange_probability", "The prior probability that two baskets are exchangeable, and so pool.")
            .atLeast(0)
            .atMost(1)
            .orElse(0.5);
    private static final Parameter<Integer> DRAWS = Parameter.integer(
                    "draws",
                    "The draws of each of " + MemSample.CHAINS + " chains, when more than " + MAX_ENUMERATED
                            + " baskets have data.")
            .atLeast(100)
            .atMost(100_000)
            .orElse(2000);
    private static final Descriptor DESCRIPTOR = Descriptor.of("mem", "Multisource exchangeability")
            .describedAs(
                    "Each model says, for every pair of baskets, whether they pool their data. A basket's posterior is the average over all such models, weighted by their posterior probabilities. The models are enumerated for up to "
                            + MAX_ENUMERATED + " baskets, and sampled for more.")
            .citing(
                    "Hobbs and Landin (2018). Bayesian basket trial design with exchangeability monitoring. Statistics in Medicine 37(25), 3557-3572.")
            .with(EXCHANGE_PROBABILITY, DRAWS);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {
        double probability = context.get(EXCHANGE_PROBABILITY);
        if (probability == 0) {
            return PowerPrior.independent(context);
        }
        if (probability == 1) {
            return PowerPrior.of(
                    context,
                    (data, borrower) ->
                            DoubleStream.generate(() -> 1).limit(data.baskets()).toArray());
        }
        return new Mem(context, Logit.of(probability), context.get(DRAWS));
    }

    @Override
    public Formulas formulas(Context context) {
        double probability = context.get(EXCHANGE_PROBABILITY);
        Formulas settings =
                Formulas.NONE.where("\\pi", "the prior probability that two baskets pool", EXCHANGE_PROBABILITY);
        if (probability == 0 || probability == 1) {
            return settings.then(
                    probability == 0
                            ? "With $\\pi = 0$, no baskets pool."
                            : "With $\\pi = 1$, all baskets pool, with the similarity $s_{ij} = 1$.");
        }
        Formulas formulas = settings.then(
                        "A model $\\Omega$ has $\\omega_{ij} = \\omega_{ji} = 1$ if baskets $i$ and $j$ pool, and else 0, with $\\omega_{ii} = 1$. Under its prior, each pair pools independently with the probability $\\pi$. Basket $i$'s pooled counts, and its marginal likelihood of any counts ($\\operatorname{B}$ is the beta function), are",
                        "S_i = \\sum_j \\omega_{ij} y_j, \\quad F_i = \\sum_j \\omega_{ij} (n_j - y_j), \\quad M_i(S, F) = \\frac{\\operatorname{B}(b_{1i} + S, b_{2i} + F)}{\\operatorname{B}(b_{1i}, b_{2i})}")
                .then(
                        "A model's posterior probability is",
                        "\\Pr(\\Omega \\mid \\text{data}) \\propto \\Pr(\\Omega) \\prod_i [M_i(S_i, F_i) \\prod_j M_j(y_j, n_j - y_j)^{1 - \\omega_{ij}}]")
                .then(
                        "The posterior is a mixture over all models:",
                        "p_i \\mid \\text{data} \\sim \\sum_\\Omega \\Pr(\\Omega \\mid \\text{data}) \\operatorname{Beta}(b_{1i} + S_i, b_{2i} + F_i)");
        return context.baskets().size() > MAX_ENUMERATED
                ? formulas.where(
                        "D", "the draws of each of the " + MemSample.CHAINS + " chains that sample the models", DRAWS)
                : formulas;
    }

    private static final class Mem extends AveragingModel {
        private final double logOdds;
        private final int draws;

        Mem(Context context, double logOdds, int draws) {
            super(context, MAX_BASKETS);
            this.logOdds = logOdds;
            this.draws = draws;
        }

        @Override
        protected Fit average(FitRequest request) {
            Counts data = request.data();
            return data.basketsWithData().length <= MAX_ENUMERATED
                    ? new MemEnumeration(context(), data, logOdds, tables())
                    : new MemSample(context(), request, logOdds, draws);
        }

        private BetaTable[] tables() {
            List<Basket> baskets = context().baskets();
            BetaTable[] tables = new BetaTable[baskets.size()];
            for (int i = 0; i < tables.length; i++) {
                Basket basket = baskets.get(i);
                boolean asBefore = i > 0 && tables[i - 1].serves(basket.prior(), basket.nullRate());
                tables[i] = asBefore ? tables[i - 1] : BetaTable.of(context(), i, basket.prior());
            }
            return tables;
        }

        @Override
        public boolean drawsRandomNumbers() {
            return context().baskets().size() > MAX_ENUMERATED;
        }

        @Override
        protected double nanosPerFit(int baskets) {
            return baskets > MAX_ENUMERATED
                    ? 70.0 * baskets * baskets * draws * MemSample.CHAINS
                    : 800.0 * baskets + 10 * Math.pow(2, baskets * (baskets - 1) / 2.0);
        }
    }
}
