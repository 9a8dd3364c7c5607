package dev.basketry.engine.result;

/** How far a figure can be trusted. */
public sealed interface Precision {
    /** The precision of a sum over every outcome. */
    Precision EXACT = new Exact();

    /** The figure is a sum over every outcome. */
    record Exact() implements Precision {}

    /**
     * The figure is the highest that a search found, and a proof limits how much higher the truth can be.
     *
     * @param bound what the truth is proved never to exceed
     * @param found how far the figure itself can be trusted
     */
    record Bounded(double bound, Precision found) implements Precision {}

    /**
     * The figure comes from simulated trials.
     *
     * @param standardError its Monte Carlo standard error, given the cutoffs; 0 if no trial differed from another
     */
    record Simulated(double standardError) implements Precision {}
}
