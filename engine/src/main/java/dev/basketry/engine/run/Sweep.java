package dev.basketry.engine.run;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.fit.Fitter;
import dev.basketry.engine.fit.Judge;
import dev.basketry.engine.fit.Store;
import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.BoundaryOutcomes;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.tally.Recorder;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One pass of one method over its outcomes, cut into chunks of whole blocks. Each data set is fitted, then recorded. */
final class Sweep {
    private static final double SECONDS_PER_CHUNK = 0.02;
    private static final int MOST_CHUNKS = 512;

    private final Store store;
    private final Enumeration enumeration;
    private final Outcomes outcomes;
    private final List<Object> key;

    Sweep(Store store, Enumeration enumeration, boolean exact, String purpose) {
        this.store = store;
        this.enumeration = enumeration;
        outcomes = enumeration.outcomes(exact, purpose);
        key = enumeration.key(exact, purpose);
    }

    Outcomes outcomes() {
        return outcomes;
    }

    /** The trials that it simulates in each scenario; 0 if it is exact. */
    int trials() {
        return outcomes.trials();
    }

    Space space() {
        return enumeration.space();
    }

    List<Object> key() {
        return key;
    }

    double seconds() {
        return enumeration.seconds(outcomes);
    }

    double likelySeconds() {
        return enumeration.likelySeconds(outcomes);
    }

    /** The cut depends on the study alone. */
    int chunks() {
        return (int) Math.max(1, Math.min(Math.min(outcomes.blocks(), MOST_CHUNKS), seconds() / SECONDS_PER_CHUNK));
    }

    /** Tallies one chunk's fits. With {@code keepFits} and {@code keepBlocks}, what it computes is kept for later passes. */
    Tally compute(int chunk, Fitter fitter, Recorder recorder, boolean keepFits, boolean keepBlocks) {
        int[] cells = new int[space().baskets()];
        double[] values = new double[fitter.width()];
        forEachBlock(chunk, fitter, keepBlocks, batch -> {
            for (int dataSet = 0; dataSet < batch.dataSets(); dataSet++) {
                batch.copyCells(dataSet, cells);
                fitter.fit(cells, values, keepFits);
                recorder.record(batch, dataSet, cells, values);
            }
        });
        return recorder.tally();
    }

    /** Tallies one chunk, where verdicts are all that is read from the fits. */
    Tally judge(int chunk, Fitter fitter, Judge judge, MetricRecorder recorder, boolean keepBlocks) {
        if (enumeration.folds(outcomes)) {
            ((BoundaryOutcomes) outcomes)
                    .fold(firstBlock(chunk), firstBlock(chunk + 1), judge::promising, recorder::recordVerdicts);
            return recorder.tally();
        }
        int[] cells = new int[space().baskets()];
        forEachBlock(chunk, fitter, keepBlocks, batch -> {
            for (int dataSet = 0; dataSet < batch.dataSets(); dataSet++) {
                batch.copyCells(dataSet, cells);
                recorder.record(batch, dataSet, cells, judge.promising(cells));
            }
        });
        return recorder.tally();
    }

    private int firstBlock(int chunk) {
        return (int) ((long) outcomes.blocks() * chunk / chunks());
    }

    void forEachBlock(int chunk, Fitter fitter, boolean keepBlocks, Consumer<Batch> action) {
        AtomicReferenceArray<@Nullable Batch> kept = keepBlocks ? keptBlocks() : null;
        for (int block = firstBlock(chunk), end = firstBlock(chunk + 1); block < end; block++) {
            Cancellation.check();
            Batch batch = kept == null ? null : kept.get(block);
            if (batch == null) {
                batch = outcomes.block(block, fitter);
                if (kept != null) {
                    kept.set(block, batch.trimmed());
                }
            }
            action.accept(batch);
        }
    }

    private @Nullable AtomicReferenceArray<@Nullable Batch> keptBlocks() {
        long bytes = (long) outcomes.bytesOfBlocks();
        return bytes > store.largestValue()
                ? null
                : store.get(
                        List.of("blocks", key),
                        () -> new AtomicReferenceArray<@Nullable Batch>(outcomes.blocks()),
                        sized(bytes));
    }

    /** Static, so that the store does not hold on to this sweep. */
    private static <V> ToLongFunction<V> sized(long bytes) {
        return value -> bytes;
    }
}
