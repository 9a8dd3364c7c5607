package dev.basketry.data.counts;

import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.TotalNames;
import dev.basketry.data.counts.RowCounts.Counted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells totals, subtotals and rows that stand over their parts from baskets, by their names, sums and indents. */
final class Totals {
    private static final Pattern NUMBERED = Pattern.compile("[A-Za-z]|\\p{L}* ?\\d+|\\p{L}+ [A-Z]");
    private static final int MOST_ROWS = 300;

    /** What a row is taken for. */
    enum Kind {
        BASKET,
        TOTAL,
        IN_DOUBT
    }

    /** A row that is, or may be, made of others. */
    record Finding(Counted row, Kind kind, String why) {}

    private final List<Counted> baskets;
    private final List<Finding> findings = new ArrayList<>();

    private final Predicate<Counted> planned;

    /** {@code vouched} rows are baskets, whatever they look like. A sum of {@code planned} ones that is not planned is a total. */
    Totals(List<Counted> rows, Predicate<Counted> vouched, Predicate<Counted> planned) {
        this.planned = planned;
        baskets = new ArrayList<>(rows);
        if (rows.size() > MOST_ROWS) {
            return; // far more than a trial may have
        }
        List<Counted> open = rows.stream().filter(vouched.negate()).toList();
        // Subtotals go first, and then a total of them is the sum of the baskets that are left.
        for (int before = -1; before != baskets.size(); ) {
            before = baskets.size();
            open.stream().filter(baskets::contains).forEach(this::removeIfTotal);
        }
        open.stream().filter(baskets::contains).forEach(row -> doubt(row).ifPresent(findings::add));
    }

    List<Counted> baskets() {
        return baskets;
    }

    List<Finding> findings() {
        return findings;
    }

    private void removeIfTotal(Counted row) {
        Optional<List<Counted>> parts = Optional.of(indentedUnder(row))
                .filter(under -> !under.isEmpty() && isSum(row, under))
                .or(() -> parts(row)
                        .filter(found -> row.name().isEmpty()
                                || TotalNames.hintsAtTotal(row.name())
                                || found.stream().allMatch(planned)));
        if (parts.isPresent()) {
            findings.add(new Finding(row, Kind.TOTAL, "the sum of " + names(parts.get())));
            baskets.remove(row);
        }
    }

    private Optional<Finding> doubt(Counted row) {
        String counts = row.responses() + "/" + row.patients();
        Optional<List<Counted>> parts = parts(row);
        if (parts.isPresent()) {
            boolean ofAll = parts.get().size() == baskets.size() - 1;
            // Baskets with no response often add up by chance, and a total is not numbered as its parts are.
            boolean chance = (row.responses() == 0
                            || Stream.concat(Stream.of(row), parts.get().stream())
                                    .allMatch(each ->
                                            NUMBERED.matcher(each.name()).matches()))
                    && !TotalNames.mayMeanAll(row.name());
            return Optional.of(new Finding(
                    row,
                    chance ? Kind.BASKET : Kind.IN_DOUBT,
                    "its " + counts + " are the sums of " + (ofAll ? "the other rows" : names(parts.get()))
                            + ", so it may be a total"));
        }
        if (TotalNames.hintsAtTotal(row.name())) {
            return Optional.of(new Finding(
                    row, Kind.IN_DOUBT, "its name suggests a total, though it is not the sum of two or more baskets"));
        }
        if (TotalNames.isPart(row.name())) {
            return Optional.of(new Finding(row, Kind.IN_DOUBT, "its name suggests a part of another basket"));
        }
        List<Counted> under = indentedUnder(row);
        return under.isEmpty() || under.stream().mapToLong(Counted::patients).sum() > row.patients()
                ? Optional.empty()
                : Optional.of(new Finding(
                        row, Kind.IN_DOUBT, "it stands over " + names(under) + ", whose patients it may include"));
    }

    /** The rows indented under one, without those that are indented under them in turn. */
    private List<Counted> indentedUnder(Counted row) {
        List<Counted> under = baskets.subList(baskets.indexOf(row) + 1, baskets.size()).stream()
                .takeWhile(next -> next.row().indent() > row.row().indent())
                .toList();
        int least = under.stream().mapToInt(next -> next.row().indent()).min().orElse(0);
        return isSum(row, under)
                ? under
                : under.stream().filter(next -> next.row().indent() == least).toList();
    }

    /** Two or more rows that add up to this one: all the others, or a run just above or below it. */
    private Optional<List<Counted>> parts(Counted row) {
        int at = baskets.indexOf(row);
        Stream<List<Counted>> runs = IntStream.range(0, baskets.size())
                .mapToObj(k -> k < at ? baskets.subList(k, at) : baskets.subList(at + 1, k + 1));
        List<Counted> others =
                baskets.stream().filter(other -> !other.equals(row)).toList();
        return Stream.concat(Stream.of(others), runs)
                .filter(run -> isSum(row, run)
                        && run.stream().filter(part -> part.patients() > 0).count() > 1)
                .findFirst()
                .map(List::copyOf);
    }

    private static boolean isSum(Counted row, List<Counted> parts) {
        return parts.stream().mapToLong(Counted::patients).sum() == row.patients()
                && parts.stream().mapToLong(Counted::responses).sum() == row.responses();
    }

    private static String names(List<Counted> rows) {
        return CellValues.listed(rows.stream().map(Counted::name).toList());
    }
}
