package dev.basketry.methods.mcmc.model;

import dev.basketry.core.Counts;
import dev.basketry.core.math.Logit;
import org.jspecify.annotations.Nullable;

/**
 * A basket with data, as it enters one hierarchical fit.
 *
 * @param kind the index of the hierarchy's first basket prior that equals this one
 * @param basketPrior what is known of the basket before any data
 * @param patients n; 0 only for a tumour type that is predicted
 * @param responses y
 * @param similarity in hundredths; it multiplies the precision of the member's theta about mu
 */
public record Member(int kind, BasketPrior basketPrior, int patients, int responses, int similarity) {
    /** The similarity of a full member. */
    public static final int FULL = 100;

    private static final int COUNT_BITS = Integer.SIZE - Integer.numberOfLeadingZeros(Counts.MAX_PATIENTS);

    // Written out here and in the keys that every fit looks up: the ones that a record is given are slow to compile.
    @SuppressWarnings("ReferenceEquality")
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Member that
                && code() == that.code()
                && (basketPrior == that.basketPrior || basketPrior.equals(that.basketPrior));
    }

    @Override
    public int hashCode() {
        return (int) ((code() * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }

    public Member withSimilarity(int hundredths) {
        return new Member(kind, basketPrior, patients, responses, hundredths);
    }

    /** A number that tells the members of one hierarchy apart, and orders them. */
    public long code() {
        return (((long) kind * (FULL + 1) + similarity) << COUNT_BITS | patients) << COUNT_BITS | responses;
    }

    /** The member's standard deviation about mu, in units of sigma. */
    public double looseness() {
        return Math.sqrt((double) FULL / similarity);
    }

    /** The Fisher information on theta at the observed rate: 0 where none or all respond. */
    public double information() {
        return (double) responses * (patients - responses) / Math.max(1, patients);
    }

    /** A finite estimate of theta. */
    public double estimate() {
        return Math.log((responses + 0.5) / (patients - responses + 0.5)) - basketPrior.offset();
    }

    /** The binomial log likelihood y log p + (n - y) log(1 - p). */
    public double logLikelihood(double theta) {
        double logOdds = theta + basketPrior.offset();
        double size = Math.abs(logOdds);
        return (responses - 0.5 * patients) * logOdds - 0.5 * patients * size - patients * Logistic.excess(size);
    }

    /** The least upper bound of {@link #logLikelihood}. */
    public double highestLogLikelihood() {
        return information() == 0 ? 0 : logLikelihood(Logit.of((double) responses / patients) - basketPrior.offset());
    }

    /** The response rate at theta. */
    public double rate(double theta) {
        return Logistic.rate(theta + basketPrior.offset());
    }
}
