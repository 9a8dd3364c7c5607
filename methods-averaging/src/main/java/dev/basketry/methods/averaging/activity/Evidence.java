package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Posterior;

/** What one basket's own data say about whether it is active. */
interface Evidence {
    /** The log of the data's probability if the basket is active, over that if it is not. */
    double logBayesFactor();

    /** The posterior of its response rate, once all baskets have settled the probability that it is active. */
    Posterior posterior(double active);
}
