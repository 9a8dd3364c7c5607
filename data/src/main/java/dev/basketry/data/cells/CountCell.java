package dev.basketry.data.cells;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A count as journals print it: 7, 7*, 7 (32%), 7/22 or 32% (7/22). The parts are text, still to be checked.
 *
 * @param outOf the denominator, where it is a fraction
 * @param share what stands in brackets after the count, or before a fraction: most likely a percentage
 */
public record CountCell(String count, Optional<String> outOf, Optional<String> share) {
    private static final String NUMBER = "\\d{1,3}(?:[.,\\u00B7]\\d{1,6})? ?%?";
    private static final String FRACTION = "(?<count>\\d{1,6}) ?(?:/|of|out of) ?(?<outOf>\\d{1,6})";
    private static final String INTERVAL = "(?:[;,]? ?[(\\[][^()\\[\\]]{0,40}[)\\]])?";
    private static final String SHARE =
            " ?[(\\[](?<share>" + NUMBER + ")(?:(?:[;,] |;| \\[)[^()]{0,40})?[)\\]]" + INTERVAL;
    private static final List<Pattern> FORMS = Stream.of(
                    "(?<count>\\d{1,6})(?<outOf>)" + SHARE,
                    FRACTION + "(?:" + SHARE + ")?",
                    "(?<count>\\d{1,6})(?<outOf>) (?<share>" + NUMBER + "(?<=%))",
                    "(?<share>\\d{1,3}[.,]\\d{1,6}) ?\\((?<count>\\d{1,6})(?<outOf>)\\)",
                    "(?<share>" + NUMBER + ") ?[(\\[]" + FRACTION + "[)\\]]" + INTERVAL,
                    "(?<share>" + NUMBER + "(?<=%)) ?\\((?:n ?= ?)?(?<count>\\d{1,6})(?<outOf>)\\)")
            .map(Pattern::compile)
            .toList();
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?<=[\\d)%\\]]) ?(?:[*\\u2020\\u2021\\u00A7\\u00B6#\\u00B9\\u00B2\\u00B3\\u2070-\\u2079\\u02B0-\\u02B8\\u1D43-\\u1DBB]{1,4}"
                    + "|\\^[a-z\\d]\\^?|\\[[a-z]]|\\([a-z]\\))(?=$|[ /(])");
    private static final Pattern SIZE_IN_NAME = Pattern.compile(
            "[ ,;:]*[(\\[]?\\b[nN] ?= ?(\\d{1,6})[)\\]]?[*\\u2020\\u00B9\\u00B2\\u00B3\\u1D43-\\u1D9C]?(,? (n|No\\.) ?\\(%\\))?$");
    private static final int LONGEST = 100;

    /** Empty if the cell has none of these forms. */
    public static Optional<CountCell> parse(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = FOOTNOTE.matcher(cell).replaceAll("");
        if (CellValues.isFigure(text)) {
            return Optional.of(new CountCell(text, Optional.empty(), Optional.empty()));
        }
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .map(parts -> new CountCell(
                        parts.group("count"),
                        Optional.of(parts.group("outOf")).filter(found -> !found.isEmpty()),
                        Optional.ofNullable(parts.group("share"))));
    }

    /** A cell of no known form is kept whole, for {@link CellValues#count} to read or refuse. */
    public static CountCell of(String cell) {
        return parse(cell).orElse(new CountCell(cell, Optional.empty(), Optional.empty()));
    }

    public boolean isCompound() {
        return outOf.isPresent() || share.isPresent();
    }

    /** Whether a percentage could be this fraction, rounded or cut to the decimals shown. */
    public static boolean agrees(String percentage, int count, int patients) {
        String text = percentage.replaceAll("[ %]", "").replaceAll("[,\\u00B7]", ".");
        int decimals = text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
        return patients == 0 || Math.abs(Double.parseDouble(text) - 100.0 * count / patients) < Math.pow(10, -decimals);
    }

    /** The 22 of "Lung (n = 22)" or "Lung, N = 22". */
    public static Optional<String> sizeIn(String name) {
        Matcher size = SIZE_IN_NAME.matcher(name);
        return size.find() ? Optional.of(size.group(1)) : Optional.empty();
    }

    public static String withoutSize(String name) {
        return SIZE_IN_NAME.matcher(name).replaceFirst("");
    }
}
