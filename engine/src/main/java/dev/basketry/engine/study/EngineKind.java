package dev.basketry.engine.study;

/** Where the outcomes of a trial come from. */
public enum EngineKind {
    /** Exact where that is the quicker way or takes a few seconds; else simulated to a precision. */
    AUTO,
    /** Every outcome, with its probability. */
    EXACT,
    /** Random trials, with standard errors. */
    SIMULATION
}
