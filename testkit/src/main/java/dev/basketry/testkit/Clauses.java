package dev.basketry.testkit;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.plugin.Context;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.core.plugin.Spec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the two contracts share. */
final class Clauses {
    static final int BASKETS = 4;

    private static final int THREADS = 4;

    private Clauses() {}

    static void require(boolean holds, Supplier<String> failure) {
        if (!holds) {
            throw new AssertionError(failure.get());
        }
    }

    /** Runs a plug-in's code. A crash fails the test and says what was being done; a refusal passes through. */
    static <T> T guarded(Supplier<String> doing, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw new AssertionError(doing.get() + " threw " + e, e);
        }
    }

    /** The result, or nothing if the plug-in refuses the input, as it may. */
    static <T> Optional<T> unlessRefused(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InvalidInputException refusal) {
            return Optional.empty();
        }
    }

    /** Baskets that differ in nothing but their names. */
    static List<Basket> alike(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> Basket.of("Basket " + i, 0.15).withTargetRate(0.35))
                .toList();
    }

    /** As {@link #alike}, but every second basket has other rates and another prior. */
    static List<Basket> mixed(int count) {
        List<Basket> baskets = new ArrayList<>(alike(count));
        for (int i = 1; i < count; i += 2) {
            baskets.set(
                    i,
                    Basket.of(baskets.get(i).name(), 0.3).withTargetRate(0.55).withPrior(new Beta(1, 2)));
        }
        return baskets;
    }

    static Counts swapped(Counts data, int i, int j) {
        return data.with(i, data.patients(j), data.responses(j)).with(j, data.patients(i), data.responses(i));
    }

    /** Where a basket's data are after i and j swap theirs. */
    static int afterSwap(int basket, int i, int j) {
        return basket == i || basket == j ? i + j - basket : basket;
    }

    /** Whether two baskets have the same rates, prior and per-basket arguments. */
    static boolean interchangeable(Context context, int i, int j) {
        Basket first = context.baskets().get(i);
        Basket second = context.baskets().get(j);
        return first.equals(new Basket(first.name(), second.nullRate(), second.targetRate(), second.prior()))
                && context.argumentsOf(i).equals(context.argumentsOf(j));
    }

    /** Starts a task on several threads at once, and gives each its number. */
    static void inParallel(IntConsumer task) throws InterruptedException {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<Callable<Integer>> tasks = IntStream.range(0, THREADS)
                    .<Callable<Integer>>mapToObj(thread -> () -> {
                        start.await();
                        task.accept(thread);
                        return thread;
                    })
                    .toList();
            for (Future<Integer> done : threads.invokeAll(tasks)) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw new AssertionError("With " + THREADS + " threads at once: " + e.getMessage(), e);
        } finally {
            threads.shutdownNow();
        }
    }

    static void soundDescriptor(Spec<?> spec) {
        Descriptor descriptor = spec.plugin().descriptor();
        require(!descriptor.title().isBlank(), () -> spec.id() + " has no title");
        require(
                descriptor.id().equals(spec.plugin().descriptor().id()),
                () -> descriptor.id() + " changes its id from one call to the next");
        Context context = spec.context(alike(BASKETS))
                .withSizes(Collections.nCopies(BASKETS, 25))
                .withAlpha(0.1);
        Map<String, Object> resolved = context.resolved();
        for (Parameter<?> parameter : descriptor.parameters()) {
            String which = "The parameter " + parameter.name() + " of " + spec.id();
            require(!parameter.help().isBlank(), () -> which + " has no help");
            // A default that is stated as a number does not depend on the study, so it must always exist.
            parameter
                    .defaultInWords()
                    .filter(words -> words.matches("[-+.,\\d\\[\\] e]{2,}|\\d"))
                    .ifPresent(words -> require(
                            resolved.containsKey(parameter.name()),
                            () -> which + " has the default " + words + ", but accepts " + parameter.accepts()));
        }
    }
}
