package dev.basketry.runner.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Picks some of a study's methods. */
final class OnlyOption {
    @Option(
            names = "--only",
            order = 10,
            split = ",",
            paramLabel = "LABEL",
            description = "Run only the methods with these labels.")
    List<String> labels = new ArrayList<>();
}
