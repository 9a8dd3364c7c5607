package dev.basketry.tasks.workspace;

import dev.basketry.data.input.InputFile;
import dev.basketry.report.document.Input;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Reduces a request to the command that decides its result, so that a run gives the same report wherever it is made. */
final class CommandLines {
    private CommandLines() {}

    /** The inputs are the files that the run read, in the order of the options that name them. */
    static ShellCommand of(Usage usage, Request request, List<Input> inputs) {
        List<String> asRun = new ArrayList<>(List.of("basketry", usage.name()));
        List<String> fromCopies = new ArrayList<>(asRun);
        Iterator<Input> files = inputs.iterator();
        for (Option<?> option : usage.options()) {
            List<Object> values = request.inputs().getOrDefault(option.name(), List.of());
            if (option.is(Option.Trait.FOR_COPIES)) {
                fromCopies.add("--" + option.name());
            }
            if (values.isEmpty() || option.is(Option.Trait.NO_EFFECT)) {
                continue;
            }
            if (option.kind() == Option.Kind.FILE) {
                Input input = files.next();
                asRun.addAll(words(option, List.of(name(input.name()))));
                fromCopies.addAll(words(option, List.of(name(input.copy().name()))));
            } else {
                asRun.addAll(words(option, values));
                fromCopies.addAll(
                        option.is(Option.Trait.READS_DATA) && !option.is(Option.Trait.KEPT_FOR_COPIES)
                                ? List.of()
                                : words(option, values));
            }
        }
        return new ShellCommand(asRun, fromCopies);
    }

    private static List<String> words(Option<?> option, List<Object> values) {
        String name = "--" + option.name();
        List<String> texts = values.stream().map(Option::text).toList();
        if (option.is(Option.Trait.POSITIONAL)) {
            return texts;
        }
        if (option.kind() == Option.Kind.FLAG) {
            return values.get(0).equals(true) ? List.of(name) : List.of();
        }
        return (option.kind() == Option.Kind.LIST ? Stream.of(String.join(",", texts)) : texts.stream())
                .flatMap(value -> value.startsWith("--") ? Stream.of(name + "=" + value) : Stream.of(name, value))
                .toList();
    }

    private static String name(String file) {
        String name = ShellCommand.fileName(file);
        return file.equals(InputFile.PIPED) ? "-" : name.startsWith("-") ? "./" + name : name;
    }
}
