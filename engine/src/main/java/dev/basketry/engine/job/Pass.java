package dev.basketry.engine.job;

import dev.basketry.engine.outcome.Batch;
import dev.basketry.engine.outcome.Outcomes;
import dev.basketry.engine.work.Stage;
import dev.basketry.engine.work.Tally;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** One job's share of a stage: its outcomes cut into chunks, and the way to tally them. */
public final class Pass {
    private static final double SECONDS_PER_CHUNK = 0.02;
    private static final int MOST_CHUNKS = 512;

    private final Job job;
    private final Outcomes outcomes;
    private final boolean keepFits;
    private final Function<Fitter, Recorder> recorders;
    private final Consumer<Tally> finish;
    private final int blocks;
    private final int chunks;
    private final double seconds;

    /** {@code finish} gets the merged tally, on the thread that runs the stage. */
    public Pass(
            Job job,
            Outcomes outcomes,
            boolean keepFits,
            Function<Fitter, Recorder> recorders,
            Consumer<Tally> finish) {
        this.job = job;
        this.outcomes = outcomes;
        this.keepFits = keepFits;
        this.recorders = recorders;
        this.finish = finish;
        blocks = outcomes.blocks();
        seconds = job.seconds(outcomes);
        chunks = (int) Math.max(1, Math.min(Math.min(blocks, MOST_CHUNKS), seconds / SECONDS_PER_CHUNK));
    }

    /** Runs the passes of many jobs as one stage. Only one job's running total is held at a time. */
    public static void run(String name, List<Pass> passes, Workers workers) {
        int[] ends = new int[passes.size()];
        Arrays.setAll(ends, k -> passes.get(k).chunks + (k == 0 ? 0 : ends[k - 1]));
        IntUnaryOperator owner = chunk -> {
            int found = Arrays.binarySearch(ends, chunk);
            return found >= 0 ? found + 1 : -found - 1;
        };
        Stage stage = new Workers.Chunks(
                name,
                passes.stream().mapToInt(pass -> pass.chunks).sum(),
                chunk -> passes.get(owner.applyAsInt(chunk)).secondsPerChunk(),
                chunk -> {
                    int k = owner.applyAsInt(chunk);
                    return passes.get(k).compute(chunk - ends[k] + passes.get(k).chunks);
                });
        Map<Integer, Tally> totals = new HashMap<>();
        workers.run(stage, (chunk, tally) -> {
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

    private Tally compute(int chunk) {
        Fitter fitter = job.fitter();
        Recorder recorder = recorders.apply(fitter);
        int end = (int) (blocks * (chunk + 1L) / chunks);
        for (int block = (int) ((long) blocks * chunk / chunks); block < end; block++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The run was interrupted");
            }
            record(outcomes.block(block, fitter), fitter, recorder);
        }
        return recorder.tally();
    }

    private void record(Batch batch, Fitter fitter, Recorder recorder) {
        int[] cells = new int[job.space().baskets()];
        double[] values = new double[fitter.width()];
        for (int dataSet = 0; dataSet < batch.dataSets(); dataSet++) {
            batch.copyCells(dataSet, cells);
            fitter.fit(cells, values, keepFits);
            recorder.record(batch, dataSet, cells, values);
        }
    }
}
