package dev.basketry.engine.proof;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.Judge;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.outcome.PathTable;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.run.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The verdicts of every outcome, none pruned, in a dense table with an axis for each class of baskets. */
public final class VerdictTable {
    private static final int DATA_SETS_PER_TASK = 2048;

    public final List<Axis> axes;
    private final int baskets;
    private final Fitter fitter;
    private final long[] promising; // a bit for each slot
    private final double @Nullable [] pathShare; // where a rule makes some outcomes rarer, or impossible

    private VerdictTable(List<Axis> axes, Fitter fitter, long[] promising, double @Nullable [] pathShare) {
        this.axes = axes;
        this.fitter = fitter;
        this.promising = promising;
        this.pathShare = pathShare;
        baskets = axes.stream().mapToInt(axis -> axis.members.length).sum();
    }

    /** A table in which no basket is promising yet. Empty where the outcomes are too many, or their fits unaffordable. */
    public static Optional<VerdictTable> blank(StudyMethod method, Space space, Fitter fitter) {
        PathTable paths = space.hasRule() ? fitter.paths() : null;
        int[][] cells = finalCells(space, paths);
        double dataSets = space.symmetry().dataSets(basket -> cells[basket].length);
        if (!ProofLimits.allow(method, space, dataSets, paths == null ? dataSets : paths.size())) {
            return Optional.empty();
        }
        List<Axis> axes = IntStream.of(space.symmetry().leaders())
                .mapToObj(leader -> new Axis(space.symmetry().members(leader), cells[leader]))
                .toList();
        VerdictTable table =
                new VerdictTable(axes, fitter, new long[span(axes)], paths == null ? null : new double[span(axes)]);
        if (paths != null) {
            table.setPathShares(paths);
        }
        return Optional.of(table);
    }

    /** Replaces every verdict by the one at these cutoffs. Others may follow, so fits are kept. */
    public VerdictTable judge(List<Double> cutoffs, String stage, Workers workers) {
        Supplier<Judge> judges =
                fitter.judges(cutoffs.stream().mapToDouble(Double::doubleValue).toArray(), true, false);
        workers.forEach(stage, (size() - 1) / DATA_SETS_PER_TASK + 1, task -> fill(judges.get(), task));
        return this;
    }

    /** For each class's leader, the cells that a trial can end in. */
    private static int[][] finalCells(Space space, @Nullable PathTable paths) {
        BitSet[] seen = new BitSet[space.baskets()];
        Arrays.setAll(seen, i -> new BitSet());
        int[] cells = new int[space.baskets()];
        for (int k = 0; paths != null && k < paths.size(); k++) {
            paths.copyCells(k, cells);
            for (int slot = 0; slot < cells.length; slot++) {
                seen[space.symmetry().leader(slot)].set(cells[slot]);
            }
        }
        return IntStream.range(0, seen.length)
                .mapToObj(
                        i -> (paths == null ? IntStream.range(0, space.cells(i).count()) : seen[i].stream()).toArray())
                .toArray(int[][]::new);
    }

    private void setPathShares(PathTable paths) {
        int[] levels = new int[baskets];
        for (int k = 0; pathShare != null && k < paths.size(); k++) {
            paths.copyCells(k, levels);
            for (Axis axis : axes) {
                for (int slot : axis.members) {
                    levels[slot] = Arrays.binarySearch(axis.cells, levels[slot]);
                }
            }
            pathShare[index(levels)] = paths.pathShare(k);
        }
    }

    private void fill(Judge judge, int task) {
        Cancellation.check();
        int[] levels = new int[baskets];
        for (int index = task * DATA_SETS_PER_TASK;
                index < Math.min(size(), (task + 1) * DATA_SETS_PER_TASK);
                index++) {
            if (pathShare(index) > 0) {
                levels(index, levels);
                promising[index] = judge.promising(cells(levels));
            }
        }
    }

    /** The points in a table of these axes alone. */
    public static int span(List<Axis> axes) {
        return axes.stream().mapToInt(axis -> axis.count(axis.members.length)).reduce(1, Math::multiplyExact);
    }

    public int size() {
        return promising.length;
    }

    public long promising(int index) {
        return promising[index];
    }

    public double pathShare(int index) {
        return pathShare == null ? 1 : pathShare[index];
    }

    public int index(int[] levels) {
        int index = 0;
        for (Axis axis : axes) {
            index = index * axis.count(axis.members.length) + axis.rank(levels);
        }
        return index;
    }

    public void levels(int index, int[] levels) {
        int rest = index;
        for (int a = axes.size() - 1; a >= 0; a--) {
            Axis axis = axes.get(a);
            int count = axis.count(axis.members.length);
            axis.unrank(rest % count, levels);
            rest /= count;
        }
    }

    public int[] cells(int[] levels) {
        int[] cells = new int[baskets];
        for (Axis axis : axes) {
            for (int slot : axis.members) {
                cells[slot] = axis.cells[levels[slot]];
            }
        }
        return cells;
    }
}
