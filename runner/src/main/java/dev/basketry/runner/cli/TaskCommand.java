package dev.basketry.runner.cli;

import dev.basketry.core.Place;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.format.Format;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.catalog.PluginFolders;
import dev.basketry.tasks.output.OutputFolder;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import dev.basketry.tasks.workspace.Host;
import dev.basketry.tasks.workspace.PreparedWork;
import dev.basketry.tasks.workspace.TaskFinding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** Any task as a command: parse, call, print. */
final class TaskCommand {
    static final Option<List<String>> PLUGINS = Option.texts(
            Option.Kind.REPEATED,
            "plugins",
            "DIR",
            "Load the method and design jars in this folder, beside those in BASKETRY_PLUGINS and in Basketry's own plugins folder. May be repeated.");
    private static final Option<OutputFolder> OUT = Option.text(
                    "out",
                    "DIR",
                    "Also write the report (HTML and Word), result.json, the figures, CSV files and a workbook to this folder.")
            .map(name -> new OutputFolder(Path.of(name)));

    private static final int MOST_NAMED = 12;

    private final Usage usage;
    private final List<Format> formats;
    private final Option<String> format;
    private final List<Option<?>> own;
    private final CommandSpec spec;

    TaskCommand(Usage usage, List<Format> formats) {
        this.usage = usage;
        this.formats = formats;
        String[] names = formats.stream().map(Format::name).toArray(String[]::new);
        format = Option.of(
                "format",
                String.join("|", names),
                "What to print (default: " + names[0] + "). Send docx, xlsx and figures, which is a zip, to a file.",
                Parameter.choice("format", "", names));
        own = Stream.concat(
                        Stream.<Option<?>>of(format, OUT, PLUGINS),
                        usage.resumable() ? ResumeOptions.ALL.stream() : Stream.empty())
                .toList();
        spec = CommandSpecs.of(usage, own);
    }

    CommandSpec spec() {
        return spec;
    }

    /** Runs it, once its spec has been parsed. {@code builtIn} serves unless there are plug-in folders. */
    void run(Host builtIn, Terminal terminal) {
        Inputs inputs = new Inputs(CommandSpecs.request(spec, own, terminal.in()), own);
        List<Path> folders = PluginFolders.inForce(
                inputs.list(PLUGINS).stream().map(Path::of).toList());
        Host host = folders.isEmpty() ? builtIn : Host.forOneQuestion(folders);
        host.catalog().warnings().forEach(warning -> terminal.tell("warning", warning));
        ResumeOptions resume = new ResumeOptions(inputs);
        resume.noteMistakes();
        // Before the work, so that hours are not lost to a folder that cannot be written.
        Optional<OutputFolder> out = inputs.get(OUT).flatMap(folder -> inputs.attempt(folder::checked));
        Format chosen = host.format(inputs.get(format).orElse(formats.get(0).name()));
        inputs.attempt(() -> printable(chosen, terminal));
        Request request = CommandSpecs.request(spec, usage.options(), terminal.in());
        Optional<PreparedWork<?>> prepared = inputs.attempt(() -> host.prepare(request));
        inputs.refuseIfAny();

        PreparedWork<?> work = prepared.orElseThrow();
        TaskFinding finding;
        try (ProgressLine line = new ProgressLine(terminal, System::nanoTime)) {
            finding = work.run(line, progress -> resume.scheduler(request, work, host.catalog(), progress));
        }
        ShellCommand.words(finding.document().warnings()).forEach(warning -> terminal.tell("warning", warning));
        boolean printed = print(finding, chosen, terminal);
        out.ifPresent(folder -> write(finding, folder, terminal));
        (out.isPresent() ? finding.fileWarnings() : finding.warnings(chosen.name()))
                .forEach(warning -> terminal.tell("warning", warning));
        if (!printed) {
            throw Terminal.notPrinted();
        }
    }

    private static Format printable(Format format, Terminal terminal) {
        if (!format.isText() && terminal.bytes().isEmpty()) {
            throw Place.option("format")
                    .refusal(
                            format.name() + " is not text, so a terminal cannot show it",
                            "Send it to a file with >, or use --out DIR.");
        }
        return format;
    }

    /** Returns whether all of it was written. */
    private static boolean print(Finding finding, Format format, Terminal terminal) {
        if (format.isText()) {
            terminal.out().print(finding.text(format.name()));
            return !terminal.out().checkError();
        }
        byte[] file = finding.bytes(format.name());
        try {
            terminal.bytes().orElseThrow().write(file, 0, file.length);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void write(Finding finding, OutputFolder folder, Terminal terminal) {
        List<String> stale =
                folder.resultsOtherThan(finding.writeTo(folder.path(), notice -> terminal.tell("warning", notice)));
        if (!stale.isEmpty()) {
            String named = String.join(", ", stale.subList(0, Math.min(stale.size(), MOST_NAMED)));
            String more = stale.size() > MOST_NAMED ? " and " + (stale.size() - MOST_NAMED) + " more" : "";
            terminal.tell("warning", folder.path() + " also holds " + named + more + ", which this run did not write.");
        }
    }
}
