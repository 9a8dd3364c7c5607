package dev.basketry.engine.outcome;

/** The method, as a rule at a look sees it. */
public interface InterimFits {
    /** Each basket's q, when the baskets stand in these cells. */
    double[] probabilitiesByBasket(int[] cells);

    /** Where the rule can lead under this method. It is worked out once. */
    PathTable paths();
}
