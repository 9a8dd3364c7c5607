package dev.basketry.data.counts;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Header;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowMistakes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one basket's counts from its row, and holds them against any percentage printed beside them. */
final class RowCounts {
    private static final Pattern RATE = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,20})?) ?%?( ?[(\\[].*)?");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,3}) ?\\((\\d{1,6})\\)");
    private static final Set<String> NOT_RESPONDING = Set.of("SD", "PD");

    /** The patients include any whose response is pending. */
    record Counted(Row row, String name, int patients, int responses) {}

    private final DataTable table;
    private final Header header;
    private final DataOptions options;
    private final Categories categories;
    private final RowMistakes mistakes;
    private final List<Integer> rateColumns;
    private final List<String> disagreements = new ArrayList<>();
    private final List<String> uncategorised = new ArrayList<>();

    RowCounts(DataTable table, DataOptions options, RowMistakes mistakes) {
        this.table = table;
        this.options = options;
        this.mistakes = mistakes;
        header = table.header();
        categories = new Categories(options.responses());
        rateColumns =
                header.headings().matching("(orr|(objective|overall)?responserate)(percent)?(9[05]percentci)?|percent");
    }

    String name(Row row) {
        String cell = table.cell(row, Role.BASKET);
        return options.basketName(header.has(Role.PATIENTS) ? cell : CountCell.withoutSize(cell));
    }

    /** The columns that hold a basket's counts. */
    List<Integer> columns() {
        return Stream.of(
                        header.counts().patients(),
                        header.counts().responses(),
                        header.counts().categories().keySet())
                .flatMap(Collection::stream)
                .toList();
    }

    Optional<Counted> read(Row row) {
        if (columns().size() > 1 && columns().stream().map(row::cell).allMatch(String::isEmpty)) {
            return attempt(
                    row, header.column(Role.PATIENTS), () -> new Counted(row, name(row), CellValues.count("n", ""), 0));
        }
        Optional<Integer> patients = attempt(row, header.column(Role.PATIENTS), () -> patients(row));
        Optional<Integer> responses = header.has(Role.RESPONSES)
                ? attempt(row, header.column(Role.RESPONSES), () -> responses(row, patients))
                : attempt(row, -1, () -> sum(row, categories::responds));
        if (patients.isEmpty() || responses.isEmpty()) {
            return Optional.empty();
        }
        Counted counted = new Counted(row, name(row), patients.get(), responses.get());
        checkRates(counted);
        return attempt(row, -1, () -> withoutDropped(accountedFor(counted)));
    }

    private int patients(Row row) {
        if (header.has(Role.PATIENTS)) {
            String text = table.cell(row, Role.PATIENTS);
            CountCell cell = CountCell.of(text);
            // 22 (20) might be the enrolled and the evaluable.
            boolean plain = cell.outOf().isEmpty()
                    && (cell.share().isEmpty() || (text + table.cell(header.row(), Role.PATIENTS)).contains("%"));
            return CellValues.count("n", plain ? cell.count() : text);
        }
        return CountCell.of(table.cell(row, Role.RESPONSES))
                .outOf()
                .or(() -> CountCell.sizeIn(table.cell(row, Role.BASKET)))
                .map(size -> CellValues.count("n", size))
                .orElseGet(() -> header.has(Role.RESPONSES) ? CellValues.count("n", "") : sum(row, any -> true));
    }

    private int responses(Row row, Optional<Integer> patients) {
        String text = table.cell(row, Role.RESPONSES);
        CountCell cell = cell(row, header.column(Role.RESPONSES));
        int count = CellValues.count("responses", cell.count());
        if (patients.isEmpty()) {
            return count;
        }
        int n = patients.get();
        if (cell.outOf().filter(size -> Integer.parseInt(size) != n).isPresent()) {
            throw new InvalidInputException(Problem.of(
                    "responses is '" + text + "', and n is " + n,
                    Phrase.of("Correct one of them, or give {n-column none} to use the fractions alone.")));
        }
        if (cell.share().filter(share -> !CountCell.agrees(share, count, n)).isPresent()) {
            boolean declared = text.contains("%")
                    || CellValues.key(table.cell(header.row(), Role.RESPONSES)).matches(".*(n|no|number)percent");
            if (cell.outOf().isEmpty() && !declared) {
                throw new InvalidInputException(Problem.of(
                        "responses is '" + text + "', which is not a count with its percentage of " + n,
                        Phrase.of("Give the count alone, or name the right column of patients with {n-column}.")));
            }
            disagreements.add(name(row) + " (" + text + " of " + n + ")");
        }
        return count;
    }

    /** Under a header such as "% (n)", the count is in the brackets. */
    private CountCell cell(Row row, int column) {
        CountCell cell = CountCell.of(row.cell(column));
        boolean reversed = header.headings().keys().get(column).matches(".*percent(n|no|number)")
                && cell.outOf().isEmpty()
                && !row.cell(column).contains("%");
        Matcher parts = TWO_NUMBERS.matcher(row.cell(column));
        return reversed && parts.matches()
                ? new CountCell(parts.group(2), Optional.empty(), Optional.of(parts.group(1)))
                : cell;
    }

    /** A dash in the column of a category is a zero. */
    private int sum(Row row, Predicate<String> wanted) {
        return header.counts().categories().entrySet().stream()
                .filter(column -> wanted.test(column.getValue()))
                .filter(column -> !row.cell(column.getKey()).matches("[-\\u2013\\u2014]"))
                .mapToInt(column -> CellValues.count(
                        column.getValue(), cell(row, column.getKey()).count()))
                .sum();
    }

    /** Holds the categories against n, which tells percentages from counts, and finds patients who are in none. */
    private Counted accountedFor(Counted counted) {
        int all = sum(counted.row(), any -> true);
        // Where n is of the evaluable, the patients in other categories may be beside it.
        int assessed = sum(counted.row(), name -> categories.responds(name) || NOT_RESPONDING.contains(name));
        if (assessed > counted.patients()) {
            throw new InvalidInputException(Problem.of(
                    "its categories add up to " + assessed + ", which is more than its " + counted.patients()
                            + " patients",
                    "Give counts and not percentages, with each patient in one category."));
        }
        if (all < counted.patients()
                && !header.has(Role.PENDING)
                && header.counts().categories().values().stream().anyMatch(NOT_RESPONDING::contains)) {
            uncategorised.add(counted.name() + " (" + (counted.patients() - all) + " of " + counted.patients() + ")");
        }
        return counted;
    }

    private Counted withoutDropped(Counted counted) {
        int dropped = sum(
                counted.row(), name -> categories.meaning(name).equals(Optional.of(Reconciliation.Meaning.DROPPED)));
        return new Counted(counted.row(), counted.name(), counted.patients() - dropped, counted.responses());
    }

    private void checkRates(Counted counted) {
        for (int column : rateColumns) {
            Matcher rate = RATE.matcher(counted.row().cell(column));
            if (header.uses(column) || !rate.matches() || rate.group(1).equals(String.valueOf(counted.responses()))) {
                continue;
            }
            // The column may hold proportions, which are percentages of a hundred times as many patients.
            if (!CountCell.agrees(rate.group(1), counted.responses(), counted.patients())
                    && !CountCell.agrees(rate.group(1), counted.responses(), 100 * counted.patients())) {
                String counts = counted.responses() + "/" + counted.patients();
                if (header.counts().guessed()) {
                    mistakes.add(
                            counted.row(),
                            column,
                            counted.name(),
                            Problem.of(
                                    "its rate of '" + rate.group() + "' is not " + counts
                                            + ", so it is in doubt which column holds the responses",
                                    Phrase.of("Name it with {responses-column}.")));
                } else {
                    disagreements.add(counted.name() + " (" + counts + " beside " + rate.group() + ")");
                }
            }
        }
    }

    /** What the columns whose keys match say of each look, by its number of patients. */
    <T> IntFunction<Optional<T>> atLooks(Row row, String keys, BiFunction<String, Integer, T> reader) {
        Map<Integer, T> found = new HashMap<>();
        for (int column : header.headings().matching(keys)) {
            String cell = row.cell(column);
            int look = Integer.parseInt(header.headings().keys().get(column).replaceAll("\\D", ""));
            if (!CellValues.isMissing(cell)) {
                attempt(row, column, () -> reader.apply(cell, look)).ifPresent(value -> found.put(look, value));
            }
        }
        return look -> Optional.ofNullable(found.get(look));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(
                categories.warnings(Set.copyOf(header.counts().categories().values())));
        if (!disagreements.isEmpty()) {
            warnings.add(Warning.of(
                    "percentage_differs",
                    table.source() + ": the percentage does not fit the counts of " + CellValues.listed(disagreements)
                            + ". The counts were read.",
                    "Check that n is their denominator."));
        }
        if (!uncategorised.isEmpty()) {
            warnings.add(Warning.of(
                    "no_category",
                    table.source() + ": some patients are in no category, and count as no response: "
                            + CellValues.listed(uncategorised) + ".",
                    "If they are not assessed yet, add a column named pending."));
        }
        header.headings().matching(".*(pending|await|unassessed|notyet|tooearly).*").stream()
                .filter(column -> !header.uses(column))
                .forEach(column -> warnings.add(Warning.of(
                        "unused_column",
                        table.source() + ": the column '" + header.row().cell(column) + "' is not used.",
                        Phrase.of("If it counts patients who are not assessed yet, name it with {pending-column}."))));
        if (!header.has(Role.PATIENTS)
                && !header.has(Role.RESPONSES)
                && table.rows().stream()
                        .noneMatch(row ->
                                CountCell.sizeIn(table.cell(row, Role.BASKET)).isPresent())) {
            warnings.add(Warning.of(
                    "n_from_categories",
                    table.source() + ": there is no column n, so n is the sum of the categories."));
        }
        return warnings;
    }

    private <T> Optional<T> attempt(Row row, int column, Supplier<T> reader) {
        return mistakes.attempt(row, column, name(row), reader);
    }
}
