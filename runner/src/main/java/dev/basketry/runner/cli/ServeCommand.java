package dev.basketry.runner.cli;

import dev.basketry.core.plugin.Parameter;
import dev.basketry.server.http.StudyOnDisk;
import dev.basketry.server.http.Workbench;
import dev.basketry.server.stdio.StdioServer;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import dev.basketry.tasks.catalog.PluginFolders;
import dev.basketry.tasks.task.Inputs;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import dev.basketry.tasks.workspace.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Model.CommandSpec;

/** Keeps one workspace open, for a browser or for another program. */
final class ServeCommand {
    static final String NAME = "serve";

    private static final Option<Source> STUDY = Option.file("study", "STUDY", "A study file to open, and to save to.")
            .with(Option.Trait.POSITIONAL);
    private static final Option<Integer> PORT = Option.of(
            "port",
            "N",
            "The port to listen on, on this machine only (default: 8437, or any that is free).",
            Parameter.integer("port", "").atLeast(0).atMost(65_535));
    private static final Option<Boolean> NO_OPEN =
            Option.flag("no-open", "Print the address, and do not open a browser.");
    private static final Option<Boolean> STDIO =
            Option.flag("stdio", "Serve another program, in lines of JSON on standard input and output.");
    private static final List<Option<?>> OPTIONS = List.of(STUDY, PORT, NO_OPEN, STDIO, TaskCommand.PLUGINS);

    private final CommandSpec spec = CommandSpecs.of(
            new Usage(
                    NAME,
                    List.of(),
                    "Open the workbench, to design and analyse a trial in a browser.",
                    "It works offline, listens on this machine only, and runs until it is stopped with Ctrl-C.",
                    List.of("serve examples/paper-equal.yaml"),
                    OPTIONS,
                    false),
            List.of());

    CommandSpec spec() {
        return spec;
    }

    void run(Terminal terminal) {
        Inputs inputs = new Inputs(CommandSpecs.request(spec, OPTIONS, terminal.in()), OPTIONS);
        inputs.refuseIfAny();
        Host host = Host.lasting(
                PluginFolders.inForce(
                        inputs.list(TaskCommand.PLUGINS).stream().map(Path::of).toList()),
                Workspace.usualBytes());
        host.catalog().warnings().forEach(warning -> terminal.tell("warning", warning));
        if (inputs.isSet(STDIO)) {
            new StdioServer(host, terminal.out()).serve(terminal.in());
        } else {
            serveBrowser(host, inputs, terminal);
        }
    }

    /** Runs until the process is ended, or its thread is interrupted. */
    private static void serveBrowser(Host host, Inputs inputs, Terminal terminal) {
        Optional<StudyOnDisk> study = inputs.get(STUDY).map(file -> StudyOnDisk.of(Path.of(file.name())));
        try (Workbench workbench = Workbench.start(host, study, inputs.get(PORT))) {
            terminal.out().println("The workbench is at " + workbench.address());
            terminal.checkPrinted();
            if (!inputs.isSet(NO_OPEN) && !Browser.open(workbench.address())) {
                terminal.tell("note", "No browser could be opened. Open that address in one.");
            }
            terminal.tell("note", "Stop it with Ctrl-C. The browser keeps your unsaved work.");
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
