package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;

/**
 * How operating characteristics are computed.
 *
 * @param kind exact, simulated, or whichever suits
 * @param trials simulated trials for each scenario
 * @param seed the seed of simulated trials and of sampled fits
 */
public record EngineSettings(EngineKind kind, int trials, long seed) {
    /** Automatic, with 10,000 trials and seed 1. */
    public static final EngineSettings DEFAULT = new EngineSettings(EngineKind.AUTO, 10_000, 1);

    /** The most trials for each scenario. */
    public static final int MAX_TRIALS = 100_000_000;

    /** Checks the number of trials. */
    public EngineSettings {
        if (trials < 1 || trials > MAX_TRIALS) {
            throw new InvalidInputException(
                    Problem.of(trials + " is out of range", "Give a whole number from 1 to " + MAX_TRIALS + ".")
                            .under("engine", "trials"));
        }
    }
}
