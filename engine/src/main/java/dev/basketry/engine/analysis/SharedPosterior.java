package dev.basketry.engine.analysis;

import dev.basketry.core.Posterior;

/** A posterior that any thread may read. Those of one fit may share state, so they take turns. */
record SharedPosterior(Posterior posterior, Object fit) implements Posterior {
    @Override
    public double survival(double rate) {
        synchronized (fit) {
            return posterior.survival(rate);
        }
    }

    @Override
    public double mean() {
        synchronized (fit) {
            return posterior.mean();
        }
    }
}
