package dev.basketry.data.table;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.Role;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the column of baskets, where a loose name such as ARM may stand beside a better one. */
record BasketColumn(Headings headings, Contents contents, boolean listing) {
    private static final int LOOSE = 1;
    private static final int TUMOUR = 2;
    private static final String NEVER =
            "(u?subj|study|site|redcap).*|sex|gender|race|ethnic.*|country|param.*|avisit|.*fl";

    List<Integer> candidates() {
        List<Integer> named = headings.candidates(Role.BASKET);
        if (headings.isGiven(Role.BASKET)) {
            return named;
        }
        if (named.isEmpty()) {
            return rowNames();
        }
        List<Integer> better = Role.BASKET.inTier(TUMOUR, headings.keys());
        if (!isLoose(named) || better.isEmpty()) {
            return named;
        }
        if (named.stream().allMatch(column -> contents.distinct(column) <= 1)) {
            return better;
        }
        boolean same = named.size() == 1
                && (listing
                        ? better.stream().allMatch(column -> contents.groupAlike(column, named.get(0)))
                        : !contents.repeats(named.get(0)));
        return same ? named : Stream.concat(named.stream(), better.stream()).toList();
    }

    private boolean isLoose(List<Integer> columns) {
        return columns.equals(Role.BASKET.inTier(LOOSE, headings.keys()));
    }

    /** R and pandas write the names of rows in a first column that has none. */
    private List<Integer> rowNames() {
        int first = (int) IntStream.range(0, headings.keys().size())
                .takeWhile(column -> headings.keys().get(column).isEmpty()
                        && contents.values(column).findAny().isEmpty())
                .count();
        boolean unnamed = CellValues.key(headings.row().cell(first)).matches("|x|1|unnamed0|rownames?");
        return !listing
                        && unnamed
                        && contents.mostly(first, cell -> CountCell.parse(cell).isEmpty())
                ? List.of(first)
                : List.of();
    }

    /** Names the columns that could sort a listing's patients as well as a loose or constant one does. */
    Optional<Problem> rivals(int chosen, IntPredicate used) {
        if (!listing || headings.isGiven(Role.BASKET)) {
            return Optional.empty();
        }
        Stream<Integer> others = isLoose(List.of(chosen))
                ? Role.matching(headings.keys(), key -> !key.matches(NEVER)).stream()
                        .filter(column -> contents.mostly(
                                column, cell -> cell.matches("\\p{L}.+") && !Categories.isKnown(Categories.name(cell))))
                : contents.distinct(chosen) == 1
                        ? Stream.of(0, TUMOUR).flatMap(tier -> Role.BASKET.inTier(tier, headings.keys()).stream())
                        : Stream.empty();
        List<String> rivals = others.filter(column -> !used.test(column)
                        && contents.distinct(column) > 1
                        && contents.distinct(column) <= Study.MAX_BASKETS
                        && !contents.groupAlike(column, chosen))
                .distinct()
                .map(headings::quoted)
                .toList();
        return rivals.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.of(
                                "it is ambiguous which column is 'basket': " + headings.quoted(chosen) + " or "
                                        + CellValues.listed(rivals),
                                Phrase.of("Choose with %s.", Role.BASKET.option()))
                        .coded("ambiguous_column"));
    }
}
