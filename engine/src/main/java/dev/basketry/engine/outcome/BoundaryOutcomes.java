package dev.basketry.engine.outcome;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.trial.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Exact outcomes where baskets stop by their own boundaries: a product of short lists, the same for every method. */
public final class BoundaryOutcomes extends ExactOutcomes {
    private static final double MOST_FOLDED_DATA_SETS = 1e11;
    private static final double SECONDS_PER_FOLDED_DATA_SET = 50e-9;
    private static final int DATA_SETS_PER_CHECK = 1024;

    private final boolean foldable;
    private @Nullable DataSetWalk origin;
    private @Nullable Compositions compositions;
    private @Nullable WalkedDataSets walked;
    private @Nullable List<int[]> starts; // the first data set of each block

    BoundaryOutcomes(Space space, List<Truth> scenarios) {
        super(space, scenarios);

        // Where candidates outnumber outcomes, most have none, and listing finds the few that need a fit.
        foldable = scenarios.size() <= Long.SIZE
                && candidates <= outcomes
                && candidates <= MOST_FOLDED_DATA_SETS
                && Compositions.areFew(space, scenarios, prunings);
    }

    /** Whether {@link #fold} can be used, and is worth it. It needs no memory for outcomes, however many they are. */
    public boolean isFoldable() {
        return foldable;
    }

    /** About how long it takes to fold all blocks, without the verdicts. */
    public double secondsToFold() {
        return SECONDS_PER_FOLDED_DATA_SET * candidates;
    }

    /** Weighs the verdicts of the data sets from one block up to another, in every scenario. */
    public void fold(int fromBlock, int toBlock, ToLongFunction<int[]> promising, VerdictFold.Sink sink) {
        VerdictFold fold = new VerdictFold(space, compositions());
        if (WalkedDataSets.bytes(space.baskets(), candidates) > 0) {
            WalkedDataSets kept = walked();
            for (int block = fromBlock; block < toBlock; block++) {
                Cancellation.check();
                kept.fold(block * dataSetsPerBlock, (block + 1) * dataSetsPerBlock, promising, fold);
            }
        } else {
            foldAsWalked(fromBlock, toBlock, promising, fold);
        }
        fold.finish(sink);
    }

    private void foldAsWalked(int fromBlock, int toBlock, ToLongFunction<int[]> promising, VerdictFold fold) {
        DataSetWalk walk = newWalk();
        walk.jumpTo(starts().get(fromBlock));
        for (long left = (long) (toBlock - fromBlock) * dataSetsPerBlock; left > 0; left -= DATA_SETS_PER_CHECK) {
            Cancellation.check();
            if (!foldSome(walk, (int) Math.min(left, DATA_SETS_PER_CHECK), promising, fold)) {
                break;
            }
        }
    }

    /** False once the walk has ended. */
    private static boolean foldSome(DataSetWalk walk, int count, ToLongFunction<int[]> promising, VerdictFold fold) {
        for (int k = 0; k < count; k++) {
            long slots = promising.applyAsLong(walk.cells());
            if (slots != 0) {
                fold.add(walk.cells(), slots, walk.mattersIn());
            }
            if (!walk.next()) {
                return false;
            }
        }
        return true;
    }

    private synchronized DataSetWalk newWalk() {
        if (origin == null) {
            origin = new DataSetWalk(space, prunings);
        }
        return origin.fresh();
    }

    private synchronized WalkedDataSets walked() {
        if (walked == null) {
            walked = new WalkedDataSets(newWalk(), space.baskets(), candidates);
        }
        return walked;
    }

    @Override
    public long bytes() {
        return super.bytes()
                + (foldable ? WalkedDataSets.bytes(space.baskets(), candidates) + Compositions.USUAL_BYTES : 0);
    }

    private synchronized Compositions compositions() {
        if (compositions == null) {
            compositions = new Compositions(space, scenarios(), prunings);
        }
        return compositions;
    }

    @Override
    public int blocks() {
        return starts().size();
    }

    private synchronized List<int[]> starts() {
        if (starts == null) {
            List<int[]> found = new ArrayList<>();
            DataSetWalk walk = newWalk();
            for (int left = 0; walk.next(); left--) {
                if (left == 0) {
                    Cancellation.check();
                    found.add(walk.cells().clone());
                    left = dataSetsPerBlock;
                }
            }
            starts = found;
        }
        return starts;
    }

    @Override
    public double bytesOfBlocks() {
        return outcomes * Batch.bytesPerOutcome(space.baskets()) + candidates * Integer.BYTES * (space.baskets() + 1);
    }

    @Override
    public Batch block(int index, InterimFits method) {
        Batch batch = new Batch(space.baskets(), dataSetsPerBlock);
        Assignments[] assignments = assignments();
        DataSetWalk walk = newWalk();
        walk.jumpTo(starts().get(index));
        int count = 0;
        do {
            for (int s = 0; s < assignments.length; s++) {
                if (walk.matters(s)) {
                    assignments[s].assign(walk.cells(), 1, batch);
                }
            }
            batch.closeDataSet(walk.cells());
        } while (++count < dataSetsPerBlock && walk.next());
        return batch;
    }
}
