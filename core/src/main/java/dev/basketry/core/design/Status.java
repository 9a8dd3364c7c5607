package dev.basketry.core.design;

/** Where a basket stands. */
public enum Status {
    /** Still enrolling. */
    OPEN,
    /** At its full size, so the final analysis decides. */
    COMPLETE,
    /** Stopped for futility, and never promising. */
    FUTILE,
    /** Stopped for efficacy, and always promising. */
    EFFECTIVE;

    /** Whether the basket stopped early, for either reason. */
    public boolean isStopped() {
        return this == FUTILE || this == EFFECTIVE;
    }
}
