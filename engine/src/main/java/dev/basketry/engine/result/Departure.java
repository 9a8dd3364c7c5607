package dev.basketry.engine.result;

import java.util.List;
import java.util.Optional;

/**
 * One method at its protocol's cutoffs and boundaries, when one thing is not as planned. Baskets count as null or active
 * as they do in the plan.
 *
 * @param change what differs, in words
 * @param nullErrors the chance that each basket is called promising when all are null
 * @param bwerMax the highest type I error in the study's scenarios; empty if they have no null basket
 * @param tprAvg the mean power in the study's scenarios; empty if they have no active basket
 */
public record Departure(
        String change, List<Estimate> nullErrors, Optional<Estimate> bwerMax, Optional<Estimate> tprAvg) {
    /** Copies the list. */
    public Departure {
        nullErrors = List.copyOf(nullErrors);
    }

    /** False if the figures come from simulated trials. */
    public boolean exact() {
        return nullErrors.get(0).isExact();
    }
}
