package dev.basketry.runner.cli;

import dev.basketry.report.text.UserText;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The three standard streams.
 *
 * @param interactive whether a person is watching standard error, so that a progress line helps
 * @param bytes standard output, for a file that is not text; empty where that is a screen
 */
public record Terminal(
        InputStream in, PrintWriter out, PrintWriter err, boolean interactive, Optional<OutputStream> bytes) {
    /** One that takes only text. */
    public Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
        this(in, out, err, interactive, Optional.empty());
    }

    /** The process's own streams, in UTF-8. Java cannot tell which of them is a terminal, so the launcher says. */
    public static Terminal system() {
        return new Terminal(
                System.in,
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("basketry.terminal"),
                Boolean.getBoolean("basketry.screen") ? Optional.empty() : Optional.of(stream(FileDescriptor.out)));
    }

    private static PrintWriter writer(FileDescriptor file) {
        return new PrintWriter(stream(file), false, StandardCharsets.UTF_8);
    }

    private static OutputStream stream(FileDescriptor file) {
        return new FileOutputStream(file) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                try {
                    super.write(bytes, from, length);
                } catch (IOException e) {
                    // A reader such as head has all that it wants. A full disk is still a failure.
                    if (!"Broken pipe".equals(e.getMessage())) {
                        throw e;
                    }
                }
            }
        };
    }

    /** Fails if any text could not be written to standard output. */
    void checkPrinted() {
        if (out.checkError()) {
            throw notPrinted();
        }
    }

    static UncheckedIOException notPrinted() {
        return new UncheckedIOException(
                "Standard output could not be written, so what it holds is not whole. Check that its disk has room.",
                new IOException());
    }

    /** One line on standard error, such as {@code warning: ...}. */
    public void tell(String kind, String message) {
        err.println(kind + ": " + UserText.printable(message));
        err.flush();
    }
}
