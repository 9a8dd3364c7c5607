package dev.basketry.tasks;

import dev.basketry.core.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a task reads: a study, or a trial's data. Nothing is read until a task asks for it. */
public final class Source {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;

    private final boolean frame;

    private Source(String name, Opener opener) {
        this(name, opener, false);
    }

    private Source(String name, Opener opener, boolean frame) {
        this.frame = frame;
        this.name = name;
        this.opener = opener;
    }

    /** A file on disk. */
    public static Source of(Path file) {
        return new Source(file.toString(), () -> {
            if (Files.isDirectory(file)) {
                throw Place.file(file.toString()).refusal("it is a folder", "Name a file.");
            }
            return Files.newInputStream(file);
        });
    }

    /** A text, with the name that messages give it. */
    public static Source of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The bytes of a file, which are copied. */
    public static Source of(String name, byte[] bytes) {
        byte[] copy = bytes.clone();
        return new Source(name, () -> new ByteArrayInputStream(copy));
    }

    /** A stream, which one task can read, and then closes. */
    public static Source of(String name, InputStream stream) {
        return new Source(name, () -> stream);
    }

    /** These data as a program's table, such as an R data frame: messages and options count its rows from the first below the header. */
    public Source asDataFrame() {
        return new Source(name, opener, true);
    }

    /** Whether its header counts as no row. */
    public boolean isDataFrame() {
        return frame;
    }

    /** The name that messages give it. */
    public String name() {
        return name;
    }

    /** Its bytes. */
    public InputStream open() throws IOException {
        return opener.open();
    }
}
