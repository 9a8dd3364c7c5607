package dev.basketry.runner.cli;

import dev.basketry.core.InvalidInputException;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.runner.slurm.TaskScheduler;
import dev.basketry.runner.work.RunFailedException;
import dev.basketry.server.wire.Failure;
import dev.basketry.tasks.task.Usage;
import dev.basketry.tasks.workspace.Host;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs it, and turns every failure into a message and an exit status. */
public final class Cli {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int MOST_PROBLEMS_SHOWN = 100;

    private Cli() {}

    /** Runs a command, and returns its exit status. */
    public static int run(Terminal terminal, String... args) {

        try {
            int status = parseAndRun(terminal, args);
            terminal.checkPrinted();
            return status;
        } catch (TaskScheduler.Done done) {
            return 0;
        } catch (ParameterException e) {
            terminal.tell("error", String.valueOf(e.getMessage()));
            UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (RuntimeException | Error e) {
            return report(terminal, e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int parseAndRun(Terminal terminal, String[] args) {
        Host host = Host.forOneQuestion(List.of());
        CommandSpec root = CommandSpecs.command(
                "basketry", "Design and analyse basket trials, and compare borrowing methods exactly.");
        root.usageMessage().synopsisSubcommandLabel("COMMAND");
        Map<String, TaskCommand> commands = new HashMap<>();
        for (Usage usage : host.usages()) {
            TaskCommand command = new TaskCommand(usage, host.formats());
            commands.put(usage.name(), command);
            root.addSubcommand(usage.name(), command.spec());
        }
        ServeCommand serve = new ServeCommand();
        root.addSubcommand(ServeCommand.NAME, serve.spec());
        NewPluginCommand newPlugin = new NewPluginCommand();
        root.addSubcommand(NewPluginCommand.NAME, newPlugin.spec());
        CommandLine parser = new CommandLine(root)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false);
        CommandLine.ParseResult parsed = parser.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            parser.usage(terminal.err());
            return BAD_INPUT;
        }
        String name = parsed.subcommand().commandSpec().name();
        TaskCommand command = commands.get(name);
        if (name.equals(NewPluginCommand.NAME)) {
            newPlugin.run(host.catalog(), terminal);
        } else if (command == null) {
            serve.run(terminal);
        } else {
            command.run(host, terminal);
        }
        return 0;
    }

    private static int report(Terminal terminal, Throwable failure) {
        if (failure instanceof InvalidInputException refusal) {
            refusal.problems().stream()
                    .limit(MOST_PROBLEMS_SHOWN)
                    .forEach(problem -> terminal.tell("error", ShellCommand.words(problem.inFull())));
            if (refusal.problems().size() > MOST_PROBLEMS_SHOWN) {
                terminal.tell("error", "and " + (refusal.problems().size() - MOST_PROBLEMS_SHOWN) + " more.");
            }
            return BAD_INPUT;
        }
        if (failure instanceof InvalidPathException path) {
            terminal.tell("error", "'" + path.getInput() + "' cannot be the name of a file. Check it.");
            return BAD_INPUT;
        }
        terminal.tell(
                "error",
                failure instanceof RunFailedException
                        ? String.valueOf(failure.getMessage())
                        : Failure.of(failure).forShell());
        if (System.getenv("BASKETRY_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        return FAILED;
    }
}
