package dev.basketry.methods.averaging;

import dev.basketry.core.Beta;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.methods.averaging.activity.MuceMethod;
import dev.basketry.methods.averaging.activity.RobotMethod;
import dev.basketry.methods.averaging.activity.SimonMethod;
import dev.basketry.methods.averaging.mixture.MixtureMethod;
import dev.basketry.methods.averaging.pooling.BmaMethod;
import dev.basketry.methods.averaging.pooling.LocalMemMethod;
import dev.basketry.methods.averaging.pooling.MemMethod;
import dev.basketry.methods.averaging.pruning.PrunePool;
import java.util.List;
import java.util.Map;

/** Methods that average over which baskets are alike, or over which are active. */
public final class ModelAveraging {
    private ModelAveraging() {}

    /** Multisource exchangeability, in which each pair of baskets pools with this prior probability: {@code mem}. */
    public static MethodSpec mem(double exchangeProbability) {
        return MethodSpec.of(new MemMethod()).with(MemMethod.EXCHANGE_PROBABILITY, exchangeProbability);
    }

    /** Local MEM, in which a partition into K clusters has a prior proportional to K<sup>delta</sup>: {@code local-mem}. */
    public static MethodSpec localMem(double delta) {
        return MethodSpec.of(new LocalMemMethod()).with(LocalMemMethod.DELTA, delta);
    }

    /** Bayesian model averaging over partitions, with this prior for the rate of each block: {@code bma}. */
    public static MethodSpec bma(Beta blockPrior, double modelPrior) {
        return MethodSpec.of(new BmaMethod())
                .with(BmaMethod.BLOCK_PRIOR, List.of(blockPrior.b1(), blockPrior.b2()))
                .with(BmaMethod.MODEL_PRIOR, modelPrior);
    }

    /** The design of Simon et al. (2016), whose baskets need target rates: {@code simon}. */
    public static MethodSpec simon(double homogeneity, double activity) {
        return MethodSpec.of(new SimonMethod())
                .with(SimonMethod.HOMOGENEITY, homogeneity)
                .with(SimonMethod.ACTIVITY, activity);
    }

    /** Robust Bayesian hypothesis testing: {@code robot}. */
    public static MethodSpec robot(double concentration, double shape) {
        return MethodSpec.of(new RobotMethod())
                .with(RobotMethod.CONCENTRATION, concentration)
                .with(RobotMethod.SHAPE, shape);
    }

    /** The multiple cohort expansion model with one dose: {@code muce}. */
    public static MethodSpec muce(double scale, double mean, double sharedVariance, double ownVariance) {
        return MethodSpec.of(new MuceMethod())
                .with(MuceMethod.SCALE, scale)
                .with(MuceMethod.MEAN, mean)
                .with(MuceMethod.SHARED_VARIANCE, sharedVariance)
                .with(MuceMethod.OWN_VARIANCE, ownVariance);
    }

    /** Pools the baskets whose own p-value is at most {@code prune}, and gives scores, not posteriors: {@code prune-pool}. */
    public static MethodSpec prunePool(double prune) {
        return MethodSpec.of(new PrunePool()).with(PrunePool.PRUNE, prune);
    }

    /** Each basket alone, under a mixture of Betas whose rows are [weight, a, b]: {@code mixture}. */
    public static MethodSpec mixture(List<List<Double>> components) {
        return MethodSpec.of(new MixtureMethod(), Map.of(MixtureMethod.COMPONENTS.name(), components));
    }
}
