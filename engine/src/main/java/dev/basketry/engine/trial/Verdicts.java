package dev.basketry.engine.trial;

import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;
import java.util.function.DoubleSupplier;

/** Scores and cutoffs. A score folds all of a {@link Hypothesis}'s rule into one number, which passes if it is above the cutoff. */
public final class Verdicts {
    /** A score below every cutoff. */
    public static final double NEVER = -1;
    /** A score above every cutoff. */
    public static final double ALWAYS = 2;

    private Verdicts() {}

    /** Whether the verdict rests on the basket's q, which is then its score. */
    public static boolean restsOnFit(Status status, int patients) {
        return !status.isStopped() && patients > 0;
    }

    /** The score of any other basket: above every cutoff, or below. */
    public static double fixedScore(Status status) {
        return status == Status.EFFECTIVE ? ALWAYS : NEVER;
    }

    /** Whether a basket that is not promising is no-go. P(p &gt; p1) is worked out only where that rests on it. */
    public static boolean isNoGo(Study study, Status status, DoubleSupplier aboveTarget) {
        return status == Status.FUTILE
                || status == Status.TOXIC
                || aboveTarget.getAsDouble() < study.noGo().orElseThrow();
    }

    public static boolean isPromising(double score, double cutoff) {
        return score > cutoff;
    }

    /** A bit for each promising basket. */
    public static long promising(double[] scores, double[] cutoffs) {
        long promising = 0;
        for (int i = 0; i < cutoffs.length; i++) {
            promising |= isPromising(scores[i], cutoffs[i]) ? 1L << i : 0;
        }
        return promising;
    }
}
