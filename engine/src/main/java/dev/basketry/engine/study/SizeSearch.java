package dev.basketry.engine.study;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A search for the size at which every active basket of a scenario reaches its power. The size searched is that of the
 * largest basket that is not fixed, and the others keep their proportions to it, to the nearest patient.
 *
 * @param method the label of the method
 * @param scenario the name of the scenario
 * @param powers the power to reach, below 1: one for all baskets, or one for each, where 0 asks nothing of a basket
 * @param from the smallest size to try
 * @param to the largest
 * @param fixed the names of the baskets that keep the study's size
 * @param moveLooks whether looks keep their share of a basket's size, and not their number of patients
 */
public record SizeSearch(
        String method, String scenario, List<Double> powers, int from, int to, List<String> fixed, boolean moveLooks) {
    /** The most sizes in one search. */
    public static final int MAX_SIZES = 1000;

    /** Checks the powers and the range. */
    public SizeSearch {
        powers = List.copyOf(powers);
        fixed = List.copyOf(fixed);
        double highest = powers.stream().mapToDouble(power -> power).max().orElse(0);
        if (!(highest > 0 && highest < 1)) {
            throw new InvalidInputException(
                    Problem.at("power", highest + " is out of range", "Give a number above 0 and below 1."));
        }
        if (from < 1 || to < from || to > Counts.MAX_PATIENTS || to - from >= MAX_SIZES) {
            throw new InvalidInputException(Problem.at(
                    "to",
                    "the range from " + from + " to " + to + (to < from ? " is empty" : " is too wide"),
                    "Give a rising range of 1 to " + MAX_SIZES + " sizes."));
        }
    }

    /** A search for one power in every basket, with no size fixed and the looks where they are. */
    public SizeSearch(String method, String scenario, double power, int from, int to) {
        this(method, scenario, List.of(power), from, to, List.of(), false);
    }

    /** The highest power that is asked. */
    public double power() {
        return Collections.max(powers);
    }

    /** The power that is asked of one basket. */
    public double power(int basket) {
        return powers.get(powers.size() == 1 ? 0 : basket);
    }

    /** Whether the same is asked of every basket. */
    public boolean hasOnePower() {
        return Set.copyOf(powers).size() == 1;
    }
}
