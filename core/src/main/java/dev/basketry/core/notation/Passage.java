package dev.basketry.core.notation;

import java.util.ArrayList;
import java.util.List;

/** A paragraph of words with formulas among them, or one formula that is displayed on a line of its own. */
public record Passage(List<Piece> pieces, boolean displayed) {
    /** Words, and then a formula. Either may be empty. */
    public record Piece(String words, Term.Row formula) {}

    /** Reads words in which each formula stands between dollar signs. */
    public static Passage ofWords(String words) {
        String[] parts = words.split("\\$", -1);
        if (parts.length % 2 == 0) {
            throw Latex.unreadable(words, "a $ is never closed");
        }
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < parts.length; k += 2) {
            pieces.add(new Piece(parts[k], k + 1 < parts.length ? Latex.read(parts[k + 1]) : Term.Row.EMPTY));
        }
        return new Passage(List.copyOf(pieces), false);
    }

    public static Passage ofFormula(String latex) {
        return new Passage(List.of(new Piece("", Latex.read(latex))), true);
    }
}
