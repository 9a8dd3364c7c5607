package dev.basketry.core.powerprior;

import dev.basketry.core.Beta;

/**
 * One basket, as a {@link Similarity} sees it.
 *
 * @param patients its n, at least 1
 * @param responses its y
 * @param prior its prior
 */
public record BasketData(int patients, int responses, Beta prior) {
    /** Its n - y. */
    public int failures() {
        return patients - responses;
    }

    /** Its observed rate, y / n. */
    public double rate() {
        return (double) responses / patients;
    }

    /** Its posterior without borrowing. */
    public Beta posterior() {
        return prior.after(responses, failures());
    }
}
