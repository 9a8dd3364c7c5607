package dev.basketry.runner.cli;

import dev.basketry.runner.output.TextWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The three standard streams.
 *
 * @param interactive whether a person is watching standard error, so that a progress line helps
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    /** The process's own streams, in UTF-8. Java cannot tell whether standard error is a terminal, so the launcher says. */
    public static Terminal system() {
        return new Terminal(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("basketry.terminal"));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    /** One line on standard error, such as {@code warning: ...}. */
    public void tell(String kind, String message) {
        err.println(kind + ": " + TextWriter.printable(message));
        err.flush();
    }
}
