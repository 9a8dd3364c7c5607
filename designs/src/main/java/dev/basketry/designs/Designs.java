package dev.basketry.designs;

import dev.basketry.core.design.DesignSpec;
import dev.basketry.designs.provider.FixedDesign;
import dev.basketry.designs.provider.FutilityDesign;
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
}
