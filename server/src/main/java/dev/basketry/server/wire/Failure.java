package dev.basketry.server.wire;

import dev.basketry.engine.result.FitFailedException;
import dev.basketry.tasks.catalog.PluginFailedException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;

/** A failure that is no refusal, as every front end gets it. */
public record Failure(String code, String message) {
    private static final String OUT_OF_MEMORY = "out_of_memory";
    private static final String UNEXPECTED = "unexpected";

    public static Failure of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof OutOfMemoryError) {
            return new Failure(OUT_OF_MEMORY, "Java ran out of memory.");
        }
        if (failure instanceof FitFailedException || failure instanceof PluginFailedException) {
            return new Failure("plugin", message);
        }
        if (failure instanceof CancellationException) {
            return new Failure("cancelled", message);
        }
        return failure instanceof UncheckedIOException
                ? new Failure("file", message)
                : new Failure(UNEXPECTED, failure.toString());
    }

    /** With the remedy of one who started Basketry from a shell. */
    public String forShell() {
        return message
                + switch (code) {
                    case OUT_OF_MEMORY -> " Give it more, as in BASKETRY_OPTS=-Xmx4g.";
                    case UNEXPECTED -> " (set BASKETRY_DEBUG=1 to see where)";
                    case "plugin" -> " BASKETRY_DEBUG=1 prints the whole trace.";
                    default -> "";
                };
    }
}
