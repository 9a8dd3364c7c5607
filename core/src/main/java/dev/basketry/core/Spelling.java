package dev.basketry.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a misspelt one was meant to be. It uses no library, since embedders ship the core with few jars. */
final class Spelling {
    private static final int LONGEST_NAME = 100;

    private Spelling() {}

    static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String typed = name.toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits = candidate -> edits(typed, candidate.toLowerCase(Locale.ROOT));
        return known.stream()
                .min(Comparator.comparingInt(edits))
                .filter(best ->
                        edits.applyAsInt(best) <= Math.max(1, (Math.max(best.length(), typed.length()) + 1) / 3));
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int substitution = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(substitution, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
