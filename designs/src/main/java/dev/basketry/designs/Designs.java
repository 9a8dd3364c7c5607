package dev.basketry.designs;

import dev.basketry.core.design.DesignSpec;
import dev.basketry.designs.predictive.PredictiveDesign;
import dev.basketry.designs.provider.Bop2Design;
import dev.basketry.designs.provider.FixedDesign;
import dev.basketry.designs.provider.FutilityDesign;
import dev.basketry.designs.provider.PosteriorDesign;
import dev.basketry.designs.provider.SimonTwoStageDesign;
import java.util.List;
import java.util.Map;

/** The built-in designs, for programs that run the engine. */
public final class Designs {
    private Designs() {}

    /** One analysis, at the end. */
    public static DesignSpec fixed() {
        return DesignSpec.of(new FixedDesign(), Map.of());
    }

    /** Stops a basket that has at most {@code stopAtMost[k]} responses in its first {@code looks[k]} patients. */
    public static DesignSpec futility(List<Integer> looks, List<Integer> stopAtMost) {
        return DesignSpec.of(new FutilityDesign(), Map.of("looks", looks, "stop_at_most", stopAtMost));
    }

    /** The same, and stops it as promising with at least {@code stopAtLeast[k]}. In either list, -1 never stops. */
    public static DesignSpec futility(List<Integer> looks, List<Integer> stopAtMost, List<Integer> stopAtLeast) {
        return DesignSpec.of(
                new FutilityDesign(), Map.of("looks", looks, "stop_at_most", stopAtMost, "stop_at_least", stopAtLeast));
    }

    /** BOP2 boundaries at these looks, at the calibration's alpha. */
    public static DesignSpec bop2(List<Integer> looks) {
        return DesignSpec.of(new Bop2Design(), Map.of("looks", looks));
    }

    /** Simon's optimal two-stage design, of up to 100 patients. It chooses the sizes. */
    public static DesignSpec simonOptimal(double alpha, double power) {
        return DesignSpec.of(new SimonTwoStageDesign(), Map.of("alpha", alpha, "power", power));
    }

    /** Simon's minimax two-stage design, of up to 100 patients. It chooses the sizes. */
    public static DesignSpec simonMinimax(double alpha, double power) {
        return DesignSpec.of(new SimonTwoStageDesign(), Map.of("alpha", alpha, "power", power, "type", "minimax"));
    }

    /** Fits the method at each look, and stops a basket whose q is below {@code futility} or above {@code efficacy}. */
    public static DesignSpec posterior(List<Integer> looks, double futility, double efficacy) {
        return DesignSpec.of(new PosteriorDesign(), Map.of("looks", looks, "futility", futility, "efficacy", efficacy));
    }

    /** Stops a basket whose predictive probability of a final q above {@code threshold} is below {@code futility} or above {@code efficacy}. */
    public static DesignSpec predictive(List<Integer> looks, double threshold, double futility, double efficacy) {
        return DesignSpec.of(
                new PredictiveDesign(),
                Map.of("looks", looks, "threshold", threshold, "futility", futility, "efficacy", efficacy));
    }
}
