package dev.basketry.runner;

import dev.basketry.runner.cli.Cli;
import dev.basketry.runner.cli.Terminal;

/** Runs one command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.run(Terminal.system(), args));
    }
}
