package dev.basketry.core;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Something that the user should know about a result that stands.
 *
 * @param code what kind it is, for programs
 * @param what what was found, as one or more sentences
 * @param fix what to do about it; empty where nothing need be done
 * @param arguments the values behind those words that a program may act on
 */
public record Warning(String code, Phrase what, Phrase fix, Map<String, Object> arguments) {
    /** Copies the arguments. */
    public Warning {
        arguments = Collections.unmodifiableMap(new TreeMap<>(arguments));
    }

    /** A warning with no remedy. */
    public static Warning of(String code, CharSequence what) {
        return of(code, what, Phrase.NONE);
    }

    /** A warning with its remedy. */
    public static Warning of(String code, CharSequence what, CharSequence remedy) {
        return new Warning(code, Phrase.plain(what), Phrase.plain(remedy), Map.of());
    }

    /** The same warning, led by words such as the methods that it concerns. */
    public Warning after(String lead) {
        return new Warning(code, Phrase.of("%s%s", lead, what), fix, arguments);
    }

    /** The same warning, with these arguments. */
    public Warning with(Map<String, Object> values) {
        return new Warning(code, what, fix, values);
    }

    /** The finding and the remedy on one line. */
    public Phrase inFull() {
        return fix.isEmpty() ? what : Phrase.of("%s %s", what, fix);
    }

    @Override
    public String toString() {
        return inFull().toString();
    }
}
