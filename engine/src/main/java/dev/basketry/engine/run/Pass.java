package dev.basketry.engine.run;

import dev.basketry.engine.work.Stage;
import dev.basketry.engine.work.Tally;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * One job's share of a stage.
 *
 * @param seconds roughly how long all its chunks take on one core
 * @param compute gives the tally of a chunk, on any thread
 * @param finish takes the merged tally, on the thread that runs the stage
 */
public record Pass(int chunks, double seconds, IntFunction<Tally> compute, Consumer<Tally> finish) {
    private static final double SECONDS_PER_CHUNK = 0.02;
    private static final int MOST_CHUNKS = 512;

    /** How many chunks to cut some blocks of work into. The cut depends on the study alone. */
    public static int chunks(long blocks, double seconds) {
        return (int) Math.max(1, Math.min((double) Math.min(blocks, MOST_CHUNKS), seconds / SECONDS_PER_CHUNK));
    }

    /** The first block of a chunk; for the chunk past the last, the number of blocks. */
    public static int firstBlock(long blocks, int chunk, int chunks) {
        return (int) (blocks * chunk / chunks);
    }

    /** Runs the passes of many jobs as one stage. Only one job's running total is held at a time. */
    public static void run(String name, List<Pass> passes, double laterSeconds, Workers workers) {
        int[] ends = new int[passes.size()];
        Arrays.setAll(ends, k -> passes.get(k).chunks + (k == 0 ? 0 : ends[k - 1]));
        IntUnaryOperator owner = chunk -> {
            int found = Arrays.binarySearch(ends, chunk);
            return found >= 0 ? found + 1 : -found - 1;
        };
        Stage stage = new Workers.Chunks(
                name,
                passes.stream().mapToInt(Pass::chunks).sum(),
                chunk -> passes.get(owner.applyAsInt(chunk)).secondsPerChunk(),
                chunk -> {
                    int k = owner.applyAsInt(chunk);
                    return passes.get(k).compute.apply(chunk - ends[k] + passes.get(k).chunks);
                });
        Map<Integer, Tally> totals = new HashMap<>();
        workers.run(stage, laterSeconds, (chunk, tally) -> {
            int k = owner.applyAsInt(chunk);
            Tally total = totals.computeIfAbsent(k, first -> new Tally());
            total.addAll(tally);
            if (chunk + 1 == ends[k]) {
                totals.remove(k);
                passes.get(k).finish.accept(total);
            }
        });
    }

    private double secondsPerChunk() {
        return seconds / chunks;
    }
}
