package dev.basketry.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words for a user, in which the options that they mention are values. So each front end spells an option in its own way,
 * and none has to search the text, which may hold anything that a user typed.
 *
 * @param parts the words, in order
 */
public record Phrase(List<Part> parts) implements CharSequence {
    /** No words. */
    public static final Phrase NONE = new Phrase(List.of());

    private static final Pattern SLOT = Pattern.compile("%s|\\{([a-z-]+)(?: ([^}]*))?}");

    /** Copies the list. */
    public Phrase {
        parts = List.copyOf(parts);
    }

    /** A piece of a phrase. */
    public sealed interface Part {}

    /**
     * Words that every front end shows as they are.
     *
     * @param words those words
     */
    public record Text(String words) implements Part {}

    /**
     * An option of the task, which the user may give.
     *
     * @param name its name in a request
     * @param value the value to give it; empty where that is the user's to choose
     */
    public record Option(String name, Optional<String> value) implements Part {}

    /**
     * Words that ask for an edit of the study, which a front end may offer to make.
     *
     * @param words those words
     * @param path the keys that lead to the value
     * @param value the value to put there
     */
    public record Edit(String words, List<String> path, String value) implements Part {}

    /** A phrase of one part. */
    public static Phrase of(Part part) {
        return new Phrase(List.of(part));
    }

    /** Any text as it is, and a phrase as itself. */
    public static Phrase plain(Object words) {
        return words instanceof Phrase phrase ? phrase : of(new Text(words.toString()));
    }

    /**
     * Fills in a template such as <code>"Leave it out with {skip-row %s}, or give {final}."</code> Braces hold an option and
     * any value, and each {@code %s} takes the next argument. Arguments are never read as templates.
     */
    public static Phrase of(String template, Object... arguments) {
        Iterator<Object> next = Arrays.asList(arguments).iterator();
        List<Part> parts = new ArrayList<>();
        Matcher slot = SLOT.matcher(template);
        int from = 0;
        for (; slot.find(); from = slot.end()) {
            parts.add(new Text(template.substring(from, slot.start())));
            if (slot.group(1) == null) {
                parts.addAll(plain(next.next()).parts);
            } else {
                parts.add(new Option(
                        slot.group(1),
                        Optional.ofNullable(slot.group(2))
                                .map(value -> value.equals("%s") ? next.next().toString() : value)));
            }
        }
        parts.add(new Text(template.substring(from)));
        parts.removeIf(new Text("")::equals);
        return new Phrase(parts);
    }

    /** The words, with each option as a front end spells it. */
    public String spelt(Function<Option, String> spelling) {
        return parts.stream()
                .map(part -> part instanceof Option option
                        ? spelling.apply(option)
                        : part instanceof Edit edit ? edit.words() : ((Text) part).words())
                .collect(Collectors.joining());
    }

    /** The words, with each option as in {@code `skip-row` = 7}. */
    @Override
    public String toString() {
        return spelt(option -> "`" + option.name() + "`"
                + option.value().map(value -> " = " + value).orElse(""));
    }

    @Override
    public int length() {
        return toString().length();
    }

    @Override
    public char charAt(int index) {
        return toString().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().subSequence(start, end);
    }
}
