package dev.basketry.engine.evaluate;

import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Store;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** What the passes of one question take from the store, and leave there. */
public final class Reuse {
    private static final long BYTES_PER_TALLY_ENTRY = 64;

    private final Store store;
    private final boolean local;
    private final boolean keepsTallies;
    private final Map<List<Object>, Integer> readers = new ConcurrentHashMap<>();

    /** A scheduler numbers chunks by the study alone, so under one no pass may be left out. */
    public Reuse(Store store, Scheduler scheduler) {
        this.store = store;
        local = scheduler.equals(Scheduler.LOCAL);
        keepsTallies = store.isLasting() && local;
    }

    /** Whether every chunk of a pass is computed in this process. */
    boolean isLocal() {
        return local;
    }

    /** The merged tally of a pass that was run before. It is only to be read. */
    public Optional<Tally> tally(List<Object> key) {
        return keepsTallies ? store.find(key, Reuse::bytes) : Optional.empty();
    }

    public void keep(List<Object> key, Tally tally) {
        if (keepsTallies && bytes(tally) <= store.largestValue()) {
            store.get(key, () -> tally, Reuse::bytes);
        }
    }

    private static long bytes(Tally tally) {
        return BYTES_PER_TALLY_ENTRY * tally.size();
    }

    /** Notes that a pass will read these outcomes. */
    public void expect(Evaluator pass) {
        readers.merge(pass.key(), 1, Integer::sum);
    }

    /** Room for a pass's listed outcomes, if they fit and a second reader may come. */
    @Nullable
    AtomicReferenceArray<@Nullable Batch> blocks(Evaluator pass, Outcomes outcomes) {
        long bytes = (long) outcomes.bytesOfBlocks();
        boolean readAgain = store.isLasting() || readers.getOrDefault(pass.key(), 0) > 1;
        return !readAgain || bytes > store.largestValue()
                ? null
                : store.get(
                        List.of("blocks", pass.key()),
                        () -> new AtomicReferenceArray<@Nullable Batch>(outcomes.blocks()),
                        any -> bytes);
    }
}
