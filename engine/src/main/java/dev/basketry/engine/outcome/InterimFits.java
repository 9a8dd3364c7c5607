package dev.basketry.engine.outcome;

import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Truth;

/** The method, for outcomes that depend on it because a rule decides at the looks. */
public interface InterimFits {
    /** The design, with this method's fits at its looks. */
    TrialWalk walk();

    /** Where the rule can lead under this method. It is worked out once. */
    PathTable paths();

    /** The same in one scenario, where toxicity can stop a basket. */
    PathTable paths(Truth scenario);
}
