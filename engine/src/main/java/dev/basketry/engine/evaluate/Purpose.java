package dev.basketry.engine.evaluate;

/** What is wanted of a method, which decides the fits that are worth keeping. */
public enum Purpose {
    /** Its cutoffs. */
    CALIBRATE,
    /** Its cutoffs and operating characteristics, as one of many points that will not be fitted again. */
    SEARCH,
    /** Its cutoffs and operating characteristics. */
    EVALUATE,
    /** Those, and then the verdicts of all outcomes. */
    PLAN
}
