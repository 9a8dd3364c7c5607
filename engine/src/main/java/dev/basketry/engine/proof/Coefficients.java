package dev.basketry.engine.proof;

import dev.basketry.core.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polynomial in the baskets' true rates, as a table with an axis for each group of baskets that are alike and range
 * over one interval. The polynomial is symmetric within a group, so its axis has an entry for each multiset of levels.
 */
final class Coefficients {
    private static final double DOMINANCE_SLACK = 1e-14;

    /**
     * Baskets that are alike, with the interval of their rates.
     *
     * @param levels cells at first, and then the indices of Bernstein coefficients
     * @param isNull whether these are the baskets whose rejection counts
     */
    record Group(List<Integer> baskets, Multisets levels, double from, double to, boolean isNull) {
        Group with(List<Integer> others) {
            return new Group(others, levels, from, to, isNull);
        }

        Group on(double newFrom, double newTo) {
            return new Group(baskets, levels, newFrom, newTo, isNull);
        }

        double entries() {
            return Multisets.count(levels.levels(), baskets.size());
        }
    }

    /** A value of the polynomial, and the rate of each basket there. */
    record Point(double value, List<Double> rates) {}

    private final List<Group> groups;
    private final double[] values;

    /** The last group's axis runs fastest. */
    Coefficients(List<Group> groups, double[] values) {
        this.groups = groups;
        this.values = values;
    }

    List<Group> groups() {
        return groups;
    }

    int size() {
        return values.length;
    }

    /** With an empty group at the end, for baskets to move to. */
    Coefficients opening(Group empty) {
        return new Coefficients(
                Stream.concat(groups.stream(), Stream.of(empty.with(List.of()))).toList(), values);
    }

    Coefficients withoutEmptyGroups() {
        return new Coefficients(
                groups.stream().filter(group -> !group.baskets().isEmpty()).toList(), values);
    }

    /** Changes the basis of all of a group's baskets, which move to a new group at the end. The old one stays, empty. */
    Coefficients changing(int from, Group to, double[][] matrix, Steps budget) throws Steps.Spent {
        Coefficients changed = opening(to);
        while (!changed.groups.get(from).baskets().isEmpty()) {
            changed = changed.moving(from, groups.size(), matrix, budget);
        }
        return changed;
    }

    /** Changes the basis of one basket, which moves to the group that has the new basis. */
    Coefficients moving(int from, int to, double[][] matrix, Steps budget) throws Steps.Spent {
        Group source = groups.get(from);
        Group target = groups.get(to);
        int left = source.baskets().size() - 1;
        int joined = target.baskets().size();
        List<Group> after = new ArrayList<>(groups);
        after.set(from, source.with(source.baskets().subList(0, left)));
        after.set(
                to,
                target.with(Stream.concat(
                                target.baskets().stream(),
                                Stream.of(source.baskets().get(left)))
                        .toList()));
        double size = after.stream().mapToDouble(Group::entries).reduce(1, (a, b) -> a * b);
        budget.spend(matrix.length * size + 2.0 * values.length * (left + 1), size);

        int[] oldStride = strides(groups);
        int[] newStride = strides(after);
        int[] oldRest = offsets(oldStride, from, to);
        int[] newRest = offsets(newStride, from, to);
        int[] taken = source.levels().extensions(left);
        // The new table is symmetric in the target group, so each entry is found once: with its highest level as the
        // new one.
        int[] firstWith = IntStream.range(0, matrix[0].length)
                .map(level -> (int) Multisets.count(level, joined + 1))
                .toArray();
        double[] result = new double[(int) size];
        double[] sums = new double[firstWith.length];
        int targets = target.levels().count(joined);
        for (int r = 0; r < taken.length / matrix.length; r++) {
            Cancellation.check();
            for (int t = 0, top = 0; t < targets; t++) {
                while (t >= Multisets.count(top + 1, joined)) {
                    top++;
                }
                for (int rest = 0; rest < oldRest.length; rest++) {
                    combine(matrix, top, taken, r, oldStride[from], t * oldStride[to] + oldRest[rest], sums);
                    int at = r * newStride[from] + newRest[rest];
                    for (int level = top; level < sums.length; level++) {
                        result[at + (t + firstWith[level]) * newStride[to]] = sums[level];
                    }
                }
            }
        }
        return new Coefficients(after, result);
    }

