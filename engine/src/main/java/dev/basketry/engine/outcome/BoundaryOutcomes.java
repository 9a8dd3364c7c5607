package dev.basketry.engine.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Exact outcomes where baskets stop by their own boundaries: a product of short lists, the same for every method. */
final class BoundaryOutcomes extends ExactOutcomes {
    // Both are set while the run is planned, before any worker starts.
    private @Nullable List<int[]> starts;
    private @Nullable AtomicReferenceArray<@Nullable Batch> kept;

    BoundaryOutcomes(Space space, List<Truth> truths) {
        super(space, truths);
    }

    @Override
    public int blocks() {
        return starts().size();
    }

    private List<int[]> starts() {
        if (starts == null) {
            List<int[]> found = new ArrayList<>();
            DataSetWalk walk = new DataSetWalk(space, prunings);
            for (long count = 0; walk.next(); count++) {
                if (count % dataSetsPerBlock == 0) {
                    found.add(walk.cells().clone());
                }
            }
            starts = found;
        }
        return starts;
    }

    @Override
    public long keepBlocks(long bytes) {
        double needed =
                outcomes * Batch.bytesPerOutcome(space.baskets()) + candidates * Integer.BYTES * (space.baskets() + 1);
        if (kept != null || needed > bytes) {
            return 0;
        }
        kept = new AtomicReferenceArray<>(blocks());
        return (long) needed;
    }

    @Override
    public Batch block(int index, InterimFits method) {
        if (kept == null) {
            return list(index);
        }
        Batch batch = kept.get(index);
        if (batch == null) {
            batch = list(index).trimmed();
            kept.set(index, batch);
        }
        return batch;
    }

    private Batch list(int index) {
        Batch batch = new Batch(space.baskets(), dataSetsPerBlock);
        Dealer[] dealers = dealers();
        DataSetWalk walk = new DataSetWalk(space, prunings);
        walk.jumpTo(starts().get(index));
        int count = 0;
        do {
            for (int s = 0; s < dealers.length; s++) {
                if (walk.matters(s)) {
                    dealers[s].deal(walk.cells(), 1, batch);
                }
            }
            batch.closeDataSet(walk.cells());
        } while (++count < dataSetsPerBlock && walk.next());
        return batch;
    }
}
