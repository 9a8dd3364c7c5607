package dev.basketry.report.document;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives out names that any system takes for a file, each once: lower-case letters, digits and hyphens. */
public final class FileNames {
    private static final int LONGEST = 48;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern WORD = Pattern.compile("[a-z0-9]+");

    private final Set<String> taken = new HashSet<>();

    /** Made of the first words of a text, or of the fallback if it has none in Latin letters. */
    public String of(String text, String fallback) {
        String letters =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        StringBuilder words = new StringBuilder();
        Matcher word = WORD.matcher(letters.toLowerCase(Locale.ROOT));
        while (word.find() && words.length() + word.group().length() < LONGEST) {
            words.append(words.isEmpty() ? "" : "-").append(word.group());
        }
        String plain = words.isEmpty() ? fallback : words.toString();
        String name = plain;
        for (int copy = 2; !taken.add(name); copy++) {
            name = plain + "-" + copy;
        }
        return name;
    }
}