    private void combine(double[][] matrix, int top, int[] taken, int rank, int stride, int offset, double[] sums) {
        Arrays.fill(sums, 0);
        for (int level = 0; level < matrix.length; level++) {
            double value = values[taken[rank * matrix.length + level] * stride + offset];
            if (value != 0) {
                double[] row = matrix[level];
                for (int k = top; k < sums.length; k++) {
                    sums[k] += value * row[k];
                }
            }
        }
    }

    /**
     * If no slice along a group's axis passes its last, the polynomial is highest with those rates at the top of their
     * interval, and the axis can go. A slice that stays within {@code harmless} need not be compared, but it still bounds
     * the box: {@code passedOver} is told its highest coefficient.
     */
    Coefficients atTopIfHighest(int g, Multisets one, double harmless, DoubleConsumer passedOver) {
        Group group = groups.get(g);
        int[] stride = strides(groups);
        int[] rest = offsets(stride, g, g);
        int last = ((int) group.entries() - 1) * stride[g];
        double highestPassed = 0;
        for (int slice = last - stride[g]; slice >= 0; slice -= stride[g]) {
            double highest = 0;
            boolean below = true;
            for (int offset : rest) {
                highest = values[slice + offset] > highest ? values[slice + offset] : highest;
                below &= values[slice + offset] <= values[last + offset] + DOMINANCE_SLACK;
            }
            if (!below && highest > harmless) {
                return this;
            }
            highestPassed = below ? highestPassed : Math.max(highestPassed, highest);
        }
        passedOver.accept(highestPassed);
        List<Group> after = new ArrayList<>(groups);
        after.set(g, new Group(group.baskets(), one, group.to(), group.to(), group.isNull()));
        return new Coefficients(
                after,
                IntStream.of(rest).mapToDouble(offset -> values[last + offset]).toArray());
    }

    /** The place of the highest coefficient, which bounds the polynomial on the box. */
    int highest() {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = values[k] > values[best] ? k : best;
        }
        return best;
    }

    double at(int place) {
        return values[place];
    }

    /** The widest group in which a coefficient is at no corner; -1 if it is a value of the polynomial. */
    int groupToSplit(int place) {
        int[] stride = strides(groups);
        int widest = -1;
        for (int g = 0; g < groups.size(); g++) {
            Group group = groups.get(g);
            int size = group.baskets().size();
            int rank = place / stride[g] % (int) group.entries();
            boolean corner = IntStream.rangeClosed(0, size)
                    .anyMatch(highest -> group.levels().corner(size, highest) == rank);
            if (!corner
                    && (widest < 0
                            || group.to() - group.from()
                                    > groups.get(widest).to()
                                            - groups.get(widest).from())) {
                widest = g;
            }
        }
        return widest;
    }

    /** The highest value at a corner of the box, where coefficients are values. Baskets outside the table get these rates. */
    Point bestCorner(List<Double> rates) {
        return bestCorner(strides(groups), 0, 0, new ArrayList<>(rates), new Point(-1, rates));
    }

    private Point bestCorner(int[] stride, int g, int place, List<Double> rates, Point soFar) {
        if (g == groups.size()) {
            return values[place] > soFar.value() ? new Point(values[place], List.copyOf(rates)) : soFar;
        }
        Group group = groups.get(g);
        int size = group.baskets().size();
        Point best = soFar;
        for (int highest = group.levels().levels() == 1 ? size : 0; highest <= size; highest++) {
            for (int k = 0; k < size; k++) {
                rates.set(group.baskets().get(k), k < highest ? group.to() : group.from());
            }
            best = bestCorner(stride, g + 1, place + group.levels().corner(size, highest) * stride[g], rates, best);
        }
        return best;
    }

    private static int[] strides(List<Group> groups) {
        int[] strides = new int[groups.size()];
        for (int g = groups.size() - 1, stride = 1;
                g >= 0;
                stride *= (int) groups.get(g--).entries()) {
            strides[g] = stride;
        }
        return strides;
    }

    /** The offset of each combination of entries on all axes but two. */
    private int[] offsets(int[] stride, int skipped, int alsoSkipped) {
        int[] offsets = {0};
        for (int g = 0; g < groups.size(); g++) {
            int entries =
                    g == skipped || g == alsoSkipped ? 1 : (int) groups.get(g).entries();
            int[] more = new int[offsets.length * entries];
            for (int k = 0; k < more.length; k++) {
                more[k] = offsets[k / entries] + k % entries * stride[g];
            }
            offsets = more;
        }
        return offsets;
    }
}
