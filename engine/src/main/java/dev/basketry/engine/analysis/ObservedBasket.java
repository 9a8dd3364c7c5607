package dev.basketry.engine.analysis;

import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import java.util.Optional;

/**
 * One basket's data, beside its plan.
 *
 * @param name its name in the data
 * @param index its place among the study's baskets, from 0
 * @param patients its n
 * @param responses its y
 * @param status where it stands, as given or as worked out
 * @param row the data as they were given
 */
public record ObservedBasket(String name, int index, int patients, int responses, Status status, Observation row) {
    /** The observed rate, with its exact (Clopper-Pearson) interval; empty with no patients. */
    public Optional<RateEstimate> rate() {
        return patients == 0 ? Optional.empty() : Optional.of(RateEstimate.observed(responses, patients));
    }

    /** Its schedule as the trial stands: at its present size, or as planned if it has stopped. */
    public Schedule asItStands(Schedule planned) {
        return status.isStopped() && (patients > 0 || status == Status.TOXIC) ? planned : planned.resized(patients);
    }
}
