package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Posterior;

/** The evidence of a basket whose rate lies above the null rate if it is active, and below if it is not. */
record Sides(double nullRate, Side below, Side above) implements Evidence {
    /** The rate, given the data and one side of the null rate. */
    interface Side {
        /** The log of the data's probability, up to a constant that both sides share. */
        double logLikelihood();

        double mean();

        /** The probability of lying further from the null rate than this rate, which is on the same side. */
        double beyond(double rate);
    }

    @Override
    public double logBayesFactor() {
        return above.logLikelihood() - below.logLikelihood();
    }

    @Override
    public Posterior posterior(double active) {
        return new Posterior() {
            @Override
            public double survival(double rate) {
                if (rate == nullRate) {
                    return active;
                }
                return rate > nullRate
                        ? active * Math.min(1, above.beyond(rate))
                        : 1 - (1 - active) * Math.min(1, below.beyond(rate));
            }

            @Override
            public double mean() {
                return active * above.mean() + (1 - active) * below.mean();
            }
        };
    }
}
