package dev.basketry.engine.proof;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a basket's own level says of its verdict, whatever the others' data. Once a null basket is sure to be promising,
 * nothing else can change a false positive, so all such levels count as one, and a table of false positives is smaller.
 */
final class OwnLevels {
    private final boolean[] possible;
    private final int[] standIn;

    /** For the class of baskets on one axis of the table. */
    OwnLevels(VerdictTable table, int a, boolean hasRule) {
        Axis axis = table.axes.get(a);
        int points = axis.count(axis.members.length);
        int inner = VerdictTable.span(table.axes.subList(a + 1, table.axes.size()));
        long[] ever = new long[points];
        long[] always = new long[points];
        Arrays.fill(always, -1L);
        for (int index = 0, rank = 0; index < table.size(); rank = rank + 1 == points ? 0 : rank + 1) {
            for (int end = index + inner; index < end; index++) {
                ever[rank] |= table.promising(index);
                always[rank] &= table.promising(index);
            }
        }
        possible = new boolean[axis.cells.length];
        // Under a rule, each outcome has a share of its own, so no two levels are alike.
        boolean[] sure = new boolean[axis.cells.length];
        Arrays.fill(sure, !hasRule);
        int[] levels = new int[axis.members[axis.members.length - 1] + 1];
        for (int rank = 0; rank < points; rank++) {
            axis.unrank(rank, levels);
            for (int slot : axis.members) {
                possible[levels[slot]] |= (ever[rank] >>> slot & 1) != 0;
                sure[levels[slot]] &= (always[rank] >>> slot & 1) != 0;
            }
        }
        int firstSure = IntStream.range(0, sure.length)
                .filter(level -> sure[level])
                .findFirst()
                .orElse(-1);
        standIn = IntStream.range(0, sure.length)
                .map(level -> sure[level] ? firstSure : level)
                .toArray();
    }

    /** The levels that a null basket can be told apart by, ascending. */
    int[] distinct() {
        return IntStream.range(0, standIn.length)
                .filter(level -> standIn[level] == level)
                .toArray();
    }

    /** From a row for every level to one for each distinct level. */
    double[][] merged(double[][] rows) {
        return IntStream.of(distinct())
                .mapToObj(kept -> sum(rows, level -> standIn[level] == kept))
                .toArray(double[][]::new);
    }

    /** The sum of the rows of the levels at which the basket can ever be promising. */
    double[] possible(double[][] rows) {
        return sum(rows, level -> possible[level]);
    }

    private static double[] sum(double[][] rows, IntPredicate taken) {
        double[] sum = new double[rows[0].length];
        IntStream.range(0, rows.length)
                .filter(taken)
                .forEach(level -> Arrays.setAll(sum, k -> sum[k] + rows[level][k]));
        return sum;
    }
}
