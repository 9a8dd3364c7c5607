package dev.basketry.core.math;

/**
 * A fixed-size cache from a packed key to a number, for hot loops: no allocation and no lock. Threads may share it. When
 * it is full, new entries push old ones out, so it may hold only what can be computed again.
 */
public final class NumberCache {
    private static final int WAYS = 4;

    // Each entry is (hash ^ bits, bits). If threads race, the halves do not match, and the entry reads as absent.
    private final long[] words;
    private final int shift;

    private NumberCache(int buckets) {
        words = new long[2 * WAYS * buckets];
        shift = Long.numberOfLeadingZeros(buckets - 1L);
    }

    /** A cache for at least this many entries, of 16 bytes each. */
    public static NumberCache ofCapacity(int entries) {
        return new NumberCache(Integer.highestOneBit(Math.max(1, (entries - 1) / WAYS)) * 2);
    }

    /** The number stored for a key other than 0, or NaN. */
    public double get(long key) {
        long hash = hash(key);
        int first = bucket(hash);
        for (int at = first; at < first + 2 * WAYS; at += 2) {
            long bits = words[at + 1];
            if ((words[at] ^ bits) == hash && hash != 0) {
                return Double.longBitsToDouble(bits);
            }
        }
        return Double.NaN;
    }

    /** Stores a number. */
    public void put(long key, double value) {
        long hash = hash(key);
        int first = bucket(hash);
        int at = first;
        while (at < first + 2 * WAYS && words[at] != 0) {
            at += 2;
        }
        if (at == first + 2 * WAYS) {
            at = first + 2 * (int) ((hash >>> 8) % WAYS);
        }
        long bits = Double.doubleToRawLongBits(value);
        words[at] = hash ^ bits;
        words[at + 1] = bits;
    }

    /** The memory that the cache takes. */
    public long bytes() {
        return (long) Long.BYTES * words.length;
    }

    private int bucket(long hash) {
        return (int) (hash >>> shift) * 2 * WAYS;
    }

    /** One to one, so equal hashes mean equal keys. */
    private static long hash(long key) {
        long h = (key ^ (key >>> 31)) * 0x9E3779B97F4A7C15L;
        return (h ^ (h >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
