package dev.basketry.engine.trial;

import dev.basketry.core.design.Status;
import dev.basketry.engine.analysis.GoNoGo;
import dev.basketry.engine.study.Study;
import java.util.function.DoubleSupplier;

/**
 * The one rule of a verdict. A basket that stopped has its verdict from the stop, one with no patients is never
 * promising, and any other is when its q is strictly above its cutoff and it has the study's least number of responses. A
 * score folds all that into one number.
 */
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

    public static double score(Status status, int patients, double probability) {
        return restsOnFit(status, patients) ? probability : fixedScore(status);
    }

    /** Whether a basket has ended with too few responses to be promising, so that its score is {@link #NEVER} whatever its q. */
    public static boolean hasTooFew(Study study, int basket, Status status, int responses) {
        return status == Status.COMPLETE && responses < study.minResponses().get(basket);
    }

    /** The score of a basket in a trial that has ended, by all of the rule. */
    public static double score(Study study, TrialState end, int basket, double probability) {
        return hasTooFew(study, basket, end.status(basket), end.responses(basket))
                ? NEVER
                : score(end.status(basket), end.patients(basket), probability);
    }

    /** For a study that asks for it. P(p &gt; p1) is worked out only where the decision rests on it. */
    public static GoNoGo decision(Study study, boolean promising, Status status, DoubleSupplier aboveTarget) {
        if (promising) {
            return GoNoGo.GO;
        }
        return status == Status.FUTILE
                        || aboveTarget.getAsDouble() < study.noGo().orElseThrow()
                ? GoNoGo.NO_GO
                : GoNoGo.CONSIDER;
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
