package dev.basketry.engine.outcome;

import dev.basketry.core.Basket;
import dev.basketry.engine.study.Scenario;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The true rates of one scenario.
 *
 * @param rates a rate for each basket
 * @param nullBaskets a bit for each basket whose rate is at most its null rate
 */
public record Truth(List<Double> rates, long nullBaskets) {
    public static Truth of(Scenario scenario, List<Basket> baskets) {
        return new Truth(
                scenario.rates(),
                IntStream.range(0, baskets.size())
                        .filter(i -> scenario.isNull(i, baskets))
                        .mapToLong(i -> 1L << i)
                        .sum());
    }

    public boolean isNull(int basket) {
        return (nullBaskets >>> basket & 1) != 0;
    }

    public int nulls() {
        return Long.bitCount(nullBaskets);
    }
}
