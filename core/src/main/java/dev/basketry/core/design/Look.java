package dev.basketry.core.design;

/**
 * One interim analysis of one basket, with its boundaries.
 *
 * @param patients how many patients have been seen, at least 1
 * @param stopAtMost stop for futility with this many responses or fewer; -1 never stops
 * @param stopAtLeast stop for efficacy with this many responses or more; {@code patients + 1} never stops
 */
public record Look(int patients, int stopAtMost, int stopAtLeast) {
    /** Checks that the boundaries are in range and do not overlap. */
    public Look {
        if (patients < 1 || stopAtMost < -1 || stopAtMost >= stopAtLeast || stopAtLeast > patients + 1) {
            throw new IllegalArgumentException("A look at " + patients + " patients cannot stop with at most "
                    + stopAtMost + " and at least " + stopAtLeast + " responses");
        }
    }

    /** A look with no boundaries, for a plan whose rule decides. */
    public static Look at(int patients) {
        return futility(patients, -1);
    }

    /** A look that stops only for futility. */
    public static Look futility(int patients, int stopAtMost) {
        return new Look(patients, stopAtMost, patients + 1);
    }

    /** What the boundaries say of this many responses. */
    public Decision decide(int responses) {
        if (responses <= stopAtMost) {
            return Decision.STOP_FOR_FUTILITY;
        }
        return responses >= stopAtLeast ? Decision.STOP_FOR_EFFICACY : Decision.CONTINUE;
    }
}
