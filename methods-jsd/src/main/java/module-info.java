import org.jspecify.annotations.NullMarked;

/** Power priors weighted by the Jensen-Shannon divergence. */
@NullMarked
@SuppressWarnings("requires-automatic")
module dev.basketry.methods.jsd {
    requires transitive dev.basketry.core;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;

    exports dev.basketry.methods.jsd;

    provides dev.basketry.core.method.BorrowingMethod with
            dev.basketry.methods.jsd.provider.JsdMethod,
            dev.basketry.methods.jsd.provider.JsdMethod.Local;
}
