package dev.basketry.report.document;

/**
 * A sentence that points to a table or a figure, as in "Table 3 gives the cutoffs."
 *
 * @param caption the heading of the table's section, or the title of the chart
 * @param says the sentence after the number, from its verb to its full stop
 */
public record Citation(Kind kind, String caption, String says) {
    /** Each kind is numbered on its own. */
    public enum Kind {
        TABLE("Table"),
        FIGURE("Figure");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    public static Citation table(String caption, String says) {
        return new Citation(Kind.TABLE, caption, says);
    }

    public static Citation figure(String title, String says) {
        return new Citation(Kind.FIGURE, title, says);
    }
}
