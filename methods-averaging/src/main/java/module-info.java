import org.jspecify.annotations.NullMarked;

/** Methods that average over which baskets are alike, or active. */
@NullMarked
module dev.basketry.methods.averaging {
    requires transitive dev.basketry.core;
}
