package dev.basketry.tasks.task;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.study.SettingKeys;
import dev.basketry.tasks.study.StudyReader;
import dev.basketry.tasks.study.schema.StudySchema;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The options of every task that runs the engine. What they give replaces what a study file says. */
public final class CommonOptions {
    private static final int MAX_THREADS = 1024;

    public static final Option<Source> STUDY = Option.file(
                    "study", "STUDY", "The study file, in YAML or JSON, or a result that holds one.")
            .with(Option.Trait.POSITIONAL, Option.Trait.REQUIRED);
    public static final Option<List<String>> ONLY =
            Option.texts(Option.Kind.LIST, "only", "LABEL", "Run only the methods with these labels.");
    public static final Option<Integer> THREADS = Option.of(
                    "threads",
                    "N",
                    "Threads to use (default: all). Results do not depend on it.",
                    Parameter.integer("threads", "").atLeast(1).atMost(MAX_THREADS))
            .with(Option.Trait.NO_EFFECT);
    private static final Option<EngineKind> ENGINE = Option.of(
                    "engine",
                    "auto|exact|simulation",
                    "Where outcomes come from (default: the study's, or auto).",
                    StudySchema.ENGINE_ID.parameter().orElseThrow())
            .map(id -> EngineKind.valueOf(id.toUpperCase(Locale.ROOT)));
    private static final Option<Integer> TRIALS = Option.of(
            "trials",
            "N",
            "Simulated trials for each scenario, in place of a precision.",
            StudySchema.TRIALS.parameter().orElseThrow());
    private static final Option<Double> PRECISION = Option.of(
            "precision",
            "SE",
            "The standard error wanted of simulated rejection rates (default: the study's, or 0.0005).",
            StudySchema.PRECISION.parameter().orElseThrow());
    private static final Option<Long> SEED = Option.text(
                    "seed", "N", "The seed of simulation and MCMC (default: the study's, or 1).")
            .map(SettingKeys::seed);

    private CommonOptions() {}

    /** A task's own options, and then the engine's. */
    public static List<Option<?>> after(List<Option<?>> own) {
        return Stream.concat(own.stream(), Stream.<Option<?>>of(ENGINE, PRECISION, TRIALS, SEED, THREADS))
                .toList();
    }

    /** A study's settings, with these options in place of theirs. */
    public static EngineSettings engine(Inputs inputs, EngineSettings study) {
        EngineSettings base = inputs.get(PRECISION).map(study::withPrecision).orElse(study);
        return new EngineSettings(
                inputs.get(ENGINE).orElse(study.kind()),
                inputs.get(TRIALS).map(OptionalInt::of).orElse(base.givenTrials()),
                base.givenPrecision(),
                inputs.get(SEED).orElse(study.seed()));
    }

    public static StudyReader.Request request(Inputs inputs, StudyReader.Purpose purpose) {
        return new StudyReader.Request(inputs.list(ONLY), settings -> engine(inputs, settings), purpose);
    }
}
