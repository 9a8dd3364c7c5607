package dev.basketry.engine.run;

import dev.basketry.core.Cancellation;
import dev.basketry.core.Counts;
import dev.basketry.engine.study.Cohort;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random streams that depend on the seed and on what they are for, never on the thread or the order of work. */
public final class Streams {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final int CHECK_ONE_IN = 1024;

    private Streams() {}

    /** The stream of one fit: the same data always get the same one. */
    public static RandomGenerator forFit(long seed, Counts data) {
        long key = mix(seed, "fit".hashCode());
        for (int i = 0; i < data.baskets(); i++) {
            key = mix(key, (long) data.patients(i) << Integer.SIZE | data.responses(i));
        }
        UniformRandomProvider stream = stream(key);
        // Every sampler draws, so this stops a long fit that knows nothing of cancellation.
        return () -> {
            long next = stream.nextLong();
            if ((next & CHECK_ONE_IN - 1) == 0) {
                Cancellation.check();
            }
            return next;
        };
    }

    /** The key of some trials. It follows their true rates, so that adding a scenario leaves the others as they were. */
    public static long key(long seed, String purpose, List<Cohort> cohorts) {
        long key = mix(seed, purpose.hashCode());
        for (Cohort cohort : cohorts) {
            key = mix(key, Double.doubleToLongBits(cohort.rate()));
        }
        return key;
    }

    /** The stream of one block of trials. */
    static DoubleSupplier uniforms(long key, int block) {
        return stream(mix(key, block))::nextDouble;
    }

    private static UniformRandomProvider stream(long key) {
        return new XoShiRo256PlusPlus(mix(key, 1), mix(key, 2), mix(key, 3), mix(key, 4));
    }

    private static long mix(long key, long value) {
        return scramble(scramble(key + GOLDEN) + value);
    }

    /** The finaliser of SplitMix64. */
    private static long scramble(long x) {
        long z = (x ^ (x >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
