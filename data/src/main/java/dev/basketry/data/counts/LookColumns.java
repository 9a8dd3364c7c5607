package dev.basketry.data.counts;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.engine.analysis.Enrolment;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the columns of a table of counts that say what a look found, such as responses_at_10 and trial_at_10. */
public final class LookColumns {
    static final String RESPONSES = "responsesat\\d{1,6}";
    static final String TRIAL = "trialat\\d{1,6}";

    private static final Pattern RANGE = Pattern.compile("(\\d{1,6}) to (\\d{1,6})");
    private static final Pattern WITH_PENDING = Pattern.compile("(\\d{1,6}) with (\\d{1,6}) pending");
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,5}) of (\\d{1,5})");

    private LookColumns() {}

    /** The responses among the first patients of a basket that has these in all. */
    public static Enrolment.Responses responses(String cell, int look, int responses, int patients) {
        Matcher range = RANGE.matcher(cell);
        Matcher waiting = WITH_PENDING.matcher(cell);
        Matcher parts = waiting.matches() ? waiting : range;
        int fewest = CellValues.count("responses_at_" + look, parts.matches() ? parts.group(1) : cell);
        int most = !parts.matches() ? fewest : Integer.parseInt(parts.group(2)) + (waiting.matches() ? fewest : 0);
        if (fewest > Math.min(most, responses) || most > look || most < responses - (patients - look)) {
            throw new InvalidInputException(Problem.of(
                    "'" + cell + "' of the first " + look + " cannot lead to " + responses + "/" + patients,
                    "Check the counts."));
        }
        return new Enrolment.Responses(fewest, most, !range.matches());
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
