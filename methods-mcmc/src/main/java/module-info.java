import org.jspecify.annotations.NullMarked;

/** Hierarchical models, by Metropolis sampling and by quadrature. */
@NullMarked
module dev.basketry.methods.mcmc {
    requires transitive dev.basketry.core;
}
