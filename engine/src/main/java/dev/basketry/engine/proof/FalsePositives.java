package dev.basketry.engine.proof;

import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.proof.Coefficients.Group;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The chance that any of some null baskets is called promising, as a polynomial in all the true rates. */
final class FalsePositives {
    private static final int STEPS_TO_READ_A_VERDICT = 20;

    private final Study study;

    private final VerdictTable table;
    private final List<Axis> axes;
    private final List<double[][]> toCoefficients;
    private final List<OwnLevels> own;
    private final Map<Integer, Multisets> multisets = new HashMap<>();

    /** One thread at a time uses it, until the table is judged again. */
    FalsePositives(Study study, Space space, VerdictTable table) {
        this.study = study;

        this.table = table;
        axes = table.axes;
        own = IntStream.range(0, axes.size())
                .mapToObj(a -> new OwnLevels(table, a, space.hasRule()))
                .toList();
        toCoefficients = axes.stream()
                .map(axis -> Bernstein.ofCells(
                        space,
                        axis.members[0],
                        axis.cells,
                        study.plan().schedules().get(axis.members[0])))
                .toList();
    }

    int dataSets() {
        return table.size();
    }

    List<Axis> axes() {
        return axes;
    }

    /**
     * The table over the box in which the first {@code nulls[a]} baskets of each class lie from 0 to their null rate. The
     * others lie from 0 to 1, or with {@code othersActive} from their null rate to 1.
     */
    Coefficients over(int[] nulls, boolean othersActive, Steps budget) throws Steps.Spent {
        Coefficients polynomial = byCells(nulls, budget);
        // Cells' chances are never negative, so a null axis can go before the others have changed their basis.
        List<Integer> staying = new ArrayList<>();
        for (int a = 0; a < axes.size(); a++) {
            if (nulls[a] > 0) {
                Coefficients changed = ofNulls(polynomial, a, budget);
                if (changed.size() <= polynomial.size()) {
                    polynomial = changed;
                } else {
                    staying.add(a);
                }
            }
        }
        for (int a = 0; a < axes.size(); a++) {
            if (nulls[a] < axes.get(a).members.length) {
                polynomial = ofOthers(polynomial, a, othersActive ? nullRate(a) : 0, budget);
            }
        }
        // One that stays makes the table grow, so it comes last. The last step is the dearest, and reads the fewest
        // levels.
        staying.sort(Comparator.comparingInt(a -> -own.get(a).distinct().length));
        for (int a : staying) {
            polynomial = ofNulls(polynomial, a, budget);
        }
        return polynomial.withoutEmptyGroups();
    }

    private Coefficients ofNulls(Coefficients polynomial, int a, Steps budget) throws Steps.Spent {
        Group group = new Group(List.of(), multisets(size(a) + 1), 0, nullRate(a), true);
        double[][] rows = own.get(a).merged(toCoefficients.get(a));
        budget.spend((double) rows.length * size(a) * size(a) / 4, 0);
        Coefficients changed = polynomial.changing(
                2 * a, group, Bernstein.then(rows, Bernstein.lowerPart(size(a), nullRate(a))), budget);
        return changed.atTopIfHighest(changed.groups().size() - 1, multisets(1), 0, none -> {});
    }

    private Coefficients ofOthers(Coefficients polynomial, int a, double from, Steps budget) throws Steps.Spent {
        Group group = new Group(List.of(), multisets(size(a) + 1), from, 1, false);
        double[][] rows = toCoefficients.get(a);
        budget.spend((double) rows.length * size(a) * size(a) / 4, 0);
        return polynomial.changing(2 * a + 1, group, Bernstein.then(rows, Bernstein.upperPart(size(a), from)), budget);
    }

