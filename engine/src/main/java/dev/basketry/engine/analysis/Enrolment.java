package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What the data say of a basket's patients, beyond its counts.
 *
 * @param pending patients who are enrolled and not yet assessed, and so not in its n
 * @param blank patients in its n whose response is missing, and may be pending
 * @param amongFirst the responses among the first so many patients to enrol, where the data show them
 * @param trialAt every basket's counts, in the data's order, on the day that those patients had all been assessed
 */
public record Enrolment(
        int pending, int blank, IntFunction<Optional<Responses>> amongFirst, IntFunction<Optional<Counts>> trialAt) {
    /** For a basket of which only the counts are known. */
    public static final Enrolment NONE =
            new Enrolment(0, 0, patients -> Optional.empty(), patients -> Optional.empty());

    /**
     * Bounds on a count of responses.
     *
     * @param inOrder whether it is known which patients these are, so that the gap is just the pending ones
     */
    public record Responses(int fewest, int most, boolean inOrder) {}
}
