package dev.basketry.engine.outcome;

import java.util.List;

/** How each basket goes from one look to the next. Its state is its cell, together with anything else that its future needs. */
interface PathSteps {
    /** A state that a basket can reach, with the weight of the way there. */
    record Step(int state, double weight) {}

    /** The baskets whose steps and rule are alike. */
    Symmetry symmetry();

    /** How many states share one cell. A state is its cell times this, plus the rest. */
    int statesOfACell(int basket);

    /** The steps of an open basket on its way to a look. */
    List<Step> from(int basket, int state, int look);

    /** The cell that stands for this one once a look has been held. */
    default int after(int basket, int cell, int look) {
        return cell;
    }

    /** Paths that weigh less than this are dropped. */
    default double negligible() {
        return 0;
    }
}
