package dev.basketry.data.files;

import dev.basketry.data.cells.CellValues;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A workbook's text as a reader takes it: without footnote marks, or words that are struck out.
 *
 * @param struck whether all of it is struck out, in which case the text is kept
 */
record RichText(String text, boolean struck) {
    // Other superscripts belong to a name, as V600E does to BRAF.
    private static final Pattern FOOTNOTE = Pattern.compile("[(\\[]?(\\d{1,2}|[a-z])(, ?(\\d{1,2}|[a-z])){0,9}[)\\]]?");

    /** A stretch of text in one font. */
    record Run(String text, boolean raised, boolean struck) {}

    static RichText of(String text) {
        return new RichText(text, false);
    }

    static RichText of(List<Run> runs) {
        StringBuilder kept = new StringBuilder();
        StringBuilder struck = new StringBuilder();
        for (Run run : runs) {
            if (!(run.raised() && isFootnote(run.text().strip(), kept))) {
                (run.struck() ? struck : kept).append(run.text());
            }
        }
        boolean allStruck = kept.toString().isBlank() && !struck.isEmpty();
        return new RichText((allStruck ? struck : kept).toString(), allStruck);
    }

    private static boolean isFootnote(String mark, StringBuilder before) {
        return FOOTNOTE.matcher(mark).matches()
                ? !before.isEmpty()
                : CellValues.isFigure(before.toString().strip()) && !mark.matches("st|nd|rd|th");
    }
}
