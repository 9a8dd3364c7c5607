package dev.basketry.runner.cli;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.report.TuningPage;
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
        TuningResult result = configured.tune(file.study(), file.tuning().orElseThrow());
        Output laidOut = TuningView.of(file, result);
        return laidOut.withPage(() -> TuningPage.of(file.input(), result, laidOut.sections()));
    }
}
