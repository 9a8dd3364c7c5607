package dev.basketry.runner.cli;

import com.google.inject.Inject;
import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.Engine;
import dev.basketry.runner.input.InputFile;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.study.StudyReader;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs the engine on a study file. Whatever the engine refuses is traced to a line of that file. */
abstract class StudyCommand extends ResultCommand {
    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON; - for standard input.")
    Path path;

    @Mixin
    EngineOptions engineOptions;

    @Inject
    StudyReader reader;

    @Inject
    Engine engine;

    abstract Output run(StudyFile file, Engine configured);

    /** The labels of the methods to run; empty for all. */
    List<String> only() {
        return List.of();
    }

    StudyReader.Purpose purpose() {
        return StudyReader.Purpose.EVALUATE;
    }

    /** The engine, set up as the options ask. */
    Engine engine(StudyFile file) {
        return engineOptions.configure(engine);
    }

    @Override
    final Output run() {
        engineOptions.check();
        StudyFile file = reader.read(
                InputFile.read(path, terminal.in(), StudyReader.MAX_BYTES),
                new StudyReader.Request(only(), engineOptions::override, purpose()));
        try {
            return run(file, engine(file));
        } catch (InvalidInputException e) {
            throw file.locate(e);
        }
    }
}
