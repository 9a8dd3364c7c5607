import org.jspecify.annotations.NullMarked;

/** Methods that average over which baskets are alike, or active; one that prunes and pools them; and one that averages over priors. */
@NullMarked
@SuppressWarnings("requires-automatic")
module dev.basketry.methods.averaging {
    requires transitive dev.basketry.core;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;

    exports dev.basketry.methods.averaging;

    provides dev.basketry.core.method.BorrowingMethod with
            dev.basketry.methods.averaging.pooling.MemMethod,
            dev.basketry.methods.averaging.pooling.LocalMemMethod,
            dev.basketry.methods.averaging.pooling.BmaMethod,
            dev.basketry.methods.averaging.activity.SimonMethod,
            dev.basketry.methods.averaging.activity.RobotMethod,
            dev.basketry.methods.averaging.activity.MuceMethod,
            dev.basketry.methods.averaging.pruning.PrunePool,
            dev.basketry.methods.averaging.mixture.MixtureMethod;
}
