package dev.basketry.engine.run;

import dev.basketry.core.Cancellation;
import dev.basketry.core.Warning;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import dev.basketry.engine.work.Stage;
import dev.basketry.engine.work.Tally;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Runs a stage's chunks on threads, and hands their tallies on in chunk order, so that sums never depend on timing. */
public record Workers(int threads, Scheduler scheduler, Progress progress) {
    private static final int MOST_CHUNKS_OF_A_MAP = 200;
    private static final long MILLIS_TO_STOP = 500;
    // Bounds the finished tallies that wait for a slow one before them.
    private static final int CHUNKS_AHEAD_PER_THREAD = 16;

    /** Takes a chunk's tally. */
    @FunctionalInterface
    public interface Merger {
        void merge(int chunk, Tally tally);
    }

    /** These workers for one question. A host keeps chunks by their stage's name, so a name that comes again gets a number. */
    public Workers withDistinctStages() {
        Map<String, Integer> seen = new ConcurrentHashMap<>();
        Scheduler distinct = stage -> {
            int count = seen.merge(stage.name(), 1, Integer::sum);
            return scheduler.schedule(
                    count == 1
                            ? stage
                            : new Chunks(stage.name() + "_" + count, stage.chunks(), stage::seconds, stage::compute));
        };
        return scheduler.equals(Scheduler.LOCAL) ? this : new Workers(threads, distinct, progress);
    }

    /** Threads in this process, of which nobody hears. */
    public static Workers quiet(int threads) {
        return new Workers(threads, Scheduler.LOCAL, Progress.NONE);
    }

    /** These workers on one thread, for tasks whose tables are too large to hold side by side. */
    public Workers inTurn() {
        return new Workers(1, scheduler, progress);
    }

    /** These workers, with every stage reported as one of the equal parts of a step that has this name. */
    public Workers during(String step, int part, int parts) {
        return new Workers(threads, scheduler, new Progress() {
            @Override
            public void advanced(String stage, double share, double later) {
                progress.advanced(step, (part + share) / parts, 0);
            }

            @Override
            public void notice(Warning advice) {
                progress.notice(advice);
            }
        });
    }

    /** {@code laterSeconds} is the work that will follow this stage. */
    public void run(Stage planned, double laterSeconds, Merger merger) {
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
                progress.advanced(
                        planned.name(),
                        done == 0 ? 0 : Math.min(done / total, Math.nextDown(1.0)),
                        total > 0 ? laterSeconds / total : 0);
                for (; submitted < chunks && pending.size() < threads * CHUNKS_AHEAD_PER_THREAD; submitted++) {
                    int next = submitted;
                    pending.add(pool.submit(() -> stage.compute(next)));
                }
                merger.merge(chunk, await(pending.remove()));
                done += stage.seconds(chunk);
            }
        } finally {
            stop(pool);
        }
        progress.advanced(planned.name(), 1, 0);
    }

    /** Waits for the threads, so that no work outlives its run. A plug-in that hangs is left behind. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(MILLIS_TO_STOP, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Maps numbered tasks on the threads, and keeps their order. */
    public <T> List<T> map(String name, int count, IntFunction<T> task) {
        int chunks = Math.min(count, MOST_CHUNKS_OF_A_MAP);
        Map<Integer, List<T>> results = new ConcurrentHashMap<>();
        forEach(
                name,
                chunks,
                chunk -> results.put(
                        chunk,
                        IntStream.range((int) ((long) count * chunk / chunks), (int) (count * (chunk + 1L) / chunks))
                                .mapToObj(task)
                                .toList()));
        return new TreeMap<>(results).values().stream().flatMap(List::stream).toList();
    }

    /** Runs numbered tasks that write their own results. They stay in this process, whatever the scheduler. */
    public void forEach(String name, int tasks, IntConsumer task) {
        Stage stage = new Chunks(name, tasks, chunk -> 1, chunk -> {
            task.accept(chunk);
            return new Tally();
        });
        new Workers(threads, Scheduler.LOCAL, progress).run(stage, 0, (chunk, tally) -> {});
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
        Cancellation.check();
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was cancelled");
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
