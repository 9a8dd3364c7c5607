package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One possible truth.
 *
 * @param name its name in results
 * @param rates the true response rate of each basket, in [0, 1]
 */
public record Scenario(String name, List<Double> rates) {
    /** Checks the rates. */
    public Scenario {
        rates = rates.stream().map(rate -> rate + 0.0).toList();
        if (!rates.stream().allMatch(rate -> rate >= 0 && rate <= 1)) {
            throw new InvalidInputException(Problem.of(rates + " holds a rate outside 0 to 1", "Give proportions.")
                    .under("scenarios", name));
        }
    }

    /** A scenario from its rates. */
    public static Scenario of(String name, double... rates) {
        return new Scenario(name, DoubleStream.of(rates).boxed().toList());
    }

    /** Every basket at its null rate. */
    public static Scenario globalNull(List<Basket> baskets) {
        return new Scenario(
                "global null", baskets.stream().map(Basket::nullRate).toList());
    }

    /** Whether the drug does not work in a basket: its true rate is at most its null rate. */
    public boolean isNull(int basket, List<Basket> baskets) {
        return rates.get(basket) <= baskets.get(basket).nullRate();
    }
}
