package dev.basketry.report.text;

import com.google.common.xml.XmlEscapers;
import java.util.regex.Pattern;

/** Makes any text fit to stand among our own words, on a terminal, in a picture or in XML. */
public final class UserText {
    /** Keeps the punctuation and the figures after a name that runs from the right from joining it. */
    public static final String LEFT_TO_RIGHT_MARK = "\u200E";

    private static final String LETTER = "[\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}\\p{IsThaana}\\p{IsNko}]";

    /** From the first letter of such a name to its last. The commas of our own lists end it. */
    public static final Pattern FROM_THE_RIGHT =
            Pattern.compile(LETTER + "(?:[\\p{InArabic}\\p{M}\\p{Cf}\\d /-]*" + LETTER + ")*+\\p{M}*");

    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private UserText() {}

    /** For an element or an attribute. A control character becomes a space. */
    public static String xml(String text) {
        return XmlEscapers.xmlContentEscaper().escape(printable(text)).replace("\"", "&quot;");
    }

    /** Unmarked, "NAME 8/14 to 4/14" would be set as "8/14 EMAN to 4/14". */
    public static String label(String text) {
        return isPlain(text)
                ? text
                : FROM_THE_RIGHT
                        .matcher(printable(text))
                        .replaceAll(name -> name.end() < text.length() ? "$0" + LEFT_TO_RIGHT_MARK : "$0");
    }

    /** With a space for each character that could move a terminal's cursor or reorder a line, or that XML forbids. */
    public static String printable(String text) {
        return isPlain(text) ? text : CONTROL.matcher(text).replaceAll(" ");
    }

    private static boolean isPlain(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < ' ' || text.charAt(k) > '~') {
                return false;
            }
        }
        return true;
    }
}
