package dev.basketry.engine.job;

import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Stage;
import dev.basketry.engine.work.Tally;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Runs a stage's chunks on threads, and hands their tallies on in chunk order, so that sums never depend on timing. */
public record Workers(int threads, Scheduler scheduler, Progress progress) {
    // Bounds the finished tallies that wait for a slow one before them.
    private static final int CHUNKS_AHEAD_PER_THREAD = 16;

    /** Takes a chunk's tally. */
    @FunctionalInterface
    public interface Merger {
        void merge(int chunk, Tally tally);
    }

    public void run(Stage planned, Merger merger) {
        int chunks = planned.chunks();
        if (chunks == 0) {
            return;
        }
        Stage stage = scheduler.schedule(planned);
        double total = IntStream.range(0, chunks).mapToDouble(stage::seconds).sum();
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
        try {
            Deque<Future<Tally>> pending = new ArrayDeque<>();
            double done = 0;
            for (int chunk = 0, submitted = 0; chunk < chunks; chunk++) {
                progress.advanced(stage.name(), Math.min(done / total, Math.nextDown(1.0)));
                for (; submitted < chunks && pending.size() < threads * CHUNKS_AHEAD_PER_THREAD; submitted++) {
                    int next = submitted;
                    pending.add(pool.submit(() -> stage.compute(next)));
                }
                merger.merge(chunk, await(pending.remove()));
                done += stage.seconds(chunk);
            }
        } finally {
            pool.shutdownNow();
            progress.advanced(stage.name(), 1);
        }
    }

    /** Runs numbered tasks that write their own results. They stay in this process, whatever the scheduler. */
    public void forEach(String name, int tasks, IntConsumer task) {
        Stage stage = new Chunks(name, tasks, chunk -> 1, chunk -> {
            task.accept(chunk);
            return new Tally();
        });
        new Workers(threads, Scheduler.LOCAL, progress).run(stage, (chunk, tally) -> {});
    }

    /** A stage, from functions of the chunk's number. */
    record Chunks(String name, int chunks, IntToDoubleFunction cost, IntFunction<Tally> work) implements Stage {
        @Override
        public double seconds(int chunk) {
            return cost.applyAsDouble(chunk);
        }

        @Override
        public Tally compute(int chunk) {
            return work.apply(chunk);
        }
    }

    private static Tally await(Future<Tally> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "basketry-worker");
        thread.setDaemon(true);
        return thread;
    }
}
