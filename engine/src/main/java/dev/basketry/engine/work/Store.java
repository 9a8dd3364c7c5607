package dev.basketry.engine.work;

import dev.basketry.core.plugin.Memo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that the engine keeps, under one budget of memory: the models' tables, listed outcomes, fits and tallies. Each is
 * kept by the values that it depends on, and what was not used lately is dropped, which changes no figure.
 */
public final class Store {
    private final Memo memo;
    private final long budget;
    private final boolean lasting;

    private Store(long budget, boolean lasting) {
        this.budget = budget;
        this.lasting = lasting;
        memo = Memo.ofBytes(budget);
    }

    /** A store that keeps only what the question in hand will use again, in up to two thirds of the heap. */
    public static Store forOneQuestion() {
        return new Store(Runtime.getRuntime().maxMemory() / 3 * 2, false);
    }

    /** A store that keeps what later questions may use. */
    public static Store lasting(long bytes) {
        return new Store(bytes, true);
    }

    /** Whether it keeps what later questions may use. */
    public boolean isLasting() {
        return lasting;
    }

    /** The part that models see. */
    public Memo memo() {
        return memo;
    }

    /** The most that one value may take, so that a few can be in use together. */
    public long largestValue() {
        return Math.min(budget / 4, 1L << 30);
    }

    /** The value under a key that begins with its kind, computed if it is not at hand. */
    public <V> V get(List<Object> key, Supplier<V> compute, ToLongFunction<V> bytes) {
        return memo.get(new Entry<>(key, compute, bytes));
    }

    /** The value under a key, if it is at hand. */
    public <V> Optional<V> find(List<Object> key, ToLongFunction<V> bytes) {
        return memo.find(new Entry<V>(key, null, bytes));
    }

    private static final class Entry<V> implements Memo.Key<V> {
        private static final long BYTES_OF_A_KEY = 4096;

        private final List<Object> key;
        private final int hash;
        private final ToLongFunction<V> bytes;
        private @Nullable Supplier<V> compute;

        Entry(List<Object> key, @Nullable Supplier<V> compute, ToLongFunction<V> bytes) {
            this.key = key;
            this.compute = compute;
            this.bytes = bytes;
            hash = key.hashCode();
        }

        @Override
        public V compute() {
            return Objects.requireNonNull(compute).get();
        }

        /** The memo asks this as it takes the entry in, which from then on must not hold on to its maker's tables. */
        @Override
        public long bytes(V value) {
            compute = null;
            return BYTES_OF_A_KEY + bytes.applyAsLong(value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Entry<?> that && key.equals(that.key);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
