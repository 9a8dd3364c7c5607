package dev.basketry.server.stdio;

import dev.basketry.core.Place;
import dev.basketry.server.wire.Message;
import dev.basketry.server.wire.Requests;
import dev.basketry.tasks.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The client is the user's own process, so unlike a browser it may name files. */
final class ClientFiles {
    private ClientFiles() {}

    static Source source(String input, Message file) {
        return file.text("path").map(name -> Source.of(path(name))).orElseGet(() -> Requests.source(input, file));
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw Place.NOWHERE.refusal("'" + name + "' cannot be the name of a file", "Check it.");
        }
    }

    /** Refuses a file that could not be saved. */
    static Path writable(String name) {
        Path file = path(name).toAbsolutePath();
        Path folder = file.getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(file)) {
            throw Place.file(name).refusal("it cannot be written", "Name a file in a folder that you can write to.");
        }
        return file;
    }
}
