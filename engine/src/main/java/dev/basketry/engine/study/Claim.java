package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;

/**
 * A tumour-agnostic claim. It is met when P(a new basket's rate &gt; rate) is above the probability.
 *
 * @param rate the response rate that a tumour type which was not studied must exceed, in (0, 1)
 * @param probability what the chance of that must exceed, in (0, 1)
 */
public record Claim(double rate, double probability) {
    /** Checks the ranges. */
    public Claim {
        if (!(rate > 0 && rate < 1 && probability > 0 && probability < 1)) {
            throw new InvalidInputException(Problem.at(
                    "claim",
                    "the rate " + rate + " with the probability " + probability + " is out of range",
                    "Give numbers above 0 and below 1."));
        }
    }

    /** Whether so high a chance of that rate meets it. */
    public boolean isMetBy(double chance) {
        return chance > probability;
    }
}
