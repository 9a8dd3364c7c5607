package dev.basketry.engine.work;

import dev.basketry.core.Warning;
import dev.basketry.engine.result.Comparison;

/** Hears how a run is going, on the thread that called the engine. */
public interface Progress {
    /** Hears nothing. */
    Progress NONE = new Progress() {};

    /**
     * A stage has done this share of its work: 0 as it starts, and exactly 1 only once all of it is done.
     *
     * @param later the work that is known to follow the stage, as a multiple of the stage's own
     */
    default void advanced(String stage, double share, double later) {}

    /** Advice that is worth reading before a long run ends. */
    default void notice(Warning advice) {}

    /** Some methods of a comparison have figures, which more trials may still refine. It has no ceilings or assurances yet. */
    default void finished(Comparison soFar) {}
}
