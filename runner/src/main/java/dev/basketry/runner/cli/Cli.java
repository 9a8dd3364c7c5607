package dev.basketry.runner.cli;

import com.google.inject.ProvisionException;
import dev.basketry.core.InvalidInputException;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.runner.catalog.PluginFailedException;
import dev.basketry.runner.output.Output;
import dev.basketry.runner.slurm.TaskScheduler;
import dev.basketry.runner.work.RunFailedException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs it, and turns every failure into a message and an exit status. */
@Command(
        name = "basketry",
        description = "Design and analyse basket trials, and compare borrowing methods exactly.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        versionProvider = Cli.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Success.", "2:Bad input, or an impossible request.", "1:Any other failure."},
        subcommands = {
            CompareCommand.class,
            PlanCommand.class,
            TuneCommand.class,
            SizeCommand.class,
            AnalyzeCommand.class,
            MethodsCommand.class,
        })
public final class Cli {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int MOST_PROBLEMS_SHOWN = 100;
    private static final String WHOLE_NUMBER = "a whole number in digits alone, such as 10000";

    private Cli() {}

    /** Runs a command, and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        // Guice would generate classes through sun.misc.Unsafe, which is slow to start and warns on new JDKs.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        try {
            return parseAndRun(terminal, args);
        } catch (TaskScheduler.Done done) {
            return 0;
        } catch (ParameterException e) {
            terminal.tell("error", String.valueOf(e.getMessage()));
            UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return report(terminal, e instanceof ProvisionException && e.getCause() != null ? e.getCause() : e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int parseAndRun(Terminal terminal, String[] args) {
        CommandLine parser = new CommandLine(new Cli())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Double.class, text -> number(text, Double::valueOf, "a number, such as 0.15"))
                .registerConverter(Integer.class, text -> number(text, Integer::valueOf, WHOLE_NUMBER))
                .registerConverter(Long.class, text -> number(text, Long::valueOf, WHOLE_NUMBER))
                .setExpandAtFiles(false);
        CommandLine.ParseResult parsed = parser.parseArgs(args);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            parser.usage(terminal.err());
            return BAD_INPUT;
        }
        ((ResultCommand) parsed.subcommand().commandSpec().userObject()).execute(terminal);
        return 0;
    }

    private static <T> T number(String text, Function<String, T> parser, String wanted) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' cannot be read. Give " + wanted + ".");
        }
    }

    private static int report(Terminal terminal, Throwable failure) {
        if (failure instanceof InvalidInputException invalid) {
            invalid.problems().stream()
                    .limit(MOST_PROBLEMS_SHOWN)
                    .forEach(problem -> terminal.tell("error", problem.toString()));
            if (invalid.problems().size() > MOST_PROBLEMS_SHOWN) {
                terminal.tell("error", "and " + (invalid.problems().size() - MOST_PROBLEMS_SHOWN) + " more.");
            }
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            terminal.tell("error", "Java ran out of memory. Give it more, as in BASKETRY_OPTS=-Xmx4g.");
        } else if (failure instanceof FitFailedException
                || failure instanceof PluginFailedException
                || failure instanceof RunFailedException
                || failure instanceof UncheckedIOException) {
            terminal.tell("error", String.valueOf(failure.getMessage()));
        } else {
            terminal.tell("error", failure + " (set BASKETRY_DEBUG=1 to see where)");
        }
        if (System.getenv("BASKETRY_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"basketry " + Output.version()};
        }
    }
}
