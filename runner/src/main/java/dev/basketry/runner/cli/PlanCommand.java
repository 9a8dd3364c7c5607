package dev.basketry.runner.cli;

import dev.basketry.engine.Engine;
import dev.basketry.engine.result.Protocol;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.report.ProtocolPage;
import dev.basketry.runner.study.StudyFile;
import dev.basketry.runner.view.ProtocolView;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        header = "Write out what a protocol needs.",
        description =
                "Prints the design in words, its boundaries, and for each method the cutoffs with their errors, a decision table, and the worst-case type I error.",
        footer = "%nExample:%n  basketry plan examples/start.yaml --only Local-PP")
final class PlanCommand extends StudyCommand {
    @Mixin
    OnlyOption only;

    @Override
    List<String> only() {
        return only.labels;
    }

    @Override
    Output run(StudyFile file, Engine configured) {
        Protocol result = configured.plan(file.study());
        Output laidOut = ProtocolView.of(file, result);
        return laidOut.withPage(() -> ProtocolPage.of(file.input(), result, laidOut.sections()));
    }
}
