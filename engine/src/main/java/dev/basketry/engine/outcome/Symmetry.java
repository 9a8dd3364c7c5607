package dev.basketry.engine.outcome;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which baskets are interchangeable. Outcomes that differ only by swapping such baskets are one data set, whose
 * canonical form has their cells in ascending order. A position in that form is called a slot.
 */
public final class Symmetry {
    private final int[] leader;
    private final int[] previous;

    private Symmetry(List<?> traits) {
        leader = traits.stream().mapToInt(traits::indexOf).toArray();
        previous = IntStream.range(0, leader.length)
                .map(i -> traits.subList(0, i).lastIndexOf(traits.get(i)))
                .toArray();
    }

    /** Baskets are interchangeable where their entries are equal. */
    public static Symmetry of(List<?> traits) {
        return new Symmetry(traits);
    }

    /** The baskets that stay interchangeable when they also carry these values, such as true rates. */
    public Symmetry refinedBy(List<?> values) {
        return of(IntStream.range(0, leader.length)
                .mapToObj(i -> List.of(leader[i], values.get(i)))
                .toList());
    }

    /** The first basket of this one's class. */
    public int leader(int basket) {
        return leader[basket];
    }

    /** The basket before this one in its class, or -1. */
    public int previous(int basket) {
        return previous[basket];
    }

    /** The baskets of this one's class, ascending. */
    public int[] members(int basket) {
        return IntStream.range(0, leader.length)
                .filter(i -> leader[i] == leader[basket])
                .toArray();
    }

    /** The leader of each class. */
    public int[] leaders() {
        return IntStream.of(leader).distinct().toArray();
    }

    /** Sorts cells into canonical form, and records which basket each slot came from. */
    public void canonicalize(int[] cells, int[] basketAt) {
        for (int basket = 0; basket < cells.length; basket++) {
            int cell = cells[basket];
            int slot = basket;
            for (int before = previous[slot]; before >= 0 && cells[before] > cell; before = previous[slot]) {
                cells[slot] = cells[before];
                basketAt[slot] = basketAt[before];
                slot = before;
            }
            cells[slot] = cell;
            basketAt[slot] = basket;
        }
    }

    /** How many outcomes have this canonical form. */
    public double orderings(int[] cells) {
        double orderings = 1;
        for (int slot = 0; slot < cells.length; slot++) {
            int position = 1;
            int run = 1;
            for (int before = previous[slot]; before >= 0; before = previous[before]) {
                position++;
                run += cells[before] == cells[slot] ? 1 : 0;
            }
            orderings = orderings * position / run;
        }
        return orderings;
    }

    /** How many canonical forms there are, when each basket has this many cells. */
    public double dataSets(IntUnaryOperator cellsOf) {
        double count = 1;
        for (int first : leaders()) {
            int size = members(first).length;
            for (int k = 1; k <= size; k++) {
                count = count * (cellsOf.applyAsInt(first) + k - 1) / k;
            }
        }
        return count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symmetry that && Arrays.equals(leader, that.leader);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(leader);
    }
}
