package dev.basketry.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One mistake in the input.
 *
 * @param code what kind it is, for programs: {@code invalid} unless it has a code of its own
 * @param place where it is, once that has been traced
 * @param path the keys that lead to the value at fault, such as {@code [methods, A, delta]}; empty for the whole input
 * @param what what is wrong
 * @param fix what to do about it, as a sentence
 * @param arguments the values behind those words that a program may act on
 */
public record Problem(
        String code, Place place, List<String> path, Phrase what, Phrase fix, Map<String, Object> arguments) {
    /** Copies the path and the arguments. */
    public Problem {
        path = List.copyOf(path);
        arguments = Collections.unmodifiableMap(new TreeMap<>(arguments));
    }

    /** A problem at a path. */
    public Problem(List<String> path, String cause, String remedy) {
        this("invalid", Place.NOWHERE, path, Phrase.plain(cause), Phrase.plain(remedy), Map.of());
    }

    /** A problem with the input as a whole. */
    public static Problem of(String cause, String remedy) {
        return new Problem(List.of(), cause, remedy);
    }

    /** The same, in words that may be {@link Phrase}s. */
    public static Problem of(CharSequence cause, CharSequence remedy) {
        return of("", "").worded(cause, remedy);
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
        return of("unknown " + kind + " '" + name + "'", hint + choice).coded("unknown_name", Map.of("name", name));
    }

    /** The same problem, with a code of its own. */
    public Problem coded(String newCode) {
        return coded(newCode, arguments);
    }

    /** The same, with arguments too. */
    public Problem coded(String newCode, Map<String, Object> values) {
        return new Problem(newCode, place, path, what, fix, values);
    }

    /** The same problem, in other words. */
    public Problem worded(CharSequence cause, CharSequence remedy) {
        return new Problem(code, place, path, Phrase.plain(cause), Phrase.plain(remedy), arguments);
    }

    /** The same problem, at another path. */
    public Problem withPath(List<String> keys) {
        return new Problem(code, place, keys, what, fix, arguments);
    }

    /** The same problem, seen from further out. */
    public Problem under(String... keys) {
        return withPath(Stream.concat(Stream.of(keys), path.stream()).toList());
    }

    /** Adds this to a list as a problem of one basket. Baskets that share a problem are listed in its argument "baskets". */
    public void addTo(List<Problem> problems, String basket) {
        List<Object> baskets = new ArrayList<>();
        problems.removeIf(other -> other.path.equals(path)
                && other.what.equals(what)
                && other.arguments.get("baskets") instanceof List<?> earlier
                && baskets.addAll(earlier));
        baskets.add(basket);
        Map<String, Object> all = new TreeMap<>(arguments);
        all.put("baskets", List.copyOf(baskets));
        problems.add(coded(code, all));
    }

    /** What is wrong, as text. */
    public String cause() {
        return what.toString();
    }

    /** What to do about it, as text. */
    public String remedy() {
        return fix.toString();
    }

    /** Place, path, cause and remedy on one line. */
    public Phrase inFull() {
        return Phrase.of("%s%s%s. %s", place.inWords(), path.isEmpty() ? "" : String.join(".", path) + ": ", what, fix);
    }

    @Override
    public String toString() {
        return inFull().toString();
    }
}
