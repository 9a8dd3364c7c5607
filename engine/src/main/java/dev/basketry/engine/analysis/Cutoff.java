package dev.basketry.engine.analysis;

import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Estimate;
import java.util.Optional;

/**
 * One basket's cutoff: it is promising when its q is strictly above this.
 *
 * @param value Q
 * @param attained the calibrated error at Q; empty if Q was typed
 * @param exact false if Q was calibrated on simulated trials
 */
public record Cutoff(double value, Optional<Estimate> attained, boolean exact) {
    static Cutoff of(Cutoffs cutoffs, int basket) {
        return new Cutoff(
                cutoffs.values().get(basket),
                cutoffs.calibrated() ? Optional.of(cutoffs.attained().get(basket)) : Optional.empty(),
                cutoffs.exact());
    }

    /** Whether a q passes. */
    public boolean isPassedBy(double probability) {
        return probability > value;
    }
}
