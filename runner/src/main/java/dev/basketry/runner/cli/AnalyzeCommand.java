package dev.basketry.runner.cli;

import dev.basketry.runner.output.Output;
import picocli.CommandLine.Command;

@Command(name = "analyze", header = "Analyse a real trial, at an interim or at its end.")
final class AnalyzeCommand extends ResultCommand {
    @Override
    Output run() {
        throw new UnsupportedOperationException("analyze has no readers yet");
    }
}
