package dev.basketry.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One tumour type, and what is asked of it.
 *
 * @param name its name, not blank
 * @param nullRate p0, the response rate that is of no interest, in (0, 1)
 * @param targetRate p1, the rate hoped for, in (p0, 1); needed only by what uses it
 * @param prior the prior of its response rate
 */
public record Basket(String name, double nullRate, OptionalDouble targetRate, Beta prior) {
    /** Checks the name and the rates. */
    public Basket {
        if (name.isBlank()) {
            throw new InvalidInputException(Problem.at("baskets", "a basket has no name", "Give it one."));
        }
        checkNullRate(nullRate);
        if (targetRate.isPresent() && !(targetRate.getAsDouble() > nullRate && targetRate.getAsDouble() < 1)) {
            throw new InvalidInputException(Problem.at(
                    "target_rate",
                    targetRate.getAsDouble() + " is not between the null rate " + nullRate + " and 1",
                    "Give the response rate that is hoped for."));
        }
    }

    /** A basket with no target rate and the prior Beta(p0, 1 - p0), which is worth one patient. */
    public static Basket of(String name, double nullRate) {
        checkNullRate(nullRate);
        // In decimals, so that the prior prints as typed: 1 - 0.7 is not 0.3 in binary.
        double failures = BigDecimal.ONE.subtract(BigDecimal.valueOf(nullRate)).doubleValue();
        return new Basket(name, nullRate, OptionalDouble.empty(), new Beta(nullRate, failures));
    }

    /** Several baskets with one null rate. */
    public static List<Basket> listOf(double nullRate, String... names) {
        return Stream.of(names).map(name -> of(name, nullRate)).toList();
    }

    /** This basket with a target rate. */
    public Basket withTargetRate(double rate) {
        return new Basket(name, nullRate, OptionalDouble.of(rate), prior);
    }

    /** This basket with another prior. */
    public Basket withPrior(Beta newPrior) {
        return new Basket(name, nullRate, targetRate, newPrior);
    }

    private static void checkNullRate(double rate) {
        if (!(rate > 0 && rate < 1)) {
            throw new InvalidInputException(
                    Problem.at("null_rate", rate + " is not between 0 and 1", "Give a proportion, such as 0.15."));
        }
    }
}
