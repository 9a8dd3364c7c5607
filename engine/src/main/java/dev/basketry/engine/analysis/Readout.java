package dev.basketry.engine.analysis;

/** Whether a trial is over. It settles the baskets that have no status, and is never guessed. */
public enum Readout {
    /** Not said: a basket that is short of its size, or has an empty response, needs a status. */
    UNSTATED,
    /** The trial goes on: such a basket is open. */
    INTERIM,
    /** The trial is over: such a basket is complete. */
    FINAL
}
