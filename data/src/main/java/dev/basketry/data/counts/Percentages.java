package dev.basketry.data.counts;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowMistakes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a basket's counts against the percentages that are printed with them, which show a wrong n or a wrong column. */
record Percentages(DataTable table, DataOptions options, RowMistakes mistakes) {
    private static final Pattern RATE = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,20})?) ?%?( ?[(\\[].*)?");

    /** A count, with the patients that its percentage may be of: its n first. */
    record Share(Row row, String basket, int count, List<Integer> denominators) {
        boolean is(String percentage) {
            return denominators.stream().anyMatch(n -> CountCell.agrees(percentage, count, n));
        }
    }

    /** For a cell such as 7 (32%) or 7/22. */
    void checkCell(Share share, int column, CountCell cell) {
        if (!cell.share().map(share::is).orElse(true)
                || !cell.outOf()
                        .map(n -> share.denominators().contains(Integer.parseInt(n)))
                        .orElse(true)) {
            doubt(share, column);
        }
    }

    /** For a column of its own, which may hold proportions. */
    void checkRate(Share share, int column) {
        Matcher rate = RATE.matcher(share.row().cell(column));
        if (rate.matches()
                && !rate.group(1).equals(String.valueOf(share.count()))
                && !share.is(rate.group(1))
                && share.denominators().stream()
                        .noneMatch(n -> CountCell.agrees(rate.group(1), share.count(), 100 * n))) {
            if (table.header().counts().guessed()) {
                mistakes.add(
                        share.row(),
                        column,
                        share.basket(),
                        Problem.of(
                                "its rate of '" + rate.group() + "' is not " + fraction(share)
                                        + ", so it is in doubt which column holds the responses",
                                Phrase.of("Name it with {responses-column}.")));
            } else {
                doubt(share, column);
            }
        }
    }

    private void doubt(Share share, int column) {
        if (options.doubts(Doubt.COUNTS)) {
            mistakes.add(
                    "percentage",
                    share.row(),
                    column,
                    share.basket(),
                    Doubt.COUNTS.problem(
                            "'" + CellValues.shortened(share.row().cell(column)) + "' under "
                                    + table.header().headings().quoted(column) + " does not fit " + fraction(share)
                                    + ", so its percentage may be of other patients",
                            Phrase.of("Correct it, name the right denominator with {n-column}")));
        }
    }

    private static String fraction(Share share) {
        return share.count() + "/" + share.denominators().get(0);
    }
}
