package dev.basketry.tasks.compare;

import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.compare.ComparisonColumns.InBasket;
import dev.basketry.tasks.compare.ComparisonColumns.InScenario;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The operating characteristics of one method: a table for each topic, with a row for each scenario and basket. */
record OneMethodTables(Comparison comparison, int method) {
    List<Section> sections() {
        Study study = comparison.study();
        List<InScenario> scenarios = IntStream.range(0, study.scenarios().size())
                .mapToObj(s -> new InScenario(comparison, method, s))
                .toList();
        Columns<InBasket> verdicts = Columns.of(ComparisonColumns.REJECTION);
        verdicts = study.noGo().isPresent() ? verdicts.and(ComparisonColumns.DECISIONS) : verdicts;
        verdicts = ComparisonColumns.stops(study) ? verdicts.and(ComparisonColumns.stopping(study)) : verdicts;
        Columns<InScenario> ofTrial = Columns.of(Column.<InScenario>words(
                        "Scenario", row -> row.result().scenario().name()))
                .and(ComparisonColumns.byScenario(study))
                .withPrecision();
        List<Section> sections = new ArrayList<>(List.of(
                byBasket(
                        "Each basket, by scenario",
                        scenarios,
                        verdicts,
                        " A * marks a null basket, where rejection is a type I error; elsewhere it is power."),
                Section.table("The whole trial, by scenario", ofTrial.table(scenarios), under() + ofTrial.legend())));
        if (study.estimation()) {
            sections.add(byBasket("Estimation, by scenario", scenarios, ComparisonColumns.ESTIMATION, ""));
        }
        return sections;
    }

    /** Baskets whose rows would be the same share one. */
    private Section byBasket(String heading, List<InScenario> scenarios, Columns<InBasket> figures, String note) {
        Study study = comparison.study();
        Columns<InBasket> columns = figures.withPrecision();
        List<List<String>> rows = new ArrayList<>();
        for (InScenario scenario : scenarios) {
            Scenario truth = scenario.result().scenario();
            List<InBasket> baskets = scenario.baskets();
            StudyWords.groups(
                            study,
                            i -> Table.row(
                                    Figures.typed(truth.rates().get(i))
                                            + (baskets.get(i).result().isNull() ? "*" : ""),
                                    columns.cells(baskets.get(i))))
                    .forEach((cells, names) ->
                            rows.add(Table.row(truth.name(), StudyWords.sharing(study, names), cells)));
        }
        return Section.table(
                heading,
                new Table(Table.row("Scenario", "Basket", "True rate", columns.headings()), rows),
                under() + figures.legend() + note);
    }

    private String under() {
        return comparison.methods().size() == 1
                ? ""
                : "Under " + comparison.methods().get(method).label() + ", the primary method. ";
    }
}
