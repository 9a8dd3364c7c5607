package dev.basketry.tasks.sweep;

import dev.basketry.engine.result.SweepResult;
import dev.basketry.report.document.Edit;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Charts;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.study.Swept;
import dev.basketry.tasks.tune.TuningWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The tables of a sweep: any designs that reach its aim, designs by methods, the ranking, and then every cell in full. */
record SweepTables(SweepResult result, Swept swept, SweepColumns columns) {
    private static final int MOST_REACHING = 10;

    List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        if (!result.reaching().isEmpty()) {
            List<SweepResult.Cell> smallest =
                    result.reaching().stream().limit(MOST_REACHING).toList();
            sections.add(
                    adoptable(
                            "The smallest designs that reach the power",
                            smallest,
                            Columns.of(SweepColumns.SIZE)
                                    .and(Column.words(
                                            "Most",
                                            cell -> String.valueOf(cell.comparison().study().plan().sizes().stream()
                                                    .mapToInt(size -> size)
                                                    .sum())))
                                    .and(Columns.of(
                                                    SweepColumns.POWER,
                                                    Column.figure(
                                                            "",
                                                            "BWER-max",
                                                            "",
                                                            cell -> cell.result()
                                                                    .summary()
                                                                    .bwerMax(),
                                                            cell -> cell.result()
                                                                    .exact()))
                                            .withPrecision()),
                            "Mean size: the patients in the trial, on average under the global null. Most: if no basket stops."));
        }
        String objective = TuningWords.objective(result.sweep().maximize());
        boolean compares = result.ranking().size() > 1;
        sections.add(byMethod(
                (result.sweep().weights().isEmpty() ? "" : "Weighted ") + objective + " by design and method",
                (row, cell) ->
                        Figures.rate(cell.objective()) + (compares && row.isTop(cell) ? "*" : compares ? "  " : ""),
                (compares
                                ? "* The best in its design. Where several have it, they tie, exactly or within simulation error."
                                : "")
                        + Charts.precision(
                                columns.cells().stream()
                                        .allMatch(cell -> cell.result().exact()),
                                columns.cells().stream().map(SweepResult.Cell::objective))));
        if (compares) {
            sections.add(
                    Section.table(
                            "Ranking",
                            columns.ranking().table(result.ranking()),
                            "Methods that tie share their ranks. A loss is how far a method's " + objective
                                    + " lies below the best in a design. Each method counts only in the designs where it has figures."));
        }
        sections.add(byMethod(
                "BWER-max by design and method",
                (row, cell) -> Figures.rate(cell.result().summary().bwerMax()),
                "The highest type I error of any basket, in the scenarios."));
        impossible().ifPresent(sections::add);
        Columns<SweepResult.Cell> main = new Columns<>(columns.figures().all().stream()
                .filter(column ->
                        List.of("FPR", "BWER-max", "TPR-avg", objective).contains(column.heading()))
                .toList());
        sections.add(adoptable(
                "Every method in every design",
                columns.cells(),
                Columns.of(Column.<SweepResult.Cell>words(
                                "Cutoff",
                                cell -> Figures.cutoffRange(
                                        cell.comparison().study(), cell.result().cutoffs())))
                        .and(main.withPrecision())
                        .and(SweepColumns.SIZE),
                main.and(SweepColumns.SIZE).legend()));
        if (columns.cells().stream()
                .anyMatch(cell -> cell.comparison()
                        .references()
                        .get(cell.index())
                        .sameNullError()
                        .isPresent())) {
            sections.add(
                    Section.table(
                            "Against a test without borrowing",
                            Columns.of(SweepColumns.CELL)
                                    .and(Column.words(
                                            "TPR-avg",
                                            cell -> Figures.rate(
                                                    cell.result().summary().tprAvg())))
                                    .and(SweepColumns.REFERENCES)
                                    .table(columns.cells()),
                            "No borrowing: the mean power of the best test that uses only each basket's own data, with the method's type I error under the global null, or with its maximum error. The second test has that error even when the drug works nowhere."));
        }
        return sections;
    }

    private Section byMethod(String heading, BiFunction<SweepResult.Row, SweepResult.Cell, String> text, String note) {
        List<String> labels = columns.labels();
        return Section.table(
                heading,
                new Table(
                        Table.row("Design", labels),
                        result.designs().stream()
                                .map(row -> Table.row(
                                        row.design().name(),
                                        labels.stream()
                                                .map(label -> row.cell(label)
                                                        .map(cell -> text.apply(row, cell))
                                                        .orElse(Figures.MISSING))
                                                .toList()))
                                .toList()),
                note.strip());
    }

    private Optional<Section> impossible() {
        List<String> reasons = result.designs().stream()
                .flatMap(row -> row.problems().stream()
                        .map(problem -> "In '" + row.design().name() + "', " + problem))
                .toList();
        return Optional.of(Section.text("What is impossible", List.of()).listing(reasons))
                .filter(any -> !reasons.isEmpty());
    }

    private Section adoptable(
            String heading, List<SweepResult.Cell> cells, Columns<SweepResult.Cell> figures, String note) {
        return Section.table(heading, SweepColumns.NAMES.and(figures).table(cells), note)
                .adopting(cells.stream().map(this::adoption).toList());
    }

    /** The design's changes, and the method's best point. Its figures are at calibrated cutoffs, so a typed one goes. */
    private List<Edit> adoption(SweepResult.Cell cell) {
        List<Edit> edits = new ArrayList<>(swept.origin(cell.design()).edits());
        String label = cell.result().label();
        cell.parameters().forEach((name, value) -> edits.add(new Edit(List.of("methods", label, name), value)));
        if (!cell.parameters().isEmpty() && cell.result().cutoffs().calibrated()) {
            edits.add(new Edit(List.of("methods", label, "cutoff"), Optional.empty()));
        }
        return edits;
    }
}
