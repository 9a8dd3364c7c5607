package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Results for groups of members that recur in many data sets. It has a fixed size and takes no lock. */
final class GroupCache {
    private static final int BITS = 17;
    private static final int WAYS = 4;

    /** The cache of one model. */
    record Key(Quadrature owner) implements Memo.Key<GroupCache> {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && owner == that.owner;
        }

        @Override
        public int hashCode() {
            return owner.hashCode();
        }

        @Override
        public GroupCache compute() {
            return new GroupCache();
        }

        @Override
        public long bytes(GroupCache cache) {
            return 200L << BITS;
        }
    }

    /** Its fields are final, so a thread that sees an entry sees all of it. */
    private static final class Entry {
        final long[] key;
        final double[] values;

        Entry(long[] key, double[] values) {
            this.key = key;
            this.values = values;
        }
    }

    private final @Nullable Entry[] entries = new Entry[1 << BITS];
    private final int[] tags = new int[1 << BITS]; // spare a look at entries that cannot match

    /** The values under a key, computed if they are not at hand. Neither array is to be changed. */
    double[] get(long[] key, Supplier<double[]> compute) {
        long hash = 0;
        for (long word : key) {
            hash = (Long.rotateLeft(hash, 29) ^ word) * 0x9E3779B97F4A7C15L;
        }
        int first = (int) (hash >>> (Long.SIZE - BITS)) & -WAYS;
        int tag = (int) (hash >>> 16);
        for (int slot = first; slot < first + WAYS; slot++) {
            Entry entry = tags[slot] == tag ? entries[slot] : null;
            if (entry != null && Arrays.equals(entry.key, key)) {
                if (slot > first) {
                    putFirst(first, slot, tag, entry);
                }
                return entry.values;
            }
        }
        double[] values = compute.get();
        putFirst(first, first + WAYS - 1, tag, new Entry(key, values));
        return values;
    }

    /** Keeps a bucket in order of last use. */
    private void putFirst(int first, int vacated, int tag, Entry entry) {
        for (int slot = vacated; slot > first; slot--) {
            entries[slot] = entries[slot - 1];
            tags[slot] = tags[slot - 1];
        }
        entries[first] = entry;
        tags[first] = tag;
    }
}
