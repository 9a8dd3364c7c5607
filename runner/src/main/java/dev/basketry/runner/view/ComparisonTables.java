package dev.basketry.runner.view;

import dev.basketry.core.Basket;
import dev.basketry.core.design.Plan;
import dev.basketry.engine.result.BasketResult;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.Study;
import dev.basketry.runner.output.Section;
import dev.basketry.runner.output.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison as a statistician reads it: overall first, then by scenario. */
record ComparisonTables(Comparison comparison) {
    List<Section> sections() {
        Study study = comparison.study();
        return Stream.concat(Stream.of(Section.text(study.title(), StudyWords.brief(study))), results().stream())
                .toList();
    }

    List<Section> results() {
        Study study = comparison.study();
        List<Section> sections = new ArrayList<>(List.of(overall()));
        if (comparison.methods().stream()
                .anyMatch(method -> Set.copyOf(method.cutoffs().values()).size() > 1)) {
            sections.add(Section.table(
                    "Cutoffs by basket",
                    new Table(
                            Table.row("Method", names()),
                            comparison.methods().stream()
                                    .map(method -> Table.row(method.label(), cutoffs(method)))
                                    .toList())));
        }
        sections.add(Section.text(
                "By scenario",
                List.of(
                        "Under each basket: the chance that it is called promising. A * marks a null basket, where that is a type I error; elsewhere it is power. "
                                + Metric.legend(Metric.BY_SCENARIO))));
        for (int s = 0; s < study.scenarios().size(); s++) {
            sections.add(scenario(s));
            if (study.plan().rule().isPresent()) {
                sections.add(byBasket(s, "stopping", List.of(Metric.EARLY_STOP, Metric.EXPECTED_SIZE)));
            }
            if (study.estimation()) {
                sections.add(byBasket(s, "estimation", Metric.ESTIMATION));
            }
        }
        return sections;
    }

    private Section overall() {
        List<List<String>> rows = new ArrayList<>();
        for (MethodResult method : comparison.methods()) {
            rows.add(Table.row(
                    method.label(),
                    Figures.cutoffRange(comparison.study(), method.cutoffs()),
                    Metric.cells(Metric.OVERALL, method.summary()),
                    Figures.precision(method.exact(), Metric.estimates(Metric.OVERALL, method.summary()))));
        }
        List<String> notes = new ArrayList<>(List.of(Metric.legend(Metric.OVERALL)));
        if (!comparison.methods().stream().allMatch(MethodResult::exact)) {
            notes.add("SE: the largest Monte Carlo standard error in the row, from "
                    + Figures.count(comparison.study().engine().trials(), "simulated trial")
                    + " for each scenario (seed " + comparison.study().engine().seed()
                    + "), with the cutoffs taken as given.");
        }
        List<String> sampled = comparison.methods().stream()
                .filter(MethodResult::sampledFits)
                .map(MethodResult::label)
                .toList();
        if (!sampled.isEmpty()) {
            notes.add("The fits of " + String.join(", ", sampled)
                    + " were sampled, and the SE leaves out the sampler's own error.");
        }
        return new Section(
                "Overall",
                List.of(),
                Optional.of(
                        new Table(Table.row("Method", "Cutoff", Metric.headings(Metric.OVERALL), "Precision"), rows)),
                notes);
    }

    private Section scenario(int s) {
        ScenarioResult first = comparison.methods().get(0).scenarios().get(s);
        List<String> blanks = Collections.nCopies(Metric.BY_SCENARIO.size(), "");
        List<String> rates = IntStream.range(0, names().size())
                .mapToObj(i -> Figures.typed(first.scenario().rates().get(i))
                        + (first.baskets().get(i).isNull() ? "*" : ""))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(Table.row("(true rate)", rates, blanks, "")));
        for (MethodResult method : comparison.methods()) {
            ScenarioResult result = method.scenarios().get(s);
            Stream<Estimate> all = Stream.concat(
                    result.baskets().stream().map(BasketResult::rejection),
                    Metric.estimates(Metric.BY_SCENARIO, result));
            rows.add(Table.row(
                    method.label(),
                    cells(Metric.REJECTION, result),
                    Metric.cells(Metric.BY_SCENARIO, result),
                    Figures.precision(method.exact(), all)));
        }
        Plan plan = comparison.study().plan();
        if (plan.looks() > 0 && plan.rule().isEmpty()) {
            // Boundaries stop a basket in the same way under every method.
            rows.add(Table.row("(stops early)", cells(Metric.EARLY_STOP, first), blanks, "exact"));
            rows.add(Table.row("(mean size)", cells(Metric.EXPECTED_SIZE, first), blanks, "exact"));
        }
        return Section.table(
                "Scenario " + first.scenario().name(),
                new Table(Table.row("Method", names(), Metric.headings(Metric.BY_SCENARIO), "Precision"), rows));
    }

    private Section byBasket(int s, String topic, List<Metric<BasketResult>> metrics) {
        List<List<String>> rows = new ArrayList<>();
        for (Metric<BasketResult> metric : metrics) {
            for (MethodResult method : comparison.methods()) {
                ScenarioResult result = method.scenarios().get(s);
                rows.add(Table.row(
                        method.label(),
                        metric.heading(),
                        cells(metric, result),
                        Figures.precision(
                                method.exact(),
                                result.baskets().stream().flatMap(basket -> metric.of().apply(basket).stream()))));
            }
        }
        Table table = new Table(Table.row("Method", "Metric", names(), "Precision"), rows);
        String heading = "Scenario " + comparison.study().scenarios().get(s).name() + ": " + topic;
        return s == 0 ? Section.table(heading, table, Metric.legend(metrics)) : Section.table(heading, table);
    }

    private static List<String> cells(Metric<BasketResult> metric, ScenarioResult result) {
        int decimals = metric.equals(Metric.EXPECTED_SIZE) ? 1 : metric.key().equals("mse") ? 4 : 3;
        return result.baskets().stream()
                .map(basket -> metric.value(basket)
                        .map(value -> Figures.fixed(value, decimals))
                        .orElse(Figures.MISSING))
                .toList();
    }

    private List<String> cutoffs(MethodResult method) {
        return IntStream.range(0, names().size())
                .mapToObj(i -> Figures.cutoff(comparison.study(), method.cutoffs(), i))
                .toList();
    }

    private List<String> names() {
        return comparison.study().baskets().stream().map(Basket::name).toList();
    }
}
