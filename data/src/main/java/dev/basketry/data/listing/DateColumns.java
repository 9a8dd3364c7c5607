package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateCell;
import dev.basketry.data.cells.DateOrder;
import dev.basketry.data.cells.DayNumbers;
import dev.basketry.data.cells.Days;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.table.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the dates of a listing. One order of day and month holds for all of them, and they settle it between them. */
final class DateColumns {
    // Where the year has two digits, the day can pass for it. The dates then scatter over decades.
    private static final int LONGEST_TRIAL_IN_YEARS = 10;
    private static final int MONTHS = 12;

    private record Dated(Row row, int column, DateCell cell) {
        String quoted() {
            return "'" + CellValues.shortened(row.cell(column)) + "'";
        }
    }

    /** What keeps the dates from being read. */
    record Obstacle(Row row, int column, Problem problem) {}

    private final Map<String, DateCell> byText = new HashMap<>();
    private final List<Dated> all = new ArrayList<>();
    private final List<Dated> inFigures;
    private final List<DateOrder> orders;
    private final Optional<DateOrder> given;

    private final Optional<DayNumbers> numbers;

    DateColumns(List<Row> rows, List<Integer> columns, DataOptions.DateOptions options) {
        given = options.order();
        numbers = options.numbers();
        for (Row row : rows) {
            columns.stream()
                    .map(column -> new Dated(row, column, cell(row, column)))
                    .filter(dated -> dated.cell().isDate())
                    .forEach(all::add);
        }
        inFigures = all.stream().filter(dated -> dated.cell().inFigures()).toList();
        List<DateOrder> possible = given.map(Stream::of)
                .orElse(Stream.of(DateOrder.values()))
                .filter(order ->
                        inFigures.stream().allMatch(dated -> dated.cell().days().containsKey(order)))
                .toList();
        List<DateOrder> likely = possible.stream().filter(this::fitsOneTrial).toList();
        orders = likely.isEmpty() ? possible : likely;
    }

    private DateCell cell(Row row, int column) {
        return byText.computeIfAbsent(row.cell(column), text -> DateCell.of(text, numbers));
    }

    private boolean fitsOneTrial(DateOrder order) {
        IntSummaryStatistics years = inFigures.stream()
                .filter(dated -> dated.cell().shortYear())
                .mapToInt(dated -> dated.cell().under(order).orElseThrow().getYear())
                .summaryStatistics();
        return years.getCount() == 0 || years.getMax() - years.getMin() <= LONGEST_TRIAL_IN_YEARS;
    }

    /** Empty for a cell that is no date, or whose day is in doubt. */
    Optional<LocalDate> day(Row row, int column) {
        DateCell cell = cell(row, column);
        return cell.inFigures() ? agreed(cell) : cell.certain();
    }

    /** The same, with partial dates. */
    Optional<Days> days(Row row, int column) {
        return day(row, column).map(Days::of).or(() -> DateCell.partial(row.cell(column)));
    }

    /** The days that a cell of any column may mean. */
    List<LocalDate> readings(String cell) {
        return meanings(DateCell.of(cell, numbers));
    }

    private Optional<LocalDate> agreed(DateCell cell) {
        List<LocalDate> days = meanings(cell);
        return days.size() == 1 ? Optional.of(days.get(0)) : Optional.empty();
    }

    private List<LocalDate> meanings(DateCell cell) {
        return orders.stream()
                .flatMap(order -> cell.under(order).stream())
                .distinct()
                .toList();
    }

    /** A date that the user typed, in the file's order unless it can only be in another. */
    LocalDate typed(String text) {
        DateCell cell = DateCell.of(text);
        return cell.certain()
                .or(() -> agreed(cell))
                .orElseThrow(() -> new InvalidInputException(
                        cell.isDate()
                                ? ambiguous(
                                        "'" + text + "'",
                                        List.copyOf(
                                                new LinkedHashSet<>(cell.days().values())))
                                : Problem.of("'" + text + "' is not a date", "Write it as in 2025-03-31.")));
    }

    Optional<Obstacle> obstacle() {
        if (orders.isEmpty()) {
            return Optional.of(conflict());
        }
        return inFigures.stream()
                .filter(dated -> agreed(dated.cell()).isEmpty())
                .findFirst()
                .map(dated ->
                        new Obstacle(dated.row(), dated.column(), ambiguous(dated.quoted(), meanings(dated.cell()))));
    }

    private static Problem ambiguous(String quoted, List<LocalDate> days) {
        return Problem.of(
                        "the date " + quoted + " is ambiguous: it may be "
                                + days.stream().map(DateCell::inWords).collect(Collectors.joining(" or ")),
                        Phrase.of(
                                "Say which comes first with {date-order dmy}, mdy or ymd, or write dates as in 2025-03-31."))
                .coded("ambiguous_date");
    }

    private Obstacle conflict() {
        Function<DateOrder, Dated> against = order -> inFigures.stream()
                .filter(dated -> !dated.cell().days().containsKey(order))
                .findFirst()
                .orElseThrow();
        Dated first = against.apply(given.orElse(DateOrder.DMY));
        if (given.isPresent()) {
            return new Obstacle(
                    first.row(),
                    first.column(),
                    Problem.of(
                            first.quoted() + " is no date in the order "
                                    + given.get().word(),
                            Phrase.of("Correct it, or give another {date-order}.")));
        }
        Dated second = against.apply(DateOrder.MDY);
        return new Obstacle(
                first.row(),
                first.column(),
                Problem.of(
                        "the dates are in no one order: " + first.quoted() + " cannot have its day first, and "
                                + second.quoted() + " in row " + second.row().number() + " cannot have its month first",
                        "Write all of them one way, as in 2025-03-31."));
    }

    /** A sentence on the order, where it had to be settled. */
    String inWords() {
        return inFigures.isEmpty() || orders.size() != 1
                ? ""
                : " Dates have the "
                        + switch (orders.get(0)) {
                            case DMY -> "day";
                            case MDY -> "month";
                            case YMD -> "year";
                        }
                        + " first.";
    }

    /** A spreadsheet that expects the other order converts just the dates whose day could be a month, and swaps the two. */
    boolean lookSwapped() {
        Predicate<Dated> swappable = dated -> day(dated.row(), dated.column())
                .filter(day -> day.getDayOfMonth() <= MONTHS)
                .isPresent();
        return !inFigures.isEmpty()
                && inFigures.size() < all.size()
                && all.stream()
                        .allMatch(dated -> swappable.test(dated) != dated.cell().inFigures());
    }
}
