package dev.basketry.report.drawing;

import dev.basketry.report.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How text is set, and so how much room it takes. Only {@link #wrap} breaks it into lines.
 *
 * @param across the share of its width that lies left of its point
 * @param down the share of its height that lies above its point
 * @param turned whether it reads upwards
 */
public record Type(double size, boolean bold, int colour, double across, double down, boolean turned) {
    public static final double LINE = 14;
    public static final Type PLAIN = new Type(12, false, Colours.INK, 0, 0.5, false);
    public static final Type BOLD = PLAIN.boldIf(true);
    public static final Type AXIS = PLAIN.sized(13).centred();

    private static final Pattern AFTER_A_BREAK = Pattern.compile("(?<=[ -])");
    private static final Pattern LETTER = Pattern.compile("\\X");

    /** Text that is broken into lines. */
    public record Lines(List<String> lines, Type type) {
        public double width() {
            return lines.stream().mapToDouble(type::width).max().orElse(0);
        }

        public double height() {
            return LINE * lines.size();
        }

        public static double tallest(List<Lines> texts) {
            return texts.stream().mapToDouble(Lines::height).max().orElse(0);
        }

        public Lines in(Type other) {
            return new Lines(lines, other);
        }
    }

    public Type sized(double pixels) {
        return new Type(pixels, bold, colour, across, down, turned);
    }

    public Type boldIf(boolean wanted) {
        return new Type(size, wanted, colour, across, down, turned);
    }

    public Type coloured(int ink) {
        return new Type(size, bold, ink, across, down, turned);
    }

    public Type centred() {
        return new Type(size, bold, colour, 0.5, down, turned);
    }

    /** Ending at its point. */
    public Type right() {
        return new Type(size, bold, colour, 1, down, turned);
    }

    /** Hanging from its point. */
    public Type below() {
        return new Type(size, bold, colour, across, 0, turned);
    }

    /** Standing on its point. */
    public Type above() {
        return new Type(size, bold, colour, across, 1, turned);
    }

    public Type upwards() {
        return new Type(size, bold, colour, across, down, true);
    }

    public double width(String line) {
        return size * Typeface.of(bold).width(line);
    }

    public double widest(List<String> lines) {
        return new Lines(lines, this).width();
    }

    /** Breaks text between words, and within a word that is too long. Nothing is cut off. */
    public Lines wrap(String text, double width) {
        String clean = UserText.label(text);
        if (width(clean) <= width) {
            return new Lines(List.of(clean), this);
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : AFTER_A_BREAK.split(clean, -1)) {
            List<String> pieces = width(word.stripTrailing()) > width
                    ? LETTER.matcher(word).results().map(MatchResult::group).toList()
                    : List.of(word);
            for (String piece : pieces) {
                if (!line.isEmpty() && width((line + piece).stripTrailing()) > width) {
                    lines.add(line.toString().stripTrailing());
                    line.setLength(0);
                }
                line.append(piece);
            }
        }
        lines.add(line.toString().stripTrailing());
        return new Lines(lines, this);
    }
}
