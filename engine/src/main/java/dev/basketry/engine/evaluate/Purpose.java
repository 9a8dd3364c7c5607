package dev.basketry.engine.evaluate;

/** What is wanted of a method, which decides the fits that are worth keeping. */
public enum Purpose {
    /** Its cutoffs. */
    CALIBRATE,
    /** The same as for a search, but roughly: from the study's few trials, even where exact figures would be quick. */
    SCREEN,
    /** Its cutoffs and operating characteristics, as one of many points that will not be fitted again. */
    SEARCH,
    /** Its cutoffs and operating characteristics. */
    EVALUATE,
    /** Those, and then the verdicts of all outcomes. */
    PLAN
}
