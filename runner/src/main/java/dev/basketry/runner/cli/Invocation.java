package dev.basketry.runner.cli;

import dev.basketry.runner.output.Page;
import dev.basketry.runner.report.ShellCommand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Reduces a command line to what decides its result, so that a run gives the same report wherever it is made. */
final class Invocation {
    /** The mixin whose options say how a data file is read. Counts that were already read need none of them. */
    static final String DATA_OPTIONS = "data";

    private static final Set<String> LEFT_OUT =
            Set.of("--out", "--format", "--threads", "--work", "--slurm", "--sbatch", "--slurm-tasks", "--plugins");

    private Invocation() {}

    static ShellCommand of(CommandSpec spec) {
        ParseResult parsed = spec.commandLine().getParseResult();
        Optional<CommandSpec> dataOptions = Optional.ofNullable(spec.mixins().get(DATA_OPTIONS));
        String input = parsed.matchedPositional(0).originalStringValues().get(0);
        List<String> asRun = new ArrayList<>(List.of("basketry", spec.name(), file(input)));
        List<String> fromCopies = new ArrayList<>(
                List.of("basketry", spec.name(), dataOptions.isPresent() ? ShellCommand.COUNTS : copy(input)));
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            String name = option.longestName();
            if (LEFT_OUT.contains(name)) {
                continue;
            }
            boolean path = option.type() == Path.class;
            // A basket that looks like a total still does so among the counts.
            boolean stillNeeded = name.equals("--not-total")
                    || dataOptions
                            .filter(data -> data.optionsMap().containsKey(name))
                            .isEmpty();
            asRun.addAll(words(option, path ? Invocation::file : UnaryOperator.identity()));
            if (stillNeeded) {
                fromCopies.addAll(words(option, path ? Invocation::copy : UnaryOperator.identity()));
            }
        }
        return new ShellCommand(asRun, fromCopies);
    }

    private static List<String> words(OptionSpec option, UnaryOperator<String> shown) {
        String name = option.longestName();
        if (option.arity().max() == 0) {
            return Boolean.TRUE.equals(option.getValue()) ? List.of(name) : List.of();
        }
        return option.originalStringValues().stream()
                .map(shown)
                .flatMap(value -> value.startsWith("--") ? Stream.of(name + "=" + value) : Stream.of(name, value))
                .toList();
    }

    private static String copy(String studyPath) {
        return studyPath.equals("-") ? Page.Input.PIPED_STUDY : file(studyPath);
    }

    private static String file(String path) {
        String name = ShellCommand.fileName(path);
        return name.startsWith("-") && !path.equals("-") ? "./" + name : name;
    }
}
