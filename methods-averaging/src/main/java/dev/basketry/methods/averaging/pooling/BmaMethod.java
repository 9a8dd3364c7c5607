package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.Beta;
import dev.basketry.core.Posterior;
import dev.basketry.core.math.Partitions;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.methods.averaging.model.AveragingModel;
import java.util.List;
import java.util.Optional;

/**
 * BMA: baskets in a block share one rate, a block has the weight e<sup>model_prior</sup> Be(u + &Sigma; y, v + &Sigma;
 * (n - y)) / Be(u, v), and a basket's posterior is the mixture of the Betas of its possible blocks.
 */
public final class BmaMethod implements BorrowingMethod {
    public static final Parameter<List<Double>> BLOCK_PRIOR = BetaParameter.named(
            "block_prior", "The Beta prior of each block's response rate, which replaces the baskets' priors.");
    public static final Parameter<Double> MODEL_PRIOR = Parameter.number(
                    "model_prior",
                    "A partition into K blocks has a prior proportional to exp(model_prior * K); larger values borrow less.")
            .atLeast(-1000)
            .atMost(1000)
            .orElse(1.0);
    private static final Descriptor DESCRIPTOR = Descriptor.of("bma", "Bayesian model averaging")
            .describedAs(
                    "Each model divides the baskets into blocks that share one response rate. A basket's posterior is the average over all such models, weighted by their posterior probabilities.")
            .citing(
                    "Psioda, Xu, Jiang, Ke, Yang and Ibrahim (2021). Bayesian adaptive basket trial design using model averaging. Biostatistics 22(1), 19-34.")
            .with(BLOCK_PRIOR, MODEL_PRIOR);
    private static final int MAX_BASKETS = 18;

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {

        return new Bma(context, BetaParameter.value(context, BLOCK_PRIOR), context.get(MODEL_PRIOR));
    }

    @Override
    public Formulas formulas(Context context) {
        return BetaParameter.partitions("\\exp(\\gamma K)", BLOCK_PRIOR)
                .then(
                        "The posterior is a mixture over all partitions, in each of which $c$ is the cluster of basket $i$:",
                        "p_i \\mid \\text{data} \\sim \\sum_G \\Pr(G \\mid \\text{data}) \\operatorname{Beta}(u + S_c, v + F_c)")
                .where("\\gamma", "the log of the prior's factor for each cluster", MODEL_PRIOR);
    }

    private static final class Bma extends AveragingModel {
        private final Beta blockPrior;
        private final double modelPrior;

        Bma(Context context, Beta blockPrior, double modelPrior) {
            super(context, MAX_BASKETS);
            this.blockPrior = blockPrior;
            this.modelPrior = modelPrior;
        }

        @Override
        protected Fit average(FitRequest request) {
            Pools pools = new Pools(request.data());
            Partitions partitions =
                    Partitions.of(pools.logMarginals(BetaTable.of(context(), 0, blockPrior), modelPrior));
            return new Fit() {
                @Override
                public Posterior posterior(int basket) {
                    int member = pools.member(basket);
                    if (member < 0) {
                        return blockPrior;
                    }
                    double[] blocks = new double[1 << pools.members()];
                    for (int block = 1 << member; block < blocks.length; block = (block + 1) | (1 << member)) {
                        blocks[block] = partitions.probability(block);
                    }
                    return pools.mixture(BetaTable.of(context(), basket, blockPrior), blocks);
                }

                @Override
                public Optional<WeightMatrix> weights() {
                    return Optional.of(pools.weights(partitions::together));
                }
            };
        }

        @Override
        public boolean readsPrior() {
            return false;
        }

        @Override
        protected double nanosPerFit(int baskets) {
            return 8 * Math.pow(3, baskets) + 25 * baskets * Math.pow(2, baskets);
        }
    }
}
