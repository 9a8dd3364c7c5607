package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The toxicities that a real trial has seen in one basket.
 *
 * @param count the patients who had one
 * @param patients all who were treated, whether or not their response counts
 * @param pending those of them of whom it is not known yet
 * @param amongFirst the toxicities among the first so many patients to enrol, where the data show them
 */
public record Toxicities(int count, int patients, int pending, IntFunction<Optional<Enrolment.Responses>> amongFirst) {
    /** Checks the counts. */
    public Toxicities {
        if (count < 0 || pending < 0 || count + pending > patients) {
            throw new InvalidInputException(Problem.of(
                    count + " toxicities" + (pending > 0 ? " and " + pending + " pending" : "") + " cannot occur in "
                            + patients + " patients",
                    "Count the patients who had a toxicity, and not the events."));
        }
    }

    /** Counts with no order of enrolment. */
    public static Toxicities of(int count, int patients, int pending) {
        return new Toxicities(count, patients, pending, look -> Optional.empty());
    }

    /** What is known of the toxicities among the first so many patients, as far as they have been enrolled. */
    Enrolment.Responses bounds(int look) {
        int later = Math.max(0, patients - look);
        return amongFirst
                .apply(look)
                .filter(any -> later > 0)
                .orElse(new Enrolment.Responses(
                        Math.max(0, count - later), Math.min(look, count + pending), later == 0));
    }
}
