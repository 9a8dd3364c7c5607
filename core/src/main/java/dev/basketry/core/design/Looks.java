package dev.basketry.core.design;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The {@code looks} parameter that designs share, and the rule that a look must come before a basket's size. */
public final class Looks {
    /** Put it in the descriptor of a design that uses this class. */
    public static final Parameter<List<Integer>> PARAMETER = Parameter.integers(
                    "looks", "The numbers of patients after which a basket is looked at, rising.")
            .atLeast(1)
            .atMost(Counts.MAX_PATIENTS)
            .perBasket();

    private Looks() {}

    /** The looks that a basket takes: those before its size. */
    public static List<Integer> taken(Context context, int basket) {
        List<Integer> looks = context.get(PARAMETER, basket);
        for (int k = 1; k < looks.size(); k++) {
            if (looks.get(k) <= looks.get(k - 1)) {
                throw new InvalidInputException(Problem.at(
                        "looks",
                        looks + " does not rise",
                        "List the looks in order, each once. For looks that differ by basket, give a list of lists."));
            }
        }
        int size = context.size(basket);
        return looks.stream().filter(look -> look < size).toList();
    }

    /** A plan from each basket's looks, with a note of those that were skipped. */
    public static Plan plan(Context context, IntFunction<List<Look>> looksOfBasket) {
        List<Schedule> schedules = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Map<String, List<String>> skipped = new LinkedHashMap<>();
        for (int i = 0; i < context.baskets().size(); i++) {
            int size = context.size(i);
            try {
                schedules.add(new Schedule(size, looksOfBasket.apply(i)));
            } catch (InvalidInputException e) {
                String basket = context.baskets().get(i).name();
                e.problems().forEach(problem -> problem.addTo(problems, basket));
            }
            for (int look : context.get(PARAMETER, i)) {
                if (look >= size) {
                    skipped.computeIfAbsent(
                                    "The look at " + look + " patients is skipped for ", note -> new ArrayList<>())
                            .add(context.baskets().get(i).name());
                }
            }
        }
        InvalidInputException.throwIfAny(problems);
        return Plan.of(schedules)
                .withNotes(skipped.entrySet().stream()
                        .map(note -> note.getKey() + String.join(", ", note.getValue())
                                + ": a look must come before the end.")
                        .toList());
    }
}
