package dev.basketry.engine.analysis;

import dev.basketry.engine.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Maps independent tasks on threads, and keeps their order. */
record Parallel(int threads, Progress progress) {
    private static final int MOST_CHUNKS = 200;

    <T> List<T> map(String stage, int count, IntFunction<T> task) {
        int chunks = Math.min(count, MOST_CHUNKS);
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "basketry-analysis");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<List<T>>> pending = IntStream.range(0, chunks)
                    .mapToObj(chunk -> pool.submit(() -> IntStream.range(
                                    (int) ((long) count * chunk / chunks), (int) (count * (chunk + 1L) / chunks))
                            .mapToObj(task)
                            .toList()))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<List<T>> chunk : pending) {
                progress.advanced(stage, (double) results.size() / count);
                results.addAll(await(chunk));
            }
            return results;
        } finally {
            pool.shutdownNow();
            progress.advanced(stage, 1);
        }
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw e.getCause() instanceof Error error ? error : new AssertionError(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The analysis was interrupted");
        }
    }
}
