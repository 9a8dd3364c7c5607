package dev.basketry.engine.analysis;

import dev.basketry.engine.result.Estimate;
import java.util.Optional;

/**
 * The protocol's cutoff in the design as it turned out: each complete basket at its actual size, each other one at its
 * planned size, and the planned looks.
 *
 * @param error the basket's chance of being called promising under the global null, at the protocol's cutoff
 * @param exact false if that comes from simulated trials
 * @param recalibrated the cutoff that the study's calibration gives at these sizes, if it has one
 */
public record ActualSizes(Estimate error, boolean exact, Optional<Cutoff> recalibrated) {}
