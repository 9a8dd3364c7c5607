package org.example.plugin;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Design;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.InterimRule;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One look, at which a basket stops if it is far behind the best one. */
public final class DropTheLaggards implements Design {
    private static final Parameter<Integer> LOOK = Parameter.integer("look", "The patients in each basket at the look.")
            .atLeast(1)
            .orElse(10);
    private static final Parameter<Integer> BEHIND = Parameter.integer(
                    "behind", "Stop a basket that is this many responses behind.")
            .atLeast(1)
            .orElse(4);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("laggards", "Drop the laggards").with(LOOK, BEHIND);
    }

    @Override
    public Plan plan(Context context) {
        int look = context.get(LOOK);
        List<Schedule> schedules = new ArrayList<>();
        for (int i = 0; i < context.baskets().size(); i++) {
            if (look >= context.size(i)) {
                throw new InvalidInputException(
                        Problem.at("look", look + " is not below the size " + context.size(i), "Look earlier."));
            }
            schedules.add(new Schedule(context.size(i), List.of(Look.at(look))));
        }
        int behind = context.get(BEHIND);
        String words = "A basket stops if it has at least " + behind + " responses fewer than the best basket.";
        return Plan.of(schedules).withRule(new Rule(behind), words);
    }

    private record Rule(int behind) implements InterimRule {
        @Override
        public Decision decide(Interim trial, int basket) {
            int best = IntStream.range(0, trial.data().baskets())
                    .map(trial.data()::responses)
                    .max()
                    .orElseThrow();
            return best - trial.data().responses(basket) >= behind ? Decision.STOP_FOR_FUTILITY : Decision.CONTINUE;
        }

        @Override
        public boolean orderMatters() {
            return false;
        }
    }
}
