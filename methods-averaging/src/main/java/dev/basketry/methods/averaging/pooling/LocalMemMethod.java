package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.Beta;
import dev.basketry.core.method.BorrowingMethod;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.FitRequest;
import dev.basketry.core.method.Formulas;
import dev.basketry.core.method.Model;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.powerprior.PowerFormulas;
import dev.basketry.core.powerprior.PowerPrior;
import dev.basketry.methods.averaging.model.AveragingModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Local MEM: a power prior whose w<sub>ij</sub> is the posterior probability of the best partition if that joins i and
 * j, and 0 otherwise. A partition into K clusters has a prior proportional to K<sup>delta</sup>.
 */
public final class LocalMemMethod implements BorrowingMethod {
    public static final Parameter<Double> DELTA = Parameter.number(
                    "delta",
                    "A partition into K clusters has a prior proportional to K to this power; larger values borrow less.")
            .atLeast(-100)
            .atMost(100)
            .orElse(2.0);
    private static final Parameter<List<Double>> PARTITION_PRIOR = BetaParameter.named(
            "partition_prior", "The Beta prior of a cluster's response rate, used only to weigh partitions.");
    private static final Descriptor DESCRIPTOR = Descriptor.of("local-mem", "Local multisource exchangeability")
            .describedAs(
                    "The most probable partition of the baskets into clusters is found. A basket borrows only within its cluster, by a power prior whose weight is that partition's posterior probability. Weights are averaged over partitions that tie.")
            .citing(
                    "Liu, Kane, Esserman, Blaha, Zelterman and Wei (2022). Bayesian local exchangeability design for phase II basket trials. Statistics in Medicine 41(22), 4367-4384.")
            .with(DELTA, PARTITION_PRIOR);
    private static final int MAX_BASKETS = 18;

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Model configure(Context context) {

        return new LocalMem(context, BetaParameter.value(context, PARTITION_PRIOR), context.get(DELTA));
    }

    @Override
    public Formulas formulas(Context context) {
        return BetaParameter.partitions("K^\\delta", PARTITION_PRIOR)
                .then(
                        "The weight $w_{ij}$ is the probability of the most probable partition if that joins baskets $i$ and $j$, and else 0. It is averaged over partitions that tie.")
                .and(PowerFormulas.posterior())
                .where("\\delta", "the power of the number of clusters in a partition's prior", DELTA);
    }

    private static final class LocalMem extends AveragingModel {
        private final Beta partitionPrior;
        private final double[] priorOfCount;

        LocalMem(Context context, Beta partitionPrior, double delta) {
            super(context, MAX_BASKETS);
            this.partitionPrior = partitionPrior;
            priorOfCount = IntStream.rangeClosed(0, MAX_BASKETS)
                    .mapToDouble(clusters -> Math.pow(clusters, delta))
                    .toArray();
        }

        @Override
        protected Fit average(FitRequest request) {
            Pools pools = new Pools(request.data());
            if (pools.members() < 2) {
                return PowerPrior.independent(context()).fit(request);
            }
            double[] logWeights = pools.logMarginals(BetaTable.of(context(), 0, partitionPrior), 0);
            WeightMatrix weights = pools.weights(new BestPartitions(logWeights, priorOfCount));
            return PowerPrior.of(context(), (data, borrower) -> {
                        double[] row = new double[data.baskets()];
                        Arrays.setAll(row, lender -> weights.weight(borrower, lender));
                        return row;
                    })
                    .fit(request);
        }

        @Override
        protected double nanosPerFit(int baskets) {
            return 1000.0 * baskets + 10 * Math.pow(3, baskets);
        }
    }
}
