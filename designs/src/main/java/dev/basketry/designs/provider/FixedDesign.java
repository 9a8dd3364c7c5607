package dev.basketry.designs.provider;

import dev.basketry.core.design.Design;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import java.util.List;
import java.util.stream.IntStream;

/** One analysis, at the end. */
public final class FixedDesign implements Design {
    private static final Descriptor DESCRIPTOR = Descriptor.of("fixed", "Fixed size")
            .describedAs("Every basket enrols to its full size, and there is one analysis, at the end.");

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Plan plan(Context context) {
        return Plan.of(IntStream.range(0, context.baskets().size())
                .mapToObj(i -> new Schedule(context.size(i), List.of()))
                .toList());
    }
}
