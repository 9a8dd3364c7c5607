package dev.basketry.runner.cli;

import dev.basketry.engine.work.Progress;
import java.util.function.LongSupplier;

/** One line on standard error with the time left. It shows only on a terminal, and only once a stage has run a while. */
final class ProgressLine implements Progress {
    private static final long QUIET_NANOS = 1_500_000_000;
    private static final long REDRAW_NANOS = 250_000_000;

    private final Terminal terminal;
    private final LongSupplier clock;
    private long started;
    private long drawn;
    private int width;

    ProgressLine(Terminal terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
    }

    @Override
    public void advanced(String stage, double share) {
        long now = clock.getAsLong();
        if (share == 0) {
            started = now;
            drawn = now;
        } else if (share == 1) {
            draw("");
        } else if (terminal.interactive() && now - started > QUIET_NANOS && now - drawn > REDRAW_NANOS) {
            drawn = now;
            draw(stage + " " + (int) (100 * share) + "%, about " + duration((now - started) / 1e9 * (1 - share) / share)
                    + " left");
        }
    }

    @Override
    public void notice(String message) {
        draw("");
        terminal.tell("note", message);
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
