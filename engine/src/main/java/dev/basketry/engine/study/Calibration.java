package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.List;

/**
 * How cutoffs are chosen: the smallest multiple of 10<sup>-digits</sup> at which, and above which, the error is at most
 * alpha.
 *
 * @param error the error to hold
 * @param alpha its limit
 * @param digits the decimals of a cutoff
 * @param scenarios the names of scenarios in which to hold it, besides the global null
 */
public record Calibration(ErrorRate error, double alpha, int digits, List<String> scenarios) {
    /** The digits of a cutoff unless others are asked for. */
    public static final int DEFAULT_DIGITS = 4;

    /** The most digits of a cutoff. */
    public static final int MAX_DIGITS = 8;

    /** The smallest alpha. Exact results leave out a probability of 1e-9, which must stay negligible beside it. */
    public static final double MIN_ALPHA = 1e-6;

    /** Checks alpha and digits. */
    public Calibration {
        scenarios = List.copyOf(scenarios);
        if (!(alpha >= MIN_ALPHA && alpha < 1 && digits >= 1 && digits <= MAX_DIGITS)) {
            throw new InvalidInputException(Problem.at(
                    "calibration",
                    "alpha " + alpha + " with " + digits + " digits is out of range",
                    "Give an alpha from 0.000001 to below 1, and 1 to " + MAX_DIGITS + " digits."));
        }
    }

    /** Holds an error under the global null. */
    public static Calibration of(ErrorRate error, double alpha) {
        return new Calibration(error, alpha, DEFAULT_DIGITS, List.of());
    }

    /** This calibration on a finer or coarser grid. */
    public Calibration withDigits(int newDigits) {
        return new Calibration(error, alpha, newDigits, scenarios);
    }
}
