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
 * @param standardErrors how many of its standard errors a simulated error must lie below alpha; 0 gives the plain quantile
 */
public record Calibration(ErrorRate error, double alpha, int digits, List<String> scenarios, double standardErrors) {
    /** The margin on simulated figures unless another is asked for. */
    public static final double DEFAULT_STANDARD_ERRORS = 3;

    /** The widest such margin. */
    public static final double MAX_STANDARD_ERRORS = 10;
    /** The digits of a cutoff unless others are asked for. */
    public static final int DEFAULT_DIGITS = 4;

    /** The most digits of a cutoff. */
    public static final int MAX_DIGITS = 8;

    /** The smallest alpha. Exact results leave out a probability of 1e-9, which must stay negligible beside it. */
    public static final double MIN_ALPHA = 1e-6;

    /** Checks the ranges. */
    public Calibration {
        scenarios = List.copyOf(scenarios);
        if (!(standardErrors >= 0 && standardErrors <= MAX_STANDARD_ERRORS)) {
            throw new InvalidInputException(
                    Problem.of(standardErrors + " is out of range", "Give a number from 0 to 10.")
                            .under("calibration", "standard_errors"));
        }
        if (!(alpha >= MIN_ALPHA && alpha < 1 && digits >= 1 && digits <= MAX_DIGITS)) {
            throw new InvalidInputException(Problem.at(
                    "calibration",
                    "alpha " + alpha + " with " + digits + " digits is out of range",
                    "Give an alpha from 0.000001 to below 1, and 1 to " + MAX_DIGITS + " digits."));
        }
    }

    /** A calibration with the usual margin on simulated errors. */
    public Calibration(ErrorRate error, double alpha, int digits, List<String> scenarios) {
        this(error, alpha, digits, scenarios, DEFAULT_STANDARD_ERRORS);
    }

    /** Holds an error under the global null. */
    public static Calibration of(ErrorRate error, double alpha) {
        return new Calibration(error, alpha, DEFAULT_DIGITS, List.of());
    }

    /** This calibration on a finer or coarser grid. */
    public Calibration withDigits(int newDigits) {
        return new Calibration(error, alpha, newDigits, scenarios, standardErrors);
    }

    /** This calibration with another limit. */
    public Calibration withAlpha(double newAlpha) {
        return new Calibration(error, newAlpha, digits, scenarios, standardErrors);
    }

    /** This calibration with another margin on simulated errors. */
    public Calibration withStandardErrors(double margin) {
        return new Calibration(error, alpha, digits, scenarios, margin);
    }

    /** The trials that it simulates when so many are asked for. With fewer, even a count of no errors would not clear the margin. */
    public int trials(int asked) {
        return (int) Math.max(asked, Math.ceil(standardErrors * standardErrors * (1 - alpha) / alpha));
    }
}
