package dev.basketry.engine.outcome;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.trial.Truth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The terms that a {@link VerdictFold} keeps. A kind is a class of baskets at one true rate. A composition says, for the
 * slots from some depth on, how many of each kind are promising and how many are not. Only those that a scenario can
 * complete are listed, once for all scenarios.
 */
final class Compositions {
    static final long USUAL_BYTES = 1 << 18;
    private static final int MOST_SHAPES = 256;
    private static final int MOST_COMPOSITIONS = 20_000;
    private static final double MOST_WORK_TO_LIST = 5e6;

    /** The compositions of the slots from one depth on, given how many are promising in each class. */
    static final class Shape {
        private final Map<List<Integer>, Integer> places = new LinkedHashMap<>();
        /** The way to the slot before, if that is not promising and if it is. */
        final Step[] steps = new Step[2];

        int size() {
            return places.size();
        }
    }

    /** Term k takes composition {@code from[k]} to {@code to[k]} of the target, with a kind's chance of each cell. */
    static final class Step {
        final Shape target;
        final int[] from;
        final int[] to;
        final double[][] chances;

        private Step(Shape target, int terms) {
            this.target = target;
            from = new int[terms];
            to = new int[terms];
            chances = new double[terms][];
        }
    }

    /** A whole trial's composition as an outcome of a scenario, with the orderings of baskets that share a kind. */
    record Outcome(int place, int scenario, long promisingBaskets, double orderings) {}

    private record Kind(int leader, Cohort cohort) {}

    private final Symmetry symmetry;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<double[]> chances = new ArrayList<>();
    private final int[][] kindOf; // by scenario and basket
    private final int[][] counts; // by scenario and kind
    private final Shape empty = new Shape();
    private final int[] widest;
    private final Map<Shape, List<Outcome>> outcomes = new HashMap<>();

    Compositions(Space space, List<Truth> scenarios, List<Pruning> prunings) {
        symmetry = space.symmetry();
        int baskets = space.baskets();
        kindOf = new int[scenarios.size()][baskets];
        for (int s = 0; s < kindOf.length; s++) {
            for (int i = 0; i < baskets; i++) {
                Kind kind =
                        new Kind(symmetry.leader(i), scenarios.get(s).cohorts().get(i));
                if (!kinds.contains(kind)) {
                    kinds.add(kind);
                    chances.add(prunings.get(s).probabilities(i));
                }
                kindOf[s][i] = kinds.indexOf(kind);
            }
        }
        counts = new int[kindOf.length][kinds.size()];
        for (int s = 0; s < kindOf.length; s++) {
            for (int kind : kindOf[s]) {
                counts[s][kind]++;
            }
        }
        widest = new int[baskets];
        empty.places.put(Collections.nCopies(2 * kinds.size(), 0), 0);
        Map<List<Integer>, Shape> shapes = Map.of(Collections.nCopies(baskets, 0), empty);
        for (int slot = baskets - 1; slot >= 0; slot--) {
            shapes = withSlot(shapes, slot);
            for (Shape shape : shapes.values()) {
                widest[slot] = Math.max(widest[slot], shape.size());
            }
        }
        shapes.values().forEach(shape -> outcomes.put(shape, outcomesOf(shape)));
    }

    /** Whether there would be few enough to list. */
    static boolean areFew(Space space, List<Truth> scenarios, List<Pruning> prunings) {
        Symmetry symmetry = space.symmetry();
        // A multiset over two cells counts the promising of a class; over three, those and the unpromising so far.
        double compositions = prunings.stream()
                .mapToDouble(pruning -> pruning.folded().dataSets(basket -> 3))
                .sum();
        double kinds = (double) scenarios.stream()
                .flatMap(scenario -> IntStream.range(0, space.baskets())
                        .mapToObj(i ->
                                new Kind(symmetry.leader(i), scenario.cohorts().get(i))))
                .distinct()
                .count();
        return symmetry.dataSets(basket -> 2) <= MOST_SHAPES
                && compositions <= MOST_COMPOSITIONS
                && compositions * kinds * kinds <= MOST_WORK_TO_LIST;
    }

    /** Shapes go by their count of promising slots in each class. */
    private Map<List<Integer>, Shape> withSlot(Map<List<Integer>, Shape> shapes, int slot) {
        Map<List<Integer>, Shape> longer = new LinkedHashMap<>();
        shapes.forEach((promising, shape) -> {
            Cancellation.check();
            for (int verdict = 0; verdict <= 1; verdict++) {
                Shape target =
                        longer.computeIfAbsent(plus(promising, symmetry.leader(slot), verdict), any -> new Shape());
                shape.steps[verdict] = step(shape, target, slot, verdict);
            }
        });
        return longer;
    }

    private Step step(Shape shape, Shape target, int slot, int verdict) {
        List<int[]> terms = new ArrayList<>();
        shape.places.forEach((composition, from) -> {
            for (int kind = 0; kind < kinds.size(); kind++) {
                if (kinds.get(kind).leader() == symmetry.leader(slot)) {
                    List<Integer> next = plus(composition, 2 * kind + verdict, 1);
                    if (target.places.containsKey(next) || fitsAnyScenario(next)) {
                        target.places.putIfAbsent(next, target.size());
                        terms.add(new int[] {from, Objects.requireNonNull(target.places.get(next)), kind});
                    }
                }
            }
        });
        Step step = new Step(target, terms.size());
        for (int k = 0; k < terms.size(); k++) {
            step.from[k] = terms.get(k)[0];
            step.to[k] = terms.get(k)[1];
            step.chances[k] = chances.get(terms.get(k)[2]);
        }
        return step;
    }

    private static List<Integer> plus(List<Integer> counts, int at, int more) {
        List<Integer> sum = new ArrayList<>(counts);
        sum.set(at, sum.get(at) + more);
        return sum;
    }

    private boolean fitsAnyScenario(List<Integer> composition) {
        for (int s = 0; s < counts.length; s++) {
            if (fits(composition, s)) {
                return true;
            }
        }
        return false;
    }

    private boolean fits(List<Integer> composition, int scenario) {
        for (int kind = 0; kind < kinds.size(); kind++) {
            if (composition.get(2 * kind) + composition.get(2 * kind + 1) > counts[scenario][kind]) {
                return false;
            }
        }
        return true;
    }

    /** Baskets of one kind share their figures, so the first of them stand for those that are promising. */
    private List<Outcome> outcomesOf(Shape whole) {
        List<Outcome> found = new ArrayList<>();
        whole.places.forEach((composition, place) -> {
            for (int s = 0; s < counts.length; s++) {
                if (fits(composition, s)) {
                    int[] seen = new int[kinds.size()];
                    long promising = 0;
                    double orderings = 1;
                    for (int i = 0; i < kindOf[s].length; i++) {
                        int kind = kindOf[s][i];
                        orderings *= ++seen[kind];
                        promising |= seen[kind] <= composition.get(2 * kind + 1) ? 1L << i : 0;
                    }
                    found.add(new Outcome(place, s, promising, orderings));
                }
            }
        });
        return found;
    }

    /** The shape of no slots. */
    Shape empty() {
        return empty;
    }

    /** The size of the largest shape of the slots from this one on. */
    int widest(int slot) {
        return widest[slot];
    }

    List<Outcome> outcomes(Shape whole) {
        return Objects.requireNonNull(outcomes.get(whole));
    }
}
