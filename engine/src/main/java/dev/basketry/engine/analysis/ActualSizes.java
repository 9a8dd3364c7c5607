package dev.basketry.engine.analysis;

import dev.basketry.engine.result.Estimate;
import java.util.Optional;

/**
 * The protocol's cutoff in the design as it stands: each complete or open basket at its present size, each stopped one at
 * its planned size, and the planned looks.
 *
 * @param planned the protocol's cutoff
 * @param error the basket's chance of being called promising under the global null, at that cutoff
 * @param recalibrated the cutoff that the study's calibration gives at these sizes, if it has one
 */
public record ActualSizes(Cutoff planned, Estimate error, Optional<Cutoff> recalibrated) {
    /** False if the error comes from simulated trials. */
    public boolean exact() {
        return error.isExact();
    }
}
