package dev.basketry.engine.analysis;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An {@link Analysis}, with what a review of the trial asks besides. Methods and baskets are numbered from 0, as the
 * analysis lists them. Only Basketry implements these types, and it may add methods to them.
 */
public interface TrialReview {
    /** The posteriors and the verdicts. */
    Analysis analysis();

    /** What is to be done in a basket; present while it is open in a planned trial. */
    Optional<NextStep> nextStep(int method, int basket);

    /** Present for a basket that has a verdict, in a study that sets {@code no_go}. */
    Optional<GoNoGo> decision(int method, int basket);

    /** Where sensitivity was asked for, and a complete basket's verdict rests on a posterior. */
    Optional<Assumptions> assumptions(int method, int basket);

    /** What is to be done in an open basket. */
    interface NextStep {
        /** In words, as in "enrol 3 more, up to the look at 10". */
        String instruction();

        /**
         * Whether responses that are pending can still change its look's decision. Once the basket is full and past its
         * looks, it is whether its verdict is still in doubt.
         */
        boolean pendingCanChange();
    }

    /** How far each assumption must move to flip a verdict, with the data, the cutoff and the others held fixed. */
    interface Assumptions {
        /** The null rate at which P(p &gt; p0) equals the cutoff. The prior stays as planned. */
        double nullRate();

        /**
         * The fewest imagined patients, to a tenth, whose addition to the basket's prior flips the verdict. They respond
         * at {@link #priorRate}. Empty if a few hundred do not, or the method does not read that prior.
         */
        OptionalDouble priorPatients();

        /** The null rate if the basket is promising, and else its target rate; empty if it has none. */
        OptionalDouble priorRate();

        /**
         * The patients borrowed at which the verdict flips, as all its weights grow or shrink in proportion, between 0
         * and a largest weight of 1. Empty if it never does, or the posterior is not a Beta with weights.
         */
        OptionalDouble patientsBorrowed();

        /** P(p &gt; p0) from the basket's own data and prior alone. */
        double withoutBorrowing();
    }
}
