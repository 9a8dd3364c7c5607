package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How operating characteristics are computed.
 *
 * @param kind exact, simulated, or whichever suits
 * @param givenTrials the simulated trials for each scenario; if given, the precision plays no part
 * @param givenPrecision the standard error that is wanted of each basket's rejection rate
 * @param seed the seed of simulated trials and of sampled fits
 */
public record EngineSettings(EngineKind kind, OptionalInt givenTrials, OptionalDouble givenPrecision, long seed) {

    /** The trials of a simulation that aims at no precision. */
    public static final int USUAL_TRIALS = 10_000;

    /** The precision of the engine {@code auto}, unless another is given. */
    public static final double USUAL_PRECISION = 0.0005;

    /** The most trials for each scenario. */
    public static final int MAX_TRIALS = 100_000_000;

    /** Automatic, with the usual precision and seed 1. */
    public static final EngineSettings DEFAULT =
            new EngineSettings(EngineKind.AUTO, OptionalInt.empty(), OptionalDouble.empty(), 1);

    /** Checks the ranges. */
    public EngineSettings {
        if (givenTrials.orElse(1) < 1 || givenTrials.orElse(1) > MAX_TRIALS) {
            throw new InvalidInputException(Problem.of(
                            givenTrials.getAsInt() + " is out of range",
                            "Give a whole number from 1 to " + MAX_TRIALS + ".")
                    .under("engine", "trials"));
        }
        if (givenPrecision.stream().anyMatch(error -> !(error > 0 && error < 1))) {
            throw new InvalidInputException(
                    Problem.of(givenPrecision.getAsDouble() + " is out of range", "Give a number above 0 and below 1.")
                            .under("engine", "precision"));
        }
    }

    /** Settings with a number of trials. */
    public EngineSettings(EngineKind kind, int trials, long seed) {
        this(kind, OptionalInt.of(trials), OptionalDouble.empty(), seed);
    }

    /** These settings with a precision, in place of any number of trials. */
    public EngineSettings withPrecision(double standardError) {
        return new EngineSettings(kind, OptionalInt.empty(), OptionalDouble.of(standardError), seed);
    }

    /** The trials of whatever aims at no precision, such as a timeline. */
    public int trials() {
        return givenTrials.orElse(USUAL_TRIALS);
    }

    /** The precision in force. There is none where trials are given, nor by default under the engine {@code simulation}. */
    public OptionalDouble precision() {
        if (givenTrials.isPresent()) {
            return OptionalDouble.empty();
        }
        return kind == EngineKind.SIMULATION
                ? givenPrecision
                : OptionalDouble.of(givenPrecision.orElse(USUAL_PRECISION));
    }
}
