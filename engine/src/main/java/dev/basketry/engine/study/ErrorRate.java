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
    FDR
}
