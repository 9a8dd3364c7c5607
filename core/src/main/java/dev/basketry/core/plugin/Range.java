package dev.basketry.core.plugin;

import java.util.StringJoiner;

/** The numbers that a parameter accepts. Neither NaN nor an infinity is in any range. */
record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    boolean contains(double x) {
        return (lowIncluded ? x >= low : x > low) && (highIncluded ? x <= high : x < high);
    }

    /** As it follows "a number": empty, or with a leading space. */
    String words() {
        if (lowIncluded && highIncluded) {
            return " from " + Values.show(low) + " to " + Values.show(high);
        }
        StringJoiner words = new StringJoiner(" and ", " ", "").setEmptyValue("");
        if (Double.isFinite(low)) {
            words.add((lowIncluded ? "of at least " : "above ") + Values.show(low));
        }
        if (Double.isFinite(high)) {
            words.add((highIncluded ? "at most " : "below ") + Values.show(high));
        }
        return words.toString();
    }
}
