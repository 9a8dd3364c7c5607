package dev.basketry.tasks.words;

import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a study's figures take for granted, for a protocol to state. */
public final class Assumptions {
    private Assumptions() {}

    public static List<String> of(Study study) {
        List<String> all = new ArrayList<>(
                List.of(
                        "Each patient either responds or does not. Patients are independent, and within a basket each has the same chance of responding, which does not drift during the trial. A patient who is enrolled and cannot be assessed counts as a non-responder.",
                        "There is no control arm. Each null rate is taken as known, with no uncertainty of its own.",
                        "Unless they are said to allow for the accrual, the figures are for baskets that reach their planned sizes or stop at a look."));
        if (study.plan().rule().isPresent()) {
            all.add(
                    "Those figures take the baskets to reach each look together. The rule at the looks may read other baskets, so unequal accrual can change the error and the power.");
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
        List<String> others = study.methods().stream()
                .filter(method -> !study.primary().equals(Optional.of(method)))
                .map(Candidate::label)
                .toList();
        return (others.isEmpty()
                        ? ""
                        : study.primary()
                                .map(primary -> "The primary analysis is " + primary.label()
                                        + ", and it alone decides. " + StudyWords.list(others)
                                        + (others.size() == 1
                                                ? " is a sensitivity analysis"
                                                : " are sensitivity analyses")
                                        + ", which the appendix sets out. ")
                                .orElse(
                                        "No primary method is named yet, so each method is set out as if it were the only one. "))
                + "For each basket, the final analysis gives the patients, the responses, the observed rate with its exact 95% interval, the verdict and the figure that it rests on."
                + (ScoreWords.anyPosterior(study.primary().map(List::of).orElse(study.methods()))
                        ? " It also gives the posterior mean of the response rate, with a 95% credible interval. That is not adjusted for early stopping or for selection."
                        : "")
                + (study.plan().looks() > 0 && study.plan().rule().isEmpty()
                        ? " An unbiased estimate and a stage-wise 95% interval, from the basket's own data, allow for its looks."
                        : "");
    }
}
