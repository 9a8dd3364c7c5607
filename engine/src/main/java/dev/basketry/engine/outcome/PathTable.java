package dev.basketry.engine.outcome;

import dev.basketry.core.Cancellation;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Status;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Tally;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The data sets that a rule can end in under one method, each with its pathShare: the share of the orderings of its patients in
 * which the rule leads there. An outcome's probability is its pathShare times its binomial chances, in any scenario. Where
 * toxicity can stop a basket, each scenario has a table of its own, whose shares are the probabilities themselves.
 */
public final class PathTable {
    private static final long HEAP_BYTES_PER_STATE = 250;

    private final Space space;
    private final PathSteps steps;
    private final Symmetry symmetry;
    private final int[] width; // by basket: the states of a cell
    private final long[] keys;
    private final double[] pathShare;

    /** Follows every path, look by look. A state's weight is the total of all its orderings of baskets. */
    private PathTable(Space space, PathSteps steps, TrialWalk walk) {
        this.space = space;
        this.steps = steps;
        symmetry = steps.symmetry();
        width = IntStream.range(0, space.baskets()).map(steps::statesOfACell).toArray();
        Tally ends = new Tally();
        Tally open = new Tally();
        add(open, new int[width.length], 1);
        for (int look = 0; open.size() > 0; look++) {
            // One basket at a time, so that paths merge before they multiply.
            for (int step = 0; step < width.length; step++) {
                open = enrolOneBasket(open, look);
            }
            open = hold(open, look, walk, ends);
        }
        keys = ends.keys();
        pathShare = LongStream.of(keys)
                .mapToDouble(key -> ends.get(key) / symmetry.orderings(unpack(key)))
                .toArray();
    }

    public static PathTable of(Space space, TrialWalk walk) {
        return new PathTable(space, new PathShares(space), walk);
    }

    /** That of one scenario. Its data sets are canonical among the baskets that share their true rates. */
    public static PathTable in(Truth truth, Space space, TrialWalk walk) {
        return new PathTable(space, new PathChances(space, truth), walk);
    }

    private Tally enrolOneBasket(Tally before, int look) {
        Tally next = new Tally();
        Map<Long, List<PathSteps.Step>> known = new HashMap<>();
        for (long key : before.keys()) {
            int[] states = unpack(key);
            double weight = before.get(key);
            int basket = IntStream.range(0, states.length)
                    .filter(i -> space.paths(i).isBefore(states[i] / width[i], look))
                    .findFirst()
                    .orElse(-1);
            if (basket < 0) {
                next.add(key, weight);
                continue;
            }
            int state = states[basket];
            for (PathSteps.Step step : known.computeIfAbsent(
                    (long) basket << Integer.SIZE | state, any -> steps.from(basket, state, look))) {
                states[basket] = step.state();
                add(next, states, weight * step.weight());
            }
        }
        return next;
    }

    /** Adds the trials that the look ends to a tally, and gives the others. */
    private Tally hold(Tally arrived, int look, TrialWalk walk, Tally ends) {
        Tally continuing = new Tally();
        int[] cells = new int[width.length];
        for (long key : arrived.keys()) {
            int[] states = unpack(key);
            Arrays.setAll(cells, i -> states[i] / width[i]);
            TrialState state = space.state(cells);
            walk.hold(state, look, -1L);
            int[] decided = space.outcome(state);
            boolean goesOn = false;
            for (int i = 0; i < states.length; i++) {
                goesOn |= state.status(i) == Status.OPEN;
                states[i] = state.status(i) == Status.OPEN ? states[i] : width[i] * steps.after(i, decided[i], look);
            }
            add(goesOn ? continuing : ends, states, arrived.get(key));
        }
        return continuing;
    }

    private void add(Tally tally, int[] states, double weight) {
        if (weight < steps.negligible()) {
            return;
        }
        Cancellation.check();
        int[] canonical = states.clone();
        symmetry.canonicalize(canonical, new int[states.length]);
        long key = 0;
        for (int i = 0; i < canonical.length; i++) {
            key = key * space.cells(i).count() * width[i] + canonical[i];
        }
        int before = tally.size();
        tally.add(key, weight);
        if (tally.size() > before
                && before % 65_536 == 0
                && before * HEAP_BYTES_PER_STATE > Runtime.getRuntime().maxMemory()) {
            throw new InvalidInputException(Problem.at(
                    "engine",
                    "the looks of this design lead to more outcomes than fit in memory",
                    "Use the engine simulation, or give Java a larger heap."));
        }
    }

    private int[] unpack(long key) {
        int[] states = new int[width.length];
        long rest = key;
        for (int i = states.length - 1; i >= 0; i--) {
            int count = space.cells(i).count() * width[i];
            states[i] = (int) (rest % count);
            rest /= count;
        }
        return states;
    }

    public long bytes() {
        return (long) (Long.BYTES + Double.BYTES) * keys.length;
    }

    public int size() {
        return keys.length;
    }

    public void copyCells(int index, int[] into) {
        int[] states = unpack(keys[index]);
        Arrays.setAll(into, i -> states[i] / width[i]);
    }

    public double pathShare(int index) {
        return pathShare[index];
    }
}
