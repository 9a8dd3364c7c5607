package dev.basketry.data.table;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the cells under a header show about each column. */
public record Contents(List<Row> rows) {
    private static final int SAMPLE = 500;

    public Stream<String> values(int column) {
        return rows.stream()
                .filter(row -> row.filled() > 1 && !CellValues.isMissing(row.cell(column)))
                .map(row -> row.cell(column));
    }

    /** Whether more than half of the cells that hold anything meet a test. */
    public boolean mostly(int column, Predicate<String> test) {
        Multiset<String> sample = values(column).limit(SAMPLE).collect(ImmutableMultiset.toImmutableMultiset());
        return 2
                        * sample.elementSet().stream()
                                .filter(test)
                                .mapToInt(sample::count)
                                .sum()
                > sample.size();
    }

    long distinct(int column) {
        return values(column).distinct().limit(SAMPLE).count();
    }

    public boolean repeats(int column) {
        Set<String> seen = new HashSet<>();
        return values(column).anyMatch(value -> !seen.add(value));
    }

    /** As a column of merged cells is, once it is saved as text. */
    boolean hasGaps(int column) {
        return rows.stream()
                .anyMatch(row -> row.filled() > 2 && row.cell(column).isEmpty());
    }

    /** Whether it counts the rows, from 0 or from 1. */
    public boolean numbersRows(int column) {
        List<String> sample = values(column).limit(SAMPLE).toList();
        int first = sample.indexOf("0") == 0 ? 0 : 1;
        return sample.size() > 1
                && IntStream.range(0, sample.size()).allMatch(k -> sample.get(k).equals(String.valueOf(first + k)));
    }

    /** Whether its cells are such as 7/22 or 7 (32%). A journal prints a zero bare. */
    public boolean holdsCompoundCounts(int column) {
        Predicate<String> compound =
                cell -> CountCell.parse(cell).filter(CountCell::isCompound).isPresent();
        return values(column).limit(SAMPLE).anyMatch(compound) && mostly(column, compound.or("0"::equals));
    }

    boolean holdsFractions(int column) {
        return mostly(
                column,
                cell -> CountCell.parse(cell)
                        .filter(count -> count.outOf().isPresent())
                        .isPresent());
    }

    /** Whether two columns sort the rows into the same groups. */
    boolean groupAlike(int one, int other) {
        long pairs = rows.stream()
                .filter(row -> !CellValues.isMissing(row.cell(one)) && !CellValues.isMissing(row.cell(other)))
                .map(row -> List.of(row.cell(one), row.cell(other)))
                .distinct()
                .limit(SAMPLE)
                .count();
        return pairs == distinct(one) && pairs == distinct(other);
    }

    /** Whether its cells are such as CR and PD. A yes or a no could answer any question. */
    public boolean holdsCategories(int column) {
        return mostly(
                        column,
                        cell -> Categories.isKnown(Categories.name(cell))
                                && !Categories.name(cell).matches("[YN]"))
                && values(column)
                        .limit(SAMPLE)
                        .distinct()
                        .anyMatch(cell -> Categories.name(cell).matches("I?(CR|PR|SD)|PD"));
    }
}
