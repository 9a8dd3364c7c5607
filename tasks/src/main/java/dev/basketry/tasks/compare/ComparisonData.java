package dev.basketry.tasks.compare;

import dev.basketry.core.Basket;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.compare.ComparisonColumns.InBasket;
import dev.basketry.tasks.compare.ComparisonColumns.InScenario;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison as programs read it: where its columns go in the JSON and in the sheets. */
public final class ComparisonData {
    private static final Columns<ReferenceColumns.Row> NAME = Columns.of(
            Column.data("method", row -> row.method().label()),
            Column.data("id", row -> row.method().candidate().method().id()),
            Column.data("engine", row -> Figures.engine(row.method().exact())));

    /** The columns of the sheet that has one figure in each row. */
    public static final List<String> RESULTS =
            List.of("method", "id", "engine", "scenario", "basket", "true_rate", "metric", "value", "se");

    private static final List<String> RELEASED =
            List.of(("method id engine fpr fpr_se bwer_avg bwer_avg_se bwer_max bwer_max_se "
                            + "tpr_avg tpr_avg_se ccr_avg ccr_avg_se same_null_error same_max_error ceiling")
                    .split(" "));

    private ComparisonData() {}

    public static Json json(Comparison comparison, int index) {
        Study study = comparison.study();
        MethodResult method = comparison.methods().get(index);
        return new Json()
                .put("label", method.label())
                .put("id", method.candidate().method().id())
                .put(
                        "score_is",
                        method.candidate().method().plugin().descriptor().score())
                .put("engine", Figures.engine(method.exact()))
                .put("trials", method.exact() ? null : method.trials())
                .put("sampled_fits", method.sampledFits())
                .put("calibrated", method.cutoffs().calibrated())
                .put(
                        "calibration_engine",
                        method.cutoffs().calibrated()
                                ? Figures.engine(method.cutoffs().exact())
                                : null)
                .put("cutoffs", method.cutoffs().values())
                .put("summary", ComparisonColumns.OVERALL.json(method))
                .put("reference", ReferenceColumns.COLUMNS.json(new ReferenceColumns(comparison).row(index)))
                .put(
                        "scenarios",
                        IntStream.range(0, method.scenarios().size())
                                .mapToObj(s -> json(study, new InScenario(comparison, index, s)))
                                .toList())
                .put("assurance", AssuranceColumns.json(comparison, index));
    }

    private static Json json(Study study, InScenario row) {
        Json json = new Json()
                .put("name", row.result().scenario().name())
                .put("rates", row.result().scenario().rates())
                .putAll(ComparisonColumns.byBasket(study).byKey(row.baskets()).fields())
                .putAll(ComparisonColumns.byScenario(study).json(row).fields());
        return study.estimation() && row.baskets().get(0).result().borrowed().isEmpty()
                ? json.put("borrowed", null)
                : json;
    }

    /** Every figure, one to a row; and the overall table, one method to a row. */
    public static List<Sheet> sheets(Comparison comparison, String nameOfOverall) {

        Sheet results = new Sheet("results", RESULTS.toArray(String[]::new));
        List<ReferenceColumns.Row> rows = IntStream.range(
                        0, comparison.methods().size())
                .mapToObj(new ReferenceColumns(comparison)::row)
                .toList();
        IntStream.range(0, rows.size()).forEach(k -> add(results, comparison, k));
        Columns<ReferenceColumns.Row> summary = NAME.and(ComparisonColumns.overall(
                        row -> row.method().summary(), row -> row.method().exact()))
                .and(ReferenceColumns.COLUMNS);
        return Stream.concat(
                        Stream.of(results, summary.sheet(nameOfOverall, RELEASED, rows)),
                        AssuranceColumns.sheet(comparison).stream())
                .toList();
    }

    private static void add(Sheet sheet, Comparison comparison, int index) {
        Study study = comparison.study();
        MethodResult method = comparison.methods().get(index);
        Optional<?> none = Optional.empty();
        List<Basket> baskets = study.baskets();
        for (int i = 0; i < baskets.size(); i++) {
            sheet.addAfter(
                    head(method, none, baskets.get(i).name(), none),
                    "cutoff",
                    method.cutoffs().values().get(i),
                    null);
        }
        ComparisonColumns.OVERALL.addMetrics(sheet, head(method, none, none, none), method);
        for (int s = 0; s < method.scenarios().size(); s++) {
            InScenario row = new InScenario(comparison, index, s);
            Scenario scenario = row.result().scenario();
            List<InBasket> figures = row.baskets();
            ComparisonColumns.byScenario(study).addMetrics(sheet, head(method, scenario.name(), none, none), row);
            for (int i = 0; i < baskets.size(); i++) {
                ComparisonColumns.byBasket(study)
                        .addMetrics(
                                sheet,
                                head(
                                        method,
                                        scenario.name(),
                                        baskets.get(i).name(),
                                        scenario.rates().get(i)),
                                figures.get(i));
            }
        }
    }

    private static List<Object> head(MethodResult method, Object scenario, Object basket, Object rate) {
        return List.of(
                method.label(),
                method.candidate().method().id(),
                Figures.engine(method.exact()),
                scenario,
                basket,
                rate);
    }
}
