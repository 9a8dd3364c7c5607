package dev.basketry.tasks.sweep;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Look;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Reference;
import dev.basketry.engine.result.SweepResult;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.compare.ComparisonColumns;
import dev.basketry.tasks.compare.ComparisonData;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.study.Swept;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a sweep says of each method in each design, named once for tables, JSON and CSV. */
record SweepColumns(SweepResult result) {
    /** One column, since a table that is too wide repeats only its first. */
    static final Column<SweepResult.Cell> CELL = Column.words(
            "Design and method",
            cell -> cell.design().name() + ": " + cell.result().label());

    static final Columns<SweepResult.Cell> NAMES = Columns.of(
            Column.data("design", cell -> cell.design().name()),
            Column.data("method", cell -> cell.result().label()),
            CELL,
            Column.words("Setting", SweepWords::setting)
                    .ifAny(cell -> !cell.parameters().isEmpty()));

    static final Column<SweepResult.Cell> SIZE = Column.<SweepResult.Cell>figure(
                    "expected_size",
                    "Mean size",
                    "mean number of patients in the trial, under the global null",
                    cell -> Optional.of(cell.expectedSize()),
                    cell -> cell.expectedSize().isExact())
            .decimals(1);

    static final Column<SweepResult.Cell> POWER = Column.figure(
            "power", "Power", "", SweepResult.Cell::power, cell -> cell.result().exact());

    static final Columns<SweepResult.Cell> REFERENCES = Columns.of(
            reference("same_null_error", "No borrowing, same FPR", Reference::sameNullError),
            reference("same_max_error", "No borrowing, same BWER-max", Reference::sameMaxError));

    private static Column<SweepResult.Cell> reference(
            String key, String heading, Function<Reference, Optional<Estimate>> of) {
        Function<SweepResult.Cell, Optional<Estimate>> value =
                cell -> of.apply(cell.comparison().references().get(cell.index()));
        return Column.<SweepResult.Cell>of(
                        key,
                        heading,
                        cell -> value.apply(cell).map(Estimate::value),
                        cell -> Figures.rate(value.apply(cell)))
                .ifAny(cell -> value.apply(cell).isPresent());
    }

    List<SweepResult.Cell> cells() {
        return result.designs().stream().flatMap(row -> row.cells().stream()).toList();
    }

    Columns<SweepResult.Cell> figures() {
        return ComparisonColumns.overall(
                cell -> cell.result().summary(),
                cell -> cell.result().exact(),
                result.sweep().maximize());
    }

    private Columns<SweepResult.Cell> own(SweepResult.Row row) {
        return Columns.of(
                Column.data("parameters", SweepResult.Cell::parameters),
                Column.figure(
                        "objective",
                        "",
                        "",
                        cell -> Optional.of(cell.objective()),
                        cell -> cell.result().exact()),
                Column.data("best", row::isTop),
                SIZE,
                POWER);
    }

    Columns<SweepResult.Rank> ranking() {
        return Columns.of(
                Column.of("label", "Method", SweepResult.Rank::label),
                Column.of(
                        "mean_rank",
                        "Mean rank",
                        SweepResult.Rank::meanRank,
                        rank -> Figures.fixed(rank.meanRank(), 2)),
                Column.of("mean_loss", "Mean loss", SweepResult.Rank::meanLoss, rank -> Figures.rate(rank.meanLoss())),
                Column.of(
                        "worst_loss",
                        "Worst loss",
                        SweepResult.Rank::worstLoss,
                        rank -> Figures.rate(rank.worstLoss())),
                Column.of("designs", "Designs", SweepResult.Rank::designs));
    }

    /** The label that a problem is about; empty for one of the whole design. */
    static Optional<String> methodOf(Problem problem) {
        return Optional.of(problem.path())
                .filter(path -> path.size() > 1 && path.get(0).equals("methods"))
                .map(path -> path.get(1));
    }

