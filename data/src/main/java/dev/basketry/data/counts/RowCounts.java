package dev.basketry.data.counts;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Doubt;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one basket's counts from its row, and holds them against any percentage printed beside them. */
final class RowCounts {

    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,3}) ?\\((\\d{1,6})\\)");
    private static final Set<String> NOT_RESPONDING = Set.of("SD", "PD");

    /** The patients include any whose response is pending. */
    record Counted(Row row, String name, int patients, int responses) {}

    private final DataTable table;
    private final Header header;
    private final DataOptions options;
    private final Categories categories;
    private final RowMistakes mistakes;
    private final Percentages percentages;
    private final List<String> uncategorised = new ArrayList<>();

    RowCounts(DataTable table, DataOptions options, RowMistakes mistakes) {
        this.table = table;
        this.options = options;
        this.mistakes = mistakes;
        header = table.header();
        categories = new Categories(options.responses());
        percentages = new Percentages(table, options, mistakes);
    }

    String name(Row row) {
        String cell = table.cell(row, Role.BASKET);
        return options.basketName(
                header.has(Role.PATIENTS) && !CountCell.sizeIn(cell).equals(Optional.of(table.cell(row, Role.PATIENTS)))
                        ? cell
                        : CountCell.withoutSize(cell));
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
        return attempt(row, -1, () -> {
            accountFor(counted);
            Counted kept = withoutDropped(counted);
            checkPercentages(counted, kept.patients());
            return kept;
        });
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
        boolean declared = text.contains("%")
                || CellValues.key(table.cell(header.row(), Role.RESPONSES)).matches(".*(n|no|number)percent");
        if (cell.outOf().isEmpty()
                && !declared
                && cell.share()
                        .filter(share -> !CountCell.agrees(share, count, n))
                        .isPresent()) {
            throw new InvalidInputException(Problem.of(
                    "responses is '" + text + "', which is not a count with its percentage of " + n,
                    Phrase.of("Give the count alone, or name the right column of patients with {n-column}.")));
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
    private void accountFor(Counted counted) {
        int all = sum(counted.row(), any -> true);
        // Where n is of the evaluable, the patients in other categories may be beside it.
        int assessed = sum(counted.row(), name -> isAssessed(name) || name.matches("U[CP]R|.*CONFIRMED.*"));
        if (assessed > counted.patients()) {
            throw new InvalidInputException(
                    Problem.of(
                            "its categories add up to " + assessed + ", which is more than its " + counted.patients()
                                    + " patients",
                            Phrase.of(
                                    "Give counts and not percentages, with each patient in one category. {ignore-column} sets aside one that is part of another.")));
        }
        if (all < counted.patients()
                && !header.has(Role.PENDING)
                && header.counts().categories().values().stream().anyMatch(NOT_RESPONDING::contains)) {
            String share = (counted.patients() - all) + " of " + counted.patients();
            uncategorised.add(counted.name() + " (" + share + ")");
            if (options.doubts(Doubt.UNCATEGORISED)
                    && options.isRunning(options.status(counted.name())
                            .or(() -> CellValues.knownStatus(table.cell(counted.row(), Role.STATUS))))) {
                throw new InvalidInputException(Doubt.UNCATEGORISED.problem(
                        share + " patients are in no category, and may not be assessed yet",
                        "Add a column named pending"));
            }
        }
    }

    private boolean isAssessed(String category) {
        return categories.responds(category) || NOT_RESPONDING.contains(category);
    }

    /** Whether bare numbers under the categories add up as percentages do, and no n says that they are counts. */
    boolean addsUpToAHundred(Counted counted, boolean sumsCategories) {
        int all = sum(counted.row(), any -> true);
        // Percentages fall short of 100 where a category is not printed.
        return all <= 102
                && (sumsCategories ? all >= 75 : all >= 98 && all != counted.patients())
                && header.counts().categories().keySet().stream().noneMatch(header.contents()::holdsCompoundCounts);
    }

    private Counted withoutDropped(Counted counted) {
        int dropped = sum(
                counted.row(), name -> categories.meaning(name).equals(Optional.of(Reconciliation.Meaning.DROPPED)));
        return new Counted(counted.row(), counted.name(), counted.patients() - dropped, counted.responses());
    }

    /** A percentage may leave out those who are pending or not evaluable. */
    private void checkPercentages(Counted counted, int kept) {
        Row row = counted.row();
        String pending = CountCell.of(table.cell(row, Role.PENDING)).count();
        int waiting = pending.matches("\\d{1,6}") ? Integer.parseInt(pending) : 0;
        List<Integer> denominators = IntStream.of(
                        counted.patients(),
                        kept,
                        counted.patients() - sum(row, Set.of("NE", Categories.MISSING)::contains),
                        counted.patients() + waiting,
                        counted.patients() - waiting)
                .filter(n -> n > 0 || n == counted.patients())
                .boxed()
                .toList();
        IntFunction<Percentages.Share> share = count -> new Percentages.Share(row, counted.name(), count, denominators);
        Map<Integer, String> columns = header.counts().categories();
        // A bare percent sign is that of the column before it.
        header.unused(ColumnsBesideCounts.RATES).stream()
                .filter(column -> !(columns.containsKey(column - 1)
                        && header.row().cell(column).equals("%")))
                .forEach(column -> percentages.checkRate(share.apply(counted.responses()), column));
        header.counts()
                .responses()
                .forEach(column -> percentages.checkCell(share.apply(counted.responses()), column, cell(row, column)));
        columns.forEach((column, name) -> {
            if (isAssessed(name)) {
                Percentages.Share own = share.apply(sum(row, name::equals));
                percentages.checkCell(own, column, cell(row, column));
                if (header.headings().keys().size() > column + 1
                        && !header.uses(column + 1)
                        && header.row().cell(column + 1).matches("(?i)(" + Pattern.quote(name) + ",? ?)?\\(?%\\)?")) {
                    percentages.checkRate(own, column + 1);
                }
            }
        });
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

        if (!uncategorised.isEmpty()) {
            warnings.add(Warning.of(
                    "no_category",
                    table.source() + ": some patients are in no category, and count as no response: "
                            + CellValues.listed(uncategorised) + ".",
                    "If they are not assessed yet, add a column named pending."));
        }
        return warnings;
    }

    private <T> Optional<T> attempt(Row row, int column, Supplier<T> reader) {
        return mistakes.attempt(row, column, name(row), reader);
    }
}
