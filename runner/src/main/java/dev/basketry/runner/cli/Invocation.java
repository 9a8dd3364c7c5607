package dev.basketry.runner.cli;

import dev.basketry.runner.report.ShellCommand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reduces a command line to what decides its result, so that a run gives the same report wherever it is made. */
final class Invocation {
    /** The mixin whose options say how a data file is read. Counts that were already read need none of them. */
    static final String DATA_OPTIONS = "data";

    private static final Set<String> LEFT_OUT =
            Set.of("--out", "--format", "--threads", "--work", "--slurm", "--sbatch", "--slurm-tasks", "--plugins");

    private Invocation() {}

    /** The arguments, which begin with the command's name, must have been parsed without error. */
    static ShellCommand of(CommandSpec spec, List<String> args) {
        Optional<CommandSpec> dataOptions = Optional.ofNullable(spec.mixins().get(DATA_OPTIONS));
        List<String> asRun = new ArrayList<>(List.of("basketry", spec.name()));
        List<String> fromCopies = new ArrayList<>(asRun);
        boolean optionsEnded = false;
        for (Iterator<String> rest = args.listIterator(1); rest.hasNext(); ) {
            String word = rest.next();
            String[] parts = word.split("=", 2);
            OptionSpec option = optionsEnded || !word.startsWith("--")
                    ? null
                    : spec.optionsMap().get(parts[0]);
            if (!optionsEnded && word.equals("--")) {
                optionsEnded = true;
            } else if (option == null) {
                asRun.add(file(word));
                fromCopies.add(dataOptions.isPresent() ? ShellCommand.COUNTS : file(word));
            } else {
                List<String> words =
                        parts.length == 1 && option.arity().min() > 0 ? List.of(word, rest.next()) : List.of(word);
                if (option.type() == Path.class) {
                    words = List.of(parts[0], file(words.size() == 1 ? parts[1] : words.get(1)));
                }
                if (!LEFT_OUT.contains(parts[0])) {
                    asRun.addAll(words);
                    if (parts[0].equals("--not-total")
                            || dataOptions
                                    .filter(data -> data.optionsMap().containsKey(parts[0]))
                                    .isEmpty()) {
                        fromCopies.addAll(words);
                    }
                }
            }
        }
        return new ShellCommand(asRun, fromCopies);
    }

    private static String file(String path) {
        String name = ShellCommand.fileName(path);
        return name.startsWith("-") && !path.equals("-") ? "./" + name : name;
    }
}
