package dev.basketry.runner.cli;

import dev.basketry.core.Place;
import dev.basketry.data.input.InputFile;
import dev.basketry.report.document.Version;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.task.Option;
import dev.basketry.tasks.task.Usage;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Shows picocli the options that tasks declare. It gathers their text, and leaves all checking to the task. */
final class CommandSpecs {
    private static final int WIDTH = 100;

    private CommandSpecs() {}

    static CommandSpec command(String name, String summary) {
        CommandSpec spec = CommandSpec.create().name(name).version("basketry " + Version.CURRENT);
        spec.usageMessage()
                .header(summary)
                .sortOptions(false)
                .width(WIDTH)
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(CommandLine.Model.UsageMessageSpec.keyValuesMap(
                        "0:Success.", "2:Bad input, or an impossible request.", "1:Any other failure."));
        return spec.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .order(Integer.MAX_VALUE)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .order(Integer.MAX_VALUE)
                        .description("Print version information and exit.")
                        .build());
    }

    /** {@code more} are the command line's own options. */
    static CommandSpec of(Usage usage, List<Option<?>> more) {
        CommandSpec spec =
                command(usage.name(), usage.summary()).aliases(usage.aliases().toArray(String[]::new));
        spec.usageMessage()
                .description(usage.description())
                .abbreviateSynopsis(true)
                .footerHeading(usage.examples().size() > 1 ? "%nExamples:%n" : "%nExample:%n")
                .footer(usage.examples().stream()
                        .map(example -> "  basketry " + example)
                        .toArray(String[]::new));
        Stream.concat(usage.options().stream(), more.stream())
                .forEach(option -> spec.add(argument(option, spec.args().size())));
        return spec;
    }

    private static ArgSpec argument(Option<?> option, int order) {
        String help = (option.help()
                        + (option.is(Option.Trait.REQUIRED) && option.kind() == Option.Kind.FILE
                                ? " Give - for standard input."
                                : ""))
                .replace("%", "%%");
        if (option.is(Option.Trait.POSITIONAL)) {
            boolean required = option.is(Option.Trait.REQUIRED);
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity(required ? "1" : "0..1")
                    .required(required)
                    .paramLabel(option.label())
                    .type(String.class)
                    .description(help)
                    .build();
        }
        OptionSpec.Builder builder = OptionSpec.builder("--" + option.name())
                .order(order)
                .description(help)
                .hidden(help.isEmpty());
        switch (option.kind()) {
            case FLAG -> builder.type(Boolean.class).arity("0");
            case FILE, ONE -> builder.type(String.class).paramLabel(option.label());
            case LIST ->
                builder.type(List.class)
                        .auxiliaryTypes(String.class)
                        .paramLabel(option.label())
                        .splitRegex(",")
                        .hideParamSyntax(option.label().contains(","));
            case REPEATED ->
                builder.type(List.class).auxiliaryTypes(String.class).paramLabel(option.label());
        }
        return builder.build();
    }

    /** What was typed for some options of a command that has been parsed. */
    static Request request(CommandSpec spec, List<Option<?>> options, InputStream standardInput) {
        Request request = Request.of(spec.name());
        boolean piped = false;
        for (Option<?> option : options) {
            ArgSpec argument = option.is(Option.Trait.POSITIONAL)
                    ? spec.positionalParameters().get(0)
                    : spec.findOption(option.name());
            Object value = argument.getValue();
            if (value != null && option.kind() == Option.Kind.FILE) {
                if (piped && value.equals("-")) {
                    throw Place.option(option.name())
                            .refusal("standard input is taken by the other file", "Name a file for one of the two.");
                }
                piped |= value.equals("-");
                value = value.equals("-")
                        ? Source.of(InputFile.PIPED, standardInput)
                        : Source.of(Path.of(value.toString()));
            }
            request = value == null ? request : request.with(option.name(), value);
        }
        return request;
    }
}
