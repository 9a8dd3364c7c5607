package dev.basketry.runner.cli;

import dev.basketry.engine.Engine;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.study.StudyReader;
import dev.basketry.runner.view.TuningView;
import picocli.CommandLine.Command;

@Command(
        name = "tune",
        header = "Search a method's parameters for the most power under a cap on type I error.",
        description = "Runs the grid in the study's tune section, and recalibrates the cutoffs at every point.",
        footer = "%nExample:%n  basketry tune examples/tune-cap.yaml")
final class TuneCommand extends ResumableCommand {
    @Override
    StudyReader.Purpose purpose() {
        return StudyReader.Purpose.TUNE;
    }

    @Override
    Output run(StudyFile file, Engine configured) {
        return TuningView.of(file, configured.tune(file.study(), file.tuning().orElseThrow()));
    }
}
