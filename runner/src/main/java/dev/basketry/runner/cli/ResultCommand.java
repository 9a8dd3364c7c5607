package dev.basketry.runner.cli;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Stage;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.output.OutputFolder;
import dev.basketry.runner.output.ResultWriter;
import dev.basketry.runner.report.ReportWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that gives one result. Picocli fills its options, and only then does Guice give it what it needs. */
abstract class ResultCommand {
    @Mixin
    OutputOptions output;

    @Mixin
    PluginOptions plugins;

    @Inject
    Map<Format, ResultWriter> writers;

    @Inject
    ReportWriter reportWriter;

    @Spec
    CommandSpec commandSpec;

    @Inject
    Terminal terminal;

    /** Does the work. */
    abstract Output run();

    final void execute(Terminal streams) {
        Guice.createInjector(Stage.DEVELOPMENT, new RunnerModule(streams, plugins.folders()))
                .injectMembers(this);
        // Before the work, so that hours are not lost to a folder that cannot be written.
        output.folder().ifPresent(OutputFolder::check);
        Output result = run();
        result.warnings().forEach(warning -> terminal.tell("warning", warning));
        terminal.out().print(Objects.requireNonNull(writers.get(output.format)).write(result));
        boolean printed = !terminal.out().checkError();
        output.folder().ifPresent(folder -> {
            Map<String, String> files = files(result);
            folder.write(files);
            List<String> stale = folder.resultsOtherThan(files.keySet());
            if (!stale.isEmpty()) {
                terminal.tell(
                        "warning",
                        folder.path() + " also holds " + String.join(", ", stale) + ", which this run did not write.");
            }
        });
        if (!printed) {
            throw new UncheckedIOException("The result could not be written to standard output.", new IOException());
        }
    }

    private Map<String, String> files(Output result) {
        Map<String, String> files = new LinkedHashMap<>();
        writers.values().forEach(writer -> files.putAll(writer.files(result)));
        result.page()
                .ifPresent(page -> files.put(
                        ReportWriter.FILE,
                        reportWriter.write(page.get(), result.warnings(), Invocation.of(commandSpec))));
        return files;
    }
}
