package dev.basketry.data.cells;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names that mark a row as a total, or as a part of another row. */
public final class TotalNames {
    private static final String WORDS =
            "(sub|grand)?-?totals?|totale|totaal|totalt|overall|sum|summe|suma|somme|(ins)?gesamt";
    private static final String WHOLE =
            "(patients|subjects|baskets|cohorts|indications|histologies|(tumou?r|cancer)( ?type)?s)";
    private static final Pattern NAME =
            Pattern.compile("(grand |sub |overall )?(" + WORDS + ")( n| population| (of )?(all )?" + WHOLE + ")?|all "
                    + WHOLE + "( combined)?|pooled|combined|\u03c3|\u2211|\u5408\u8ba1|\u5408\u8a08|\u603b\u8ba1");
    // These only hint at a total: a total gastrectomy is no sum.
    private static final Pattern HINT =
            Pattern.compile("\\b(" + WORDS + "|pooled|combined|average|mean)\\b|^(all|alle|tous)\\b");
    // These hint at one only in a row that is the sum of the others.
    private static final Pattern WHOLE_TRIAL =
            Pattern.compile("\\b(every\\w*|entire|whole|study|trial|population|m?itt|fas|any)\\b");
    private static final Pattern PART = Pattern.compile("(of (which|whom)|thereof|including)\\b.*");

    private TotalNames() {}

    /** Whether a name can only mean a total. */
    public static boolean isTotal(String name) {
        return NAME.matcher(words(name)).matches();
    }

    /** ALL is also a leukaemia, and "all others" is a common basket. */
    public static boolean hintsAtTotal(String name) {
        return HINT.matcher(words(name)).find() && !name.matches("(ALL|(?i:all others?))\\b.*");
    }

    /** Whether it could name the whole trial, in a row that is the sum of the others. */
    public static boolean mayMeanAll(String name) {
        return WHOLE_TRIAL.matcher(words(name)).find()
                || HINT.matcher(words(name)).find();
    }

    /** Whether it begins as "of which" does. */
    public static boolean isPart(String name) {
        return PART.matcher(words(name)).matches();
    }

    private static String words(String name) {
        // A name that looks like a formula is text, and its function's name is no word.
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("^[-=+@]+\\p{L}+\\(", "")
                .replaceAll("\\(n ?= ?\\d+\\)", "")
                .replaceAll("[^\\p{L}\\p{N}\\u2211]+", " ")
                .strip();
    }
}
