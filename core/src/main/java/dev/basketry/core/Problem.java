package dev.basketry.core;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * One mistake in the input.
 *
 * @param path the keys that lead to the value at fault, such as {@code [methods, A, delta]}; empty for the whole input
 * @param cause what is wrong
 * @param remedy what to do about it, as a sentence
 */
public record Problem(List<String> path, String cause, String remedy) {
    /** Copies the path. */
    public Problem {
        path = List.copyOf(path);
    }

    /** A problem with the input as a whole. */
    public static Problem of(String cause, String remedy) {
        return new Problem(List.of(), cause, remedy);
    }

    /** A problem with the value of one key. */
    public static Problem at(String key, String cause, String remedy) {
        return new Problem(List.of(key), cause, remedy);
    }

    /** A failed look-up of a {@code kind} of thing. It suggests the nearest known name, and lists them all. */
    public static Problem unknown(String kind, String name, Collection<String> known) {
        String hint = Spelling.nearest(name, known)
                .map(near -> "Did you mean " + near + "? ")
                .orElse("");
        String choice =
                known.isEmpty() ? "Remove it: there are none here." : "Choose from: " + String.join(", ", known) + ".";
        return of("unknown " + kind + " '" + name + "'", hint + choice);
    }

    /** The same problem, seen from further out. */
    public Problem under(String... keys) {
        return new Problem(Stream.concat(Stream.of(keys), path.stream()).toList(), cause, remedy);
    }

    /** Path, cause and remedy on one line. */
    @Override
    public String toString() {
        return (path.isEmpty() ? "" : String.join(".", path) + ": ") + cause + ". " + remedy;
    }
}
