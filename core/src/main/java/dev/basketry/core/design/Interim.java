package dev.basketry.core.design;

import dev.basketry.core.Counts;

/** The whole trial at one look. Every basket has enrolled up to its look of that index, its size, or its stop. */
public interface Interim {
    /** Which look this is, counted from 0. */
    int look();

    /** All data so far, of stopped baskets too. */
    Counts data();

    /** Where a basket stood before the decisions of this look. */
    Status status(int basket);

    /** An open basket's q = P(p &gt; p0), from the study's method. The method is fitted on the first call. */
    double probability(int basket);
}
