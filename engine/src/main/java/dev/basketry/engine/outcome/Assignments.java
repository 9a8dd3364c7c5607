package dev.basketry.engine.outcome;

import dev.basketry.engine.trial.Truth;
import java.util.stream.IntStream;

/**
 * Turns a data set into one scenario's outcomes. It assigns the cells of interchangeable baskets to the groups of those
 * that share a true rate, once for each distinct way, and weighs each way by all the orderings that fold into it.
 */
final class Assignments {
    private final int scenario;
    private final Truth truth;
    private final Pruning pruning;
    private final Symmetry symmetry;
    private final int[][] groupsOfSlot; // a group goes by its first basket
    private final int[][] members;
    private final int[] assigned; // by group
    private final int[] groupAt;
    private final int[] basketAt;
    private final int[] repeats; // by slot: how many times its cell has gone to its group

    Assignments(Space space, int scenario, Truth truth, Pruning pruning) {
        this.scenario = scenario;
        this.truth = truth;
        this.pruning = pruning;
        symmetry = space.symmetry();
        int baskets = space.baskets();
        Symmetry folded = pruning.folded();
        groupsOfSlot = new int[baskets][];
        members = new int[baskets][];
        for (int i = 0; i < baskets; i++) {
            groupsOfSlot[i] = symmetry.leader(i) < i
                    ? groupsOfSlot[symmetry.leader(i)]
                    : IntStream.of(symmetry.members(i))
                            .filter(j -> folded.leader(j) == j)
                            .toArray();
            members[i] = folded.leader(i) < i ? members[folded.leader(i)] : folded.members(i);
        }
        assigned = new int[baskets];
        groupAt = new int[baskets];
        basketAt = new int[baskets];
        repeats = new int[baskets];
    }

    private Assignments(Assignments other) {
        scenario = other.scenario;
        truth = other.truth;
        pruning = other.pruning;
        symmetry = other.symmetry;
        groupsOfSlot = other.groupsOfSlot;
        members = other.members;
        assigned = other.assigned.clone();
        groupAt = other.groupAt.clone();
        basketAt = other.basketAt.clone();
        repeats = other.repeats.clone();
    }

    /** A copy for another thread. */
    Assignments copy() {
        return new Assignments(this);
    }

    /** The most outcomes that one data set can have. */
    double mostOutcomes() {
        int[] groups =
                IntStream.range(0, members.length).map(i -> members[i][0]).toArray();
        symmetry.canonicalize(groups, new int[groups.length]);
        return symmetry.orderings(groups);
    }

    /** Adds the data set's outcomes. {@code pathShare} is the share of patient orderings in which a rule lets it happen. */
    void assign(int[] cells, double pathShare, Batch batch) {
        assign(cells, 0, pathShare, pruning.limit(), batch);
    }

    private void assign(int[] cells, int slot, double weight, int allowance, Batch batch) {
        if (slot == cells.length) {
            batch.addOutcome(scenario, truth, weight, basketAt);
            return;
        }
        int cell = cells[slot];
        int before = symmetry.previous(slot);
        // Equal cells go to groups in ascending order, so that no assignment is made twice.
        int tiedGroup = before >= 0 && cells[before] == cell ? groupAt[before] : -1;
        for (int group : groupsOfSlot[slot]) {
            int left = allowance - pruning.surprisals(group)[cell];
            if (group >= tiedGroup && left >= 0 && assigned[group] < members[group].length) {
                groupAt[slot] = group;
                repeats[slot] = group == tiedGroup ? repeats[before] + 1 : 1;
                basketAt[slot] = members[group][assigned[group]++];
                assign(
                        cells,
                        slot + 1,
                        weight * pruning.probabilities(group)[cell] * assigned[group] / repeats[slot],
                        left,
                        batch);
                assigned[group]--;
            }
        }
    }
}
