package dev.basketry.runner;

import dev.basketry.runner.cli.Cli;
import dev.basketry.runner.cli.Terminal;
import picocli.CommandLine;

/** Runs one command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // The parser's classes are too old for the class-data archive, so they load while the tasks are wired.
        new Thread(() -> new CommandLine(CommandLine.Model.CommandSpec.create().mixinStandardHelpOptions(true))
                        .parseArgs())
                .start();
        // Results are written to the descriptor itself, so what a plug-in prints cannot get into them.
        System.setOut(System.err);
        // Figures are painted in memory, whatever DISPLAY says.
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.system();
        Ending ending = new Ending();
        ending.distrustOtherExits(terminal);
        // R names itself here, since a session that is killed cannot end its engine or its workbenches.
        Long owner = Long.getLong("basketry.owner");
        if (owner != null) {
            ending.follow(owner);
        }
        ending.exit(Cli.run(terminal, args));
    }
}