    /** A bound for a basket of one class from its own data alone: the chance of a cell in which it can ever succeed. */
    double ownBound(int a) {
        double[][] possible = {own.get(a).possible(toCoefficients.get(a))};
        return DoubleStream.of(Bernstein.then(possible, Bernstein.lowerPart(size(a), nullRate(a)))[0])
                .max()
                .orElseThrow();
    }

    private int size(int a) {
        return toCoefficients.get(a)[0].length - 1;
    }

    private double nullRate(int a) {
        return study.baskets().get(axes.get(a).members[0]).nullRate();
    }

    private Multisets multisets(int levels) {
        return multisets.computeIfAbsent(levels, Multisets::new);
    }

    /** Two groups for each class, its null baskets and its others, with the cells as levels. */
    private Coefficients byCells(int[] nulls, Steps budget) throws Steps.Spent {
        List<Group> groups = new ArrayList<>();
        for (int a = 0; a < axes.size(); a++) {
            List<Integer> members = IntStream.of(axes.get(a).members).boxed().toList();
            groups.add(
                    new Group(members.subList(0, nulls[a]), multisets(own.get(a).distinct().length), 0, 1, true));
            groups.add(new Group(
                    members.subList(nulls[a], members.size()), multisets(axes.get(a).cells.length), 0, 1, false));
        }
        double size = groups.stream().mapToDouble(Group::entries).reduce(1, (a, b) -> a * b);
        budget.spend(STEPS_TO_READ_A_VERDICT * size, size);
        double[] values = new double[(int) size];
        fill(
                IntStream.range(0, axes.size())
                        .mapToObj(
                                a -> new Pairs(axes.get(a), nulls[a], own.get(a).distinct()))
                        .toList(),
                0,
                0,
                0,
                0,
                values);
        return new Coefficients(groups, values);
    }

    private void fill(List<Pairs> classes, int a, int place, int index, long nullSlots, double[] values) {
        if (a == classes.size()) {
            values[place] = (table.promising(index) & nullSlots) == 0 ? 0 : table.pathShare(index);
            return;
        }
        Pairs pairs = classes.get(a);
        int points = axes.get(a).count(axes.get(a).members.length);
        for (int k = 0; k < pairs.ranks.length; k++) {
            fill(
                    classes,
                    a + 1,
                    place * pairs.ranks.length + k,
                    index * points + pairs.ranks[k],
                    nullSlots | pairs.nullSlots[k],
                    values);
        }
    }

    /** For each multiset of a class's null baskets and each of its others: the two together, and which slots are null. */
    private static final class Pairs {
        final int[] ranks;
        final long[] nullSlots;

        Pairs(Axis axis, int nulls, int[] nullLevels) {
            int size = axis.members.length;
            int[][] ofNulls = all(nullLevels, nulls);
            int[][] ofOthers = all(IntStream.range(0, axis.cells.length).toArray(), size - nulls);
            ranks = new int[ofNulls.length * ofOthers.length];
            nullSlots = new long[ranks.length];
            int[] levels = new int[axis.members[size - 1] + 1];
            for (int k = 0; k < ranks.length; k++) {
                int[] own = ofNulls[k / ofOthers.length];
                int[] other = ofOthers[k % ofOthers.length];
                for (int i = 0, j = 0; i + j < size; ) {
                    int slot = axis.members[i + j];
                    boolean isNull = j == other.length || (i < own.length && own[i] <= other[j]);
                    levels[slot] = isNull ? own[i++] : other[j++];
                    nullSlots[k] |= isNull ? 1L << slot : 0;
                }
                ranks[k] = axis.rank(levels);
            }
        }

        private static int[][] all(int[] levels, int size) {
            Axis part = new Axis(IntStream.range(0, size).toArray(), levels);
            int[][] all = new int[part.count(size)][size];
            for (int rank = 0; rank < all.length; rank++) {
                int[] multiset = all[rank];
                part.unrank(rank, multiset);
                Arrays.setAll(multiset, k -> levels[multiset[k]]);
            }
            return all;
        }
    }
}