    Json json(SweepResult.Row row) {
        Optional<Study> study = row.design().study();
        return new Json()
                .put("name", row.design().name())
                .put("values", row.design().values())
                .put("error", row.cells().isEmpty() ? SweepWords.reason(row.problems()) : null)
                .put("sizes", study.map(found -> found.plan().sizes()))
                .put(
                        "looks",
                        study.map(found -> found.plan().schedules().stream()
                                .map(schedule -> schedule.looks().stream()
                                        .map(Look::patients)
                                        .toList())
                                .toList()))
                .put(
                        "methods",
                        row.cells().stream()
                                .map(cell -> ComparisonData.json(cell.comparison(), cell.index())
                                        .putAll(own(row).json(cell).fields()))
                                .toList())
                .put(
                        "left_out",
                        row.problems().stream()
                                .flatMap(problem -> methodOf(problem).stream()
                                        .map(label ->
                                                new Json().put("label", label).put("error", problem.toString())))
                                .toList());
    }

    Json chosen(SweepResult.Cell cell) {
        return new Json()
                .put("design", cell.design().name())
                .put("values", cell.design().values())
                .put("label", cell.result().label())
                .put("parameters", cell.parameters())
                .putAll(Columns.of(SIZE, POWER).json(cell).fields());
    }

    /** Every figure, one to a row; each method of each design, one to a row; the ranking; and the factors' effects. */
    List<Sheet> sheets(Swept swept) {
        List<String> factors = List.copyOf(swept.factors().keySet());
        Columns<SweepResult.Cell> levels = new Columns<>(IntStream.range(0, factors.size())
                .mapToObj(k -> Column.<SweepResult.Cell>data(
                        factors.get(k).equals("design") ? "design_of_trial" : factors.get(k),
                        cell -> level(swept.origin(cell.design()).levels().get(k))))
                .toList());
        Columns<SweepResult.Cell> parameters = new Columns<>(cells().stream()
                .flatMap(cell -> cell.parameters().keySet().stream())
                .distinct()
                .map(name -> Column.<SweepResult.Cell>data(
                        "best_" + name,
                        cell -> Optional.ofNullable(cell.parameters().get(name))
                                .map(value -> value instanceof List ? Figures.argument(value) : value)))
                .toList());
        Map<String, SweepResult.Row> rows =
                Maps.uniqueIndex(result.designs(), row -> row.design().name());
        Columns<SweepResult.Cell> summary = NAMES.and(levels)
                .and(parameters)
                .and(Column.data("engine", cell -> Figures.engine(cell.result().exact())))
                .and(Column.figure(
                        "objective",
                        "",
                        "",
                        cell -> Optional.of(cell.objective()),
                        cell -> cell.result().exact()))
                .and(Column.data(
                        "best",
                        cell -> Objects.requireNonNull(rows.get(cell.design().name()))
                                .isTop(cell)))
                .and(figures())
                .and(REFERENCES)
                .and(SIZE)
                .and(POWER);
        Sheet results = new Sheet(
                "results",
                Stream.concat(Stream.of("design"), ComparisonData.RESULTS.stream())
                        .toArray(String[]::new));
        result.designs()
                .forEach(row -> row.best()
                        .ifPresent(any -> ComparisonData.sheets(any.comparison(), "")
                                .get(0)
                                .rows()
                                .forEach(line ->
                                        results.addAfter(List.of(row.design().name()), line.toArray()))));
        return List.of(
                results,
                summary.sheet("summary", List.of(), cells()),
                ranking().sheet("ranking", List.of(), result.ranking()),
                effects(swept));
    }

    List<String> labels() {
        return cells().stream().map(cell -> cell.result().label()).distinct().toList();
    }

    /** A method's mean objective at one level of one factor, over the designs in which it has figures. */
    OptionalDouble effect(Swept swept, String factor, String level, String label) {
        int place = List.copyOf(swept.factors().keySet()).indexOf(factor);
        return result.designs().stream()
                .filter(row -> swept.origin(row.design()).levels().get(place).equals(level))
                .flatMap(row -> row.cell(label).stream())
                .mapToDouble(cell -> cell.objective().value())
                .average();
    }

    private Sheet effects(Swept swept) {
        Sheet sheet = new Sheet("effects", "factor", "level", "method", "mean");
        List<String> labels = labels();
        swept.factors()
                .forEach((factor, levels) -> levels.forEach(level ->
                        labels.forEach(label -> sheet.add(factor, level, label, effect(swept, factor, level, label)))));
        return sheet;
    }

    /** A number where it is one, so that a program can plot against it. */
    static Object level(String words) {
        return Objects.requireNonNullElse(Doubles.tryParse(words.matches("[-+.\\deE]+") ? words : ""), words);
    }
}
