package dev.basketry.engine.study;

/** Where the outcomes of a trial come from. */
public enum EngineKind {
    /** Exact where fits are deterministic and the work is up to about a minute on one core; else simulation. */
    AUTO,
    /** Every outcome, with its probability. */
    EXACT,
    /** Random trials, with standard errors. */
    SIMULATION
}
