package dev.basketry.engine.analysis;

import dev.basketry.engine.job.Workers;
import dev.basketry.engine.work.Progress;
import dev.basketry.engine.work.Scheduler;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Maps independent tasks on threads, and keeps their order. */
record Parallel(int threads, Progress progress) {
    private static final int MOST_CHUNKS = 200;

    <T> List<T> map(String stage, int count, IntFunction<T> task) {
        int chunks = Math.min(count, MOST_CHUNKS);
        Map<Integer, List<T>> results = new ConcurrentHashMap<>();
        new Workers(threads, Scheduler.LOCAL, progress)
                .forEach(
                        stage,
                        chunks,
                        chunk -> results.put(
                                chunk,
                                IntStream.range((int) ((long) count * chunk / chunks), (int)
                                                (count * (chunk + 1L) / chunks))
                                        .mapToObj(task)
                                        .toList()));
        return new TreeMap<>(results).values().stream().flatMap(List::stream).toList();
    }
}
