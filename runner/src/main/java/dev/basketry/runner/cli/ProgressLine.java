package dev.basketry.runner.cli;

import dev.basketry.core.Warning;
import dev.basketry.report.document.ShellCommand;
import dev.basketry.report.text.UserText;
import dev.basketry.tasks.Monitor;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Says on standard error how long a run has to go: in one line that is redrawn on a terminal, and else now and then. */
final class ProgressLine implements Monitor, AutoCloseable {
    private static final Duration QUIET_ON_A_TERMINAL = Duration.ofMillis(1500);
    private static final Duration QUIET_IN_A_LOG = Duration.ofSeconds(10);
    private static final Duration LONGEST_GAP_IN_A_LOG = Duration.ofMinutes(10);

    private final Terminal terminal;
    private final LongSupplier clock;
    private final long started;
    private Duration due;
    private int width;

    ProgressLine(Terminal terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        started = clock.getAsLong();
        due = terminal.interactive() ? QUIET_ON_A_TERMINAL : QUIET_IN_A_LOG;
    }

    @Override
    public void progress(String stage, double share, Optional<Duration> left) {
        Duration elapsed = Duration.ofNanos(clock.getAsLong() - started);
        if (elapsed.compareTo(due) < 0) {
            return;
        }
        String line = UserText.printable(stage) + " " + (int) (100 * share) + "%"
                + left.map(time -> ", about " + duration(time.toMillis() / 1e3) + " left")
                        .orElse("");
        if (terminal.interactive()) {
            draw(line);
        } else if (left.isPresent() || elapsed.compareTo(due.plus(QUIET_IN_A_LOG)) >= 0) {
            // The gaps double, so that a log of hours stays short.
            due = elapsed.plus(Collections.min(List.of(elapsed, LONGEST_GAP_IN_A_LOG)));
            terminal.tell("note", line + ".");
        }
    }

    @Override
    public void close() {
        draw("");
    }

    @Override
    public void notice(Warning advice) {
        draw("");
        terminal.tell("note", ShellCommand.words(advice.inFull()));
    }

    private void draw(String line) {
        if (width > 0 || !line.isEmpty()) {
            terminal.err().print("\r" + " ".repeat(width) + "\r" + line);
            terminal.err().flush();
            width = line.length();
        }
    }

    private static String duration(double seconds) {
        if (seconds < 90) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
