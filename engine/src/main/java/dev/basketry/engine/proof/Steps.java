package dev.basketry.engine.proof;

import dev.basketry.core.Cancellation;

/** The work that a proof may still do. It is counted in steps, never by the clock, so a bound is the same on any machine. */
final class Steps {
    /** A proof has met its limit, and settles for the bound that it has. */
    static final class Spent extends Exception {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    private static final double MOST_HELD = 16e6;

    private final double scale;
    private double steps;

    Steps(double steps) {
        this(steps, 0);
    }

    /** Every limit grows in step with a table of verdicts that is past the usual reach. */
    Steps(double steps, int dataSets) {
        // The margin is for a basket with more coefficients than endings, as where its stops are merged.
        scale = dataSets > ProofLimits.USUAL ? 1.5 * dataSets / ProofLimits.USUAL : 1;
        this.steps = scale * steps;
    }

    /** The most coefficients in all open boxes. */
    double mostHeld() {
        return scale * MOST_HELD;
    }

    /** Takes the steps that make a table of this size. */
    void spend(double more, double table) throws Spent {
        Cancellation.check();
        if (more > steps || table > scale * ProofLimits.USUAL) {
            throw new Spent();
        }
        steps -= more;
    }
}
