package dev.basketry.tasks.words;

import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.List;

/** What a study's figures take for granted, for a protocol to state. */
public final class Assumptions {
    private Assumptions() {}

    public static List<String> of(Study study) {
        List<String> all = new ArrayList<>(
                List.of(
                        "Each patient either responds or does not. Patients are independent, and within a basket each has the same chance of responding, which does not drift during the trial. A patient who is enrolled and cannot be assessed counts as a non-responder.",
                        "There is no control arm. Each null rate is taken as known, with no uncertainty of its own.",
                        "Every basket that does not stop early reaches its planned size, and the final analysis is held once, when all baskets have ended. If the sizes reached differ, the analysis works the type I error out again, and raises a calibrated cutoff if it must."));
        if (study.plan().looks() > 0) {
            all.add(
                    "Baskets reach each interim look together, and a look knows the response of every patient so far: none is enrolled while it waits. "
                            + (study.plan().rule().isPresent()
                                    ? "The rule at the looks may read other baskets, so unequal accrual can change the error and the power."
                                    : "Each basket stops on its own responses alone, so the order in which baskets arrive changes no verdict.")
                            + " Stops are binding: the error is held only if they are obeyed.");
        }
        if (study.toxicity().isPresent()) {
            all.add(
                    "Each patient either has a toxicity or does not, and that is known when the response is. The protocol must define a toxicity.");
        }
        if (!study.external().isEmpty()) {
            all.add(
                    "The external patients were chosen, treated and assessed as the trial's will be. If they were not, borrowing from them biases the estimates.");
        }
        if (study.claim().isPresent()) {
            all.add(
                    "The claim takes the baskets as a random sample of tumour types. Types that were chosen for their promise flatter it.");
        }
        if (study.accrual().isPresent()) {
            all.add(
                    "The chapter \"Calendar time\" states the accrual. Its figures follow patients as they arrive, and do not assume that baskets fill or keep in step.");
        }
        if (study.calibration()
                        .filter(calibration ->
                                calibration.error() == ErrorRate.BWER || calibration.error() == ErrorRate.FPR)
                        .isPresent()
                && study.baskets().size() > 1) {
            all.add(
                    "No allowance is made for testing several baskets. The chance of at least one false positive is reported, and is not controlled.");
        }
        return all;
    }

    /** What the final analysis will give. */
    public static String reporting(Study study) {
        return "For each basket, the final analysis gives the patients enrolled, the responses, the observed rate, the verdict and the figure that it rests on."
                + (ScoreWords.anyPosterior(study.methods())
                        ? " The response rate is estimated by its posterior mean, with a 95% credible interval. Those estimates are not adjusted for early stopping or for selection."
                        : "")
                + (study.methods().size() > 1
                        ? " Each method below is set out as if it were the only one. The protocol must name one as primary."
                        : "");
    }
}
