package dev.basketry.designs.provider;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Design;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Looks;
import dev.basketry.core.design.Plan;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Stops a basket that has too few responses at a look, or enough, by boundaries that the user gives. */
public final class FutilityDesign implements Design {
    private static final Parameter<List<Integer>> STOP_AT_MOST = Parameter.integers(
                    "stop_at_most", "For each look, the most responses at which a basket stops; -1 never stops.")
            .atLeast(-1)
            .perBasket();
    private static final Parameter<List<Integer>> STOP_AT_LEAST = Parameter.integers(
                    "stop_at_least",
                    "For each look, the fewest responses at which a basket stops for efficacy, and is promising; -1 never stops.")
            .atLeast(-1)
            .orElse("none", (context, basket) -> List.of())
            .perBasket();

    private static final Descriptor DESCRIPTOR = Descriptor.of("futility", "Futility boundaries")
            .describedAs(
                    "At each look, a basket stops for futility if its own responses do not exceed a fixed boundary. Where a boundary for efficacy is given, it stops as promising if they reach that.")
            .with(Looks.PARAMETER, STOP_AT_MOST, STOP_AT_LEAST);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Plan plan(Context context) {
        return Looks.plan(context, basket -> looks(context, basket));
    }

    private static List<Look> looks(Context context, int basket) {
        List<Integer> given = context.get(Looks.PARAMETER, basket);
        List<Integer> boundaries = context.get(STOP_AT_MOST, basket);
        List<Integer> efficacy = context.get(STOP_AT_LEAST, basket);
        List<Problem> problems = new ArrayList<>();
        checkLength(STOP_AT_MOST, boundaries, given, problems);
        if (!efficacy.isEmpty()) {
            checkLength(STOP_AT_LEAST, efficacy, given, problems);
        }
        List<Integer> stopping =
                efficacy.stream().filter(boundary -> boundary >= 0).toList();
        if (!stopping.equals(stopping.stream().sorted().toList())) {
            problems.add(Problem.at(
                    STOP_AT_LEAST.name(),
                    efficacy + " falls, so a later look would ask for fewer responses than an earlier one",
                    "Give each look's boundary among all the patients so far."));
        }
        List<Integer> taken = List.of();
        try {
            taken = Looks.taken(context, basket);
        } catch (InvalidInputException e) {
            problems.addAll(e.problems());
        }
        List<Look> looks = new ArrayList<>();
        for (int k = 0; k < Math.min(taken.size(), boundaries.size()); k++) {
            int patients = taken.get(k);
            int least = k < efficacy.size() ? efficacy.get(k) : -1;
            if (boundaries.get(k) >= patients) {
                problems.add(Problem.at(
                        "stop_at_most",
                        "at most " + boundaries.get(k) + " responses in " + patients + " patients stops every basket",
                        "Give a boundary below " + patients + "."));
            } else if (least > patients) {
                problems.add(Problem.at(
                        STOP_AT_LEAST.name(),
                        least + " responses cannot occur in " + patients + " patients",
                        "Give at most " + patients + ", or -1 for no stop at that look."));
            } else if (least >= 0 && least <= boundaries.get(k) + 1) {
                problems.add(Problem.at(
                        STOP_AT_LEAST.name(),
                        "at " + patients + " patients, stops with at most " + boundaries.get(k) + " and at least "
                                + least + " responses let no basket go on",
                        "Give a boundary above " + (boundaries.get(k) + 1) + "."));
            } else {
                looks.add(new Look(patients, boundaries.get(k), least < 0 ? patients + 1 : least));
            }
        }
        InvalidInputException.throwIfAny(problems);
        return looks;
    }

    private static void checkLength(
            Parameter<?> parameter, List<Integer> boundaries, List<Integer> looks, List<Problem> problems) {
        if (boundaries.size() != looks.size()) {
            problems.add(Problem.at(
                    parameter.name(),
                    "its length is " + boundaries.size() + ", and that of looks is " + looks.size(),
                    "Give one boundary for each look."));
        }
    }
}
