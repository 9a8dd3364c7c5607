package dev.basketry.engine.result;

import java.util.List;

/**
 * A method's cutoffs: a basket is promising when its q is strictly above its own.
 *
 * @param values Q for each basket
 * @param attained for each basket, the calibrated error at Q, in the scenario where it is highest; empty if Q was typed
 * @param oneStepLower the same error one step of the grid below Q, or at 0; empty if Q was typed
 */
public record Cutoffs(List<Double> values, List<Estimate> attained, List<Estimate> oneStepLower) {
    /** Copies the lists. */
    public Cutoffs {
        values = List.copyOf(values);
        attained = List.copyOf(attained);
        oneStepLower = List.copyOf(oneStepLower);
    }

    /** Cutoffs that the user gave. */
    public static Cutoffs typed(List<Double> values) {
        return new Cutoffs(values, List.of(), List.of());
    }

    /** Whether the engine chose them. */
    public boolean calibrated() {
        return !attained.isEmpty();
    }

    /** False if they were calibrated on simulated trials. */
    public boolean exact() {
        return attained.stream().allMatch(Estimate::isExact);
    }
}
