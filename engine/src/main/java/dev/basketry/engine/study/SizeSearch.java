package dev.basketry.engine.study;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;

/**
 * A search for the size at which every active basket of a scenario reaches a power. Where baskets differ in size, the
 * size searched is that of the largest, and the others keep their proportions to it, to the nearest patient.
 *
 * @param method the label of the method
 * @param scenario the name of the scenario
 * @param power the power to reach, in (0, 1)
 * @param from the smallest size to try
 * @param to the largest
 */
public record SizeSearch(String method, String scenario, double power, int from, int to) {
    /** The most sizes in one search. */
    public static final int MAX_SIZES = 1000;

    /** Checks the power and the range. */
    public SizeSearch {
        if (!(power > 0 && power < 1)) {
            throw new InvalidInputException(
                    Problem.at("power", power + " is out of range", "Give a number above 0 and below 1."));
        }
        if (from < 1 || to < from || to > Counts.MAX_PATIENTS || to - from >= MAX_SIZES) {
            throw new InvalidInputException(Problem.at(
                    "to",
                    "the range from " + from + " to " + to + (to < from ? " is empty" : " is too wide"),
                    "Give a rising range of 1 to " + MAX_SIZES + " sizes."));
        }
    }
}
