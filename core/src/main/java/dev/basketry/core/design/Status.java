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
    EFFECTIVE,
    /** Stopped for toxicity, and never promising. */
    TOXIC;

    /** Whether the basket stopped at a look, for any reason. */
    public boolean isStopped() {
        return this != OPEN && this != COMPLETE;
    }
}
