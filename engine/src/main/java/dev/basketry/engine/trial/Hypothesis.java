package dev.basketry.engine.trial;

import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * The claim that a cohort's rate is above its null rate, and the one rule of its verdict. A stop decides it; with no
 * patients or too few responses it fails; and otherwise it holds when q is strictly above the cutoff.
 *
 * @param cohort the place of the cohort whose data test it
 */
public record Hypothesis(int cohort, double nullRate, int minResponses) {
    public static Hypothesis of(Study study, int basket) {
        return new Hypothesis(
                basket,
                study.baskets().get(basket).nullRate(),
                study.minResponses().get(basket));
    }

    /** The score of each hypothesis in a trial that has ended, from the q of each cohort. */
    public static double[] scores(Study study, TrialState end, double[] q) {
        double[] scores = new double[q.length];
        Arrays.setAll(scores, i -> of(study, i).score(end, q[i]));
        return scores;
    }

    /** Whether the cohort has ended with too few responses for any q to count. */
    public boolean hasTooFew(Status status, int responses) {
        return status == Status.COMPLETE && responses < minResponses;
    }

    /** What {@link Verdicts} holds against the cutoff. The q is asked for only where the verdict rests on it. */
    public double score(Status status, int patients, int responses, DoubleSupplier q) {
        if (hasTooFew(status, responses)) {
            return Verdicts.NEVER;
        }
        return Verdicts.restsOnFit(status, patients) ? q.getAsDouble() : Verdicts.fixedScore(status);
    }

    public double score(TrialState end, double q) {
        return score(end.status(cohort), end.patients(cohort), end.responses(cohort), () -> q);
    }
}
