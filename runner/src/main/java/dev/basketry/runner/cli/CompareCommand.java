package dev.basketry.runner.cli;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Comparison;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.report.ComparisonPage;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.view.ComparisonView;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compare",
        header = "Calibrate every method of a study, and compare their operating characteristics.",
        description = "Prints each method's cutoff, type I error and power: overall first, then by scenario.",
        footer = "%nExample:%n  basketry compare examples/start.yaml --out results")
final class CompareCommand extends ResumableCommand {
    @Mixin
    OnlyOption only;

    @Override
    List<String> only() {
        return only.labels;
    }

    @Override
    Output run(StudyFile file, Engine configured) {
        Comparison result = configured.compare(file.study());
        Output laidOut = ComparisonView.of(file, result);
        return laidOut.withPage(() -> ComparisonPage.of(file.input(), result, laidOut.sections()));
    }
}
