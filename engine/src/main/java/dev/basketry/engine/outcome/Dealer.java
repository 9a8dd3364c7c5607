package dev.basketry.engine.outcome;

import java.util.stream.IntStream;

/**
 * Turns a data set into one scenario's outcomes. It deals the cells of interchangeable baskets to the groups of those
 * that share a true rate, once for each distinct way, and weighs each deal by all the orderings that fold into it.
 */
final class Dealer {
    private final int scenario;
    private final Truth truth;
    private final Pruning pruning;
    private final Symmetry symmetry;
    private final int[][] groupsOfSlot; // a group goes by its first basket
    private final int[][] members;
    private final int[] dealt; // by group
    private final int[] groupAt;
    private final int[] basketAt;
    private final int[] repeats; // by slot: how many times its cell has gone to its group

    Dealer(Space space, int scenario, Truth truth, Pruning pruning) {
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
        dealt = new int[baskets];
        groupAt = new int[baskets];
        basketAt = new int[baskets];
        repeats = new int[baskets];
    }

    private Dealer(Dealer other) {
        scenario = other.scenario;
        truth = other.truth;
        pruning = other.pruning;
        symmetry = other.symmetry;
        groupsOfSlot = other.groupsOfSlot;
        members = other.members;
        dealt = other.dealt.clone();
        groupAt = other.groupAt.clone();
        basketAt = other.basketAt.clone();
        repeats = other.repeats.clone();
    }

    /** A dealer for another thread. */
    Dealer copy() {
        return new Dealer(this);
    }

    /** The most outcomes that one data set can have. */
    double mostDeals() {
        int[] groups =
                IntStream.range(0, members.length).map(i -> members[i][0]).toArray();
        symmetry.canonicalize(groups, new int[groups.length]);
        return symmetry.orderings(groups);
    }

    /** Adds the data set's outcomes. {@code reach} is the share of patient orderings in which a rule lets it happen. */
    void deal(int[] cells, double reach, Batch batch) {
        deal(cells, 0, reach, pruning.limit(), batch);
    }

    private void deal(int[] cells, int slot, double weight, int allowance, Batch batch) {
        if (slot == cells.length) {
            batch.addOutcome(scenario, truth, weight, basketAt);
            return;
        }
        int cell = cells[slot];
        int before = symmetry.previous(slot);
        // Equal cells go to groups in ascending order, so that no deal is made twice.
        int tiedGroup = before >= 0 && cells[before] == cell ? groupAt[before] : -1;
        for (int group : groupsOfSlot[slot]) {
            int left = allowance - pruning.rarities(group)[cell];
            if (group >= tiedGroup && left >= 0 && dealt[group] < members[group].length) {
                groupAt[slot] = group;
                repeats[slot] = group == tiedGroup ? repeats[before] + 1 : 1;
                basketAt[slot] = members[group][dealt[group]++];
                deal(
                        cells,
                        slot + 1,
                        weight * pruning.probabilities(group)[cell] * dealt[group] / repeats[slot],
                        left,
                        batch);
                dealt[group]--;
            }
        }
    }
}
