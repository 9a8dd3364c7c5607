package dev.basketry.designs.provider;

import dev.basketry.core.design.Design;
import dev.basketry.core.design.Plan;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import java.util.List;
import java.util.stream.IntStream;

/** Simon's two-stage design, which chooses each basket's look, boundary and size. */
public final class SimonTwoStageDesign implements Design {
    private static final Parameter<Double> POWER = Parameter.number(
                    "power", "The power that a basket analysed alone must reach at its target rate.")
            .above(0)
            .below(1)
            .orElse(0.8);
    private static final Parameter<String> TYPE = Parameter.choice(
                    "type",
                    "Optimal has the least expected size under the null rate; minimax has the least full size.",
                    "optimal",
                    "minimax")
            .orElse("optimal");
    private static final Parameter<Integer> MAX_SIZE = Parameter.integer("max_size", "The largest size to search.")
            .atLeast(2)
            .atMost(500)
            .orElse(100);
    private static final Descriptor DESCRIPTOR = Descriptor.of("simon-two-stage", "Simon's two-stage design")
            .describedAs(
                    "Each basket has one look, and stops there for futility if its own responses do not exceed a boundary. The look, the boundary and the size are those of Simon's design for a basket analysed alone. The cutoff makes the final decision.")
            .citing("Simon (1989). Optimal two-stage designs for phase II clinical trials. Controlled Clinical Trials.")
            .with(Targets.ALPHA, POWER, TYPE, MAX_SIZE);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Plan plan(Context context) {
        Plan plan = Plan.of(IntStream.range(0, context.baskets().size())
                .mapToObj(i -> context.memo()
                        .get(new SimonSearch(
                                context.baskets().get(i).nullRate(),
                                context.targetRate(i),
                                context.get(Targets.ALPHA),
                                context.get(POWER),
                                context.get(TYPE).equals("minimax"),
                                context.get(MAX_SIZE))))
                .toList());
        boolean overruled = !context.sizes().isEmpty() && !context.sizes().equals(plan.sizes());
        return overruled
                ? plan.withNotes(List.of("The study's size is not used: Simon's design chooses " + plan.sizes() + "."))
                : plan;
    }
}
