package dev.basketry.engine.analysis;

import dev.basketry.engine.result.Estimate;
import java.util.Optional;

/**
 * What the design says of a basket that is still open.
 *
 * @param action what to do now
 * @param advice that in words, as in "continue: the look was passed"
 * @param rule the rule that applied, in words
 * @param predictive the chance that it ends promising, through the looks still to come, if each open basket's rate is
 *     drawn independently from its present posterior under the method, or from its own Beta posterior
 *     if the method has none; empty with no cutoff
 * @param nextStep what is to be done, as in "enrol 3 more, up to the look at 10"
 * @param pendingCanChange whether pending responses can still change its look's decision or, once it is full, its verdict
 */
public record Monitoring(
        Action action,
        String advice,
        String rule,
        Optional<Estimate> predictive,
        String nextStep,
        boolean pendingCanChange) {
    /** False if the predictive chance comes from simulated trials. */
    public boolean exact() {
        return predictive.map(Estimate::isExact).orElse(true);
    }
    /** What to do with an open basket. */
    public enum Action {
        /** It has reached a look, which stops it as not promising. */
        STOP_FOR_FUTILITY,
        /** It has reached a look, which stops it as promising. */
        STOP_FOR_EFFICACY,
        /** It stands at a look, which lets it go on. */
        CONTINUE,
        /** It stands at no look, or its look waits for pending responses. */
        NOT_YET_DUE,
        /** It is past a look, and its data do not show what the look decides. */
        LOOK_PASSED,
        /** Its toxicities have reached a boundary, which stops it as not promising. */
        STOP_FOR_TOXICITY
    }
}
