package dev.basketry.data.counts;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.engine.analysis.Enrolment;
import dev.basketry.engine.analysis.Toxicities;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the columns of a table of counts that say what a look found, such as responses_at_10 and trial_at_10. */
public final class LookColumns {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6}) to (\\d{1,6})");
    private static final Pattern WITH_PENDING = Pattern.compile("(\\d{1,6}) with (\\d{1,6}) pending");
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,5}) of (\\d{1,5})");

    private LookColumns() {}

    /** The responses or the toxicities among the first patients of a basket that has these in all. */
    public static Enrolment.Responses among(String what, String cell, int look, int responses, int patients) {
        Matcher range = RANGE.matcher(cell);
        Matcher waiting = WITH_PENDING.matcher(cell);
        Matcher parts = waiting.matches() ? waiting : range;
        int fewest = CellValues.count(what + "_at_" + look, parts.matches() ? parts.group(1) : cell);
        int most = !parts.matches() ? fewest : Integer.parseInt(parts.group(2)) + (waiting.matches() ? fewest : 0);
        if (fewest > Math.min(most, responses) || most > look || most < responses - (patients - look)) {
            throw new InvalidInputException(Problem.of(
                    "'" + cell + "' of the first " + look + " cannot lead to " + responses + "/" + patients,
                    "Check the counts."));
        }
        return new Enrolment.Responses(fewest, most, !range.matches());
    }

    /**
     * A cell such as 3, 3 (25%) or 3 of 14 with 2 pending. Unless it says otherwise, it is of all who were enrolled, and one whose
     * response is pending may yet have a toxicity.
     */
    static Toxicities toxicities(String cell, int enrolled, int pending) {
        Matcher waiting = Pattern.compile("(.{1,40}) with (\\d{1,6}) pending").matcher(cell);
        CountCell parts = CountCell.of(waiting.matches() ? waiting.group(1) : cell);
        int count = CellValues.count("toxicities", parts.count());
        int patients = parts.outOf().map(Integer::parseInt).orElse(enrolled);
        return patients < enrolled
                ? Toxicities.of(Toxicities.of(count, patients, 0).count(), enrolled, enrolled - patients)
                : Toxicities.of(
                        count,
                        patients,
                        waiting.matches()
                                ? Integer.parseInt(waiting.group(2))
                                : Math.max(0, Math.min(pending, patients - count)));
    }

    /** Every basket's counts, in the order of the rows. */
    static Counts trial(String cell) {
        List<Matcher> baskets =
                Stream.of(cell.split(" ?; ?", -1)).map(COUNTS::matcher).toList();
        if (!baskets.stream()
                .allMatch(
                        each -> each.matches() && Integer.parseInt(each.group(1)) <= Integer.parseInt(each.group(2)))) {
            throw new InvalidInputException(Problem.of(
                    "'" + CellValues.shortened(cell) + "' does not give each basket's counts at the look",
                    "Write them in the order of the rows, as in 2 of 10; 1 of 4; 0 of 0."));
        }
        return Counts.of(
                baskets.stream()
                        .mapToInt(each -> Integer.parseInt(each.group(2)))
                        .toArray(),
                baskets.stream()
                        .mapToInt(each -> Integer.parseInt(each.group(1)))
                        .toArray());
    }
}
