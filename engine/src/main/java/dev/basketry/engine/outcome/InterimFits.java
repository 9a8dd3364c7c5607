package dev.basketry.engine.outcome;

/** The method, as a rule at a look sees it. */
public interface InterimFits {
    /** An array that starts with q for each slot of a canonical state. */
    double[] probabilities(int[] cells);

    /** Where the rule can lead under this method. It is worked out once. */
    PathTable paths();
}
