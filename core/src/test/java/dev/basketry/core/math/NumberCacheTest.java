package dev.basketry.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NumberCacheTest {
    @Test
    void underRacesAKeyGivesItsOwnValueOrNone() {
        NumberCache cache = NumberCache.ofCapacity(16);
        long hits = LongStream.range(0, 2_000_000)
                .parallel()
                .map(k -> 1 + k % 23)
                .filter(key -> {
                    double found = cache.get(key);
                    cache.put(key, key / 7.0);
                    if (!Double.isNaN(found) && found != key / 7.0) {
                        throw new AssertionError(key + " gave " + found);
                    }
                    return !Double.isNaN(found);
                })
                .count();
        assertThat(hits).isPositive();
        assertThat(cache.get(0)).isNaN();
    }
}
