package dev.basketry.engine.study;

/** The error that calibration holds at alpha. V and R count the false and all promising baskets of one trial. */
public enum ErrorRate {
    /** Each null basket's chance of being called promising. Each basket gets its own cutoff. */
    BWER,
    /** The mean of those chances over the null baskets. */
    FPR,
    /** P(V &gt; 0). */
    FWER,
    /** E[V / max(R, 1)]. */
    FDR;

    /** One trial's part in this error, from its V and R. Under BWER and FPR it is still to be divided among the null baskets. */
    public double inTrial(int falsePositives, int positives) {
        return switch (this) {
            case BWER, FPR -> falsePositives;
            case FWER -> Math.min(1, falsePositives);
            case FDR -> (double) falsePositives / Math.max(1, positives);
        };
    }

    /** Whether it is an error of the whole trial, and not a mean over baskets. */
    public boolean isFamilyWise() {
        return this == FWER || this == FDR;
    }
}
