package dev.basketry.runner.cli;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.Engine;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the engine runs. What is given here replaces what the study file says. */
final class EngineOptions {
    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--engine",
            order = 30,
            paramLabel = "auto|exact|simulation",
            description = "Where outcomes come from (default: the study's, or auto).")
    @Nullable
    EngineKind kind;

    @Option(
            names = "--trials",
            order = 31,
            paramLabel = "N",
            description = "Simulated trials for each scenario (default: the study's, or 10000).")
    @Nullable
    Integer trials;

    @Option(
            names = "--seed",
            order = 32,
            paramLabel = "N",
            description = "The seed of simulation and MCMC (default: the study's, or 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            order = 33,
            paramLabel = "N",
            description = "Threads to use (default: all). Results do not depend on it.")
    @Nullable
    Integer threads;

    /** The study's settings, with these options in place of theirs. */
    EngineSettings override(EngineSettings study) {
        return new EngineSettings(
                kind == null ? study.kind() : kind,
                trials == null ? study.trials() : trials,
                seed == null ? study.seed() : seed);
    }

    Engine configure(Engine engine) {
        return threads == null ? engine : engine.withThreads(threads);
    }

    /** Call this before the others. */
    void check() {
        List<Problem> problems = new ArrayList<>();
        checkRange("--trials", trials, EngineSettings.MAX_TRIALS, problems);
        checkRange("--threads", threads, MAX_THREADS, problems);
        InvalidInputException.throwIfAny(problems);
    }

    private static void checkRange(String option, @Nullable Integer value, int most, List<Problem> problems) {
        if (value != null && (value < 1 || value > most)) {
            problems.add(Problem.at(option, value + " is out of range", "Give a whole number from 1 to " + most + "."));
        }
    }
}
