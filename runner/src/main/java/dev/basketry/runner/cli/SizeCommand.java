package dev.basketry.runner.cli;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.SizeResult;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.report.SizePage;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.study.StudyReader;
import dev.basketry.runner.view.SizeView;
import picocli.CommandLine.Command;

@Command(
        name = "size",
        header = "Search the sample size.",
        description =
                "Gives the power at every size in the study's sample_size section, and recalibrates the cutoffs at each.",
        footer = "%nExample:%n  basketry size examples/design.yaml")
final class SizeCommand extends ResumableCommand {
    @Override
    StudyReader.Purpose purpose() {
        return StudyReader.Purpose.SIZE;
    }

    @Override
    Output run(StudyFile file, Engine configured) {
        SizeResult result = configured.size(file.study(), file.sizeSearch().orElseThrow());
        Output laidOut = SizeView.of(file, result);
        return laidOut.withPage(() -> SizePage.of(file.input(), result, laidOut.sections()));
    }
}
