package dev.basketry.runner.cli;

import dev.basketry.runner.output.OutputFolder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class OutputOptions {
    @Option(
            names = "--format",
            order = 50,
            paramLabel = "table|json|csv",
            description = "What to print (default: table).")
    Format format = Format.TABLE;

    @Option(
            names = "--out",
            order = 51,
            paramLabel = "DIR",
            description = "Also write report.html, result.json and CSV files to this folder.")
    @Nullable
    Path out;

    Optional<OutputFolder> folder() {
        return Optional.ofNullable(out).map(OutputFolder::new);
    }
}
