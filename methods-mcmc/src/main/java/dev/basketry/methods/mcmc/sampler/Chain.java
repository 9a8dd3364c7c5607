package dev.basketry.methods.mcmc.sampler;

/** The state of one Markov chain, and the moves that change it. */
public interface Chain {
    /** Tries each move once. */
    void sweep();

    /** The present value of one of the quantities that are recorded. */
    double value(int quantity);
}
