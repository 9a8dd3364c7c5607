package dev.basketry.engine.analysis;

import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.trial.Verdicts;
import java.util.Optional;

/**
 * One basket's cutoff: it is promising when its q is strictly above this.
 *
 * @param value Q
 * @param attained the calibrated error at Q; empty if Q was typed
 */
public record Cutoff(double value, Optional<Estimate> attained) {
    /** False if Q was calibrated on simulated trials. */
    public boolean exact() {
        return attained.map(Estimate::isExact).orElse(true);
    }

    /** Whether a q passes. */
    public boolean isPassedBy(double probability) {
        return Verdicts.isPromising(probability, value);
    }
}
