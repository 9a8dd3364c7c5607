package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Beta;

/** A Beta prior cut to one side of the null rate, after the data. */
final class BetaSide implements Sides.Side {
    private final Beta uncut;
    private final boolean upper;
    private final double logShare;
    private final double logLikelihood;
    private final double mean;

    BetaSide(Beta prior, int responses, int failures, double nullRate, boolean upper) {
        this.upper = upper;
        uncut = prior.after(responses, failures);
        logShare = Logs.betaTail(uncut, nullRate, upper);
        logLikelihood = logShare - Logs.betaTail(prior, nullRate, upper);
        mean = uncut.mean() * Math.exp(Logs.betaTail(uncut.after(1, 0), nullRate, upper) - logShare);
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double beyond(double rate) {
        return Math.exp(Logs.betaTail(uncut, rate, upper) - logShare);
    }
}
