package dev.basketry.tasks.analyze;

import dev.basketry.data.Preview;
import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** An analysis as programs read it: where its columns go in the JSON. */
final class AnalysisFields {
    private AnalysisFields() {}

    static Json of(TrialData data) {
        return new Json()
                .put("source", data.source())
                .put("reading", data.reading())
                .put("data_cutoff", data.cutoff().map(LocalDate::toString))
                .put("reconciliation", data.reconciliation().map(AnalysisFields::json));
    }

    static Json of(ObservedColumns observed, ReviewColumns further, Analysis analysis, MethodAnalysis method) {
        Json json = new Json()
                .put("label", method.label())
                .put("id", method.candidate().method().id())
                .put(
                        "score_is",
                        method.candidate().method().plugin().descriptor().score());
        if (!method.weights().isEmpty()) {
            json.put("weights", method.weights());
        }
        json.put("population", method.population().map(found -> PopulationTables.json(analysis, found)));
        if (analysis.study().claim().isPresent()) {
            json.put("claim", method.population().map(PopulationTables::claim));
        }
        if (analysis.planned()) {
            json.putAll(AnalysisColumns.OVERALL.json(method).fields());
        }
        Columns<BasketRow> columns = Columns.<BasketRow>of(
                        Column.data("name", row -> row.basket().name()))
                .and(AnalysisColumns.all(analysis))
                .and(observed.nested())
                .and(further.flat())
                .and(Column.data(
                        "sensitivity",
                        row -> row.result()
                                .sensitivity()
                                .map(found -> json(found)
                                        .put(
                                                "assumptions",
                                                further.assumptions(row)
                                                        .map(any -> further.turningPoints()
                                                                .json(row))))));
        return json.put(
                "baskets",
                BasketRow.of(analysis, method).stream().map(columns::json).toList());
    }

    private static Json json(Reconciliation reconciliation) {
        return new Json()
                .put("rows_read", reconciliation.rowsRead())
                .put("patients_read", reconciliation.patientsRead())
                .put("patients_kept", reconciliation.patientsKept())
                .put(
                        "dropped",
                        reconciliation.dropped().entrySet().stream()
                                .map(entry ->
                                        new Json().put("reason", entry.getKey()).put("rows", entry.getValue()))
                                .toList())
                .put(
                        "categories",
                        reconciliation.categories().stream()
                                .map(category -> new Json()
                                        .put("name", category.name())
                                        .put("counts_as", category.meaning())
                                        .put("patients", category.patients()))
                                .toList());
    }

    private static Json json(Sensitivity sensitivity) {
        return new Json()
                .put(
                        "leave_one_out",
                        sensitivity.leaveOneOut().stream()
                                .map(without -> new Json()
                                        .put("without", without.basket())
                                        .put("probability", without.probability())
                                        .put("promising", without.promising()))
                                .toList())
                .put(
                        "tipping_point",
                        sensitivity
                                .tippingPoint()
                                .map(point -> new Json()
                                        .put("responses", point.responses())
                                        .put("changes", point.changes())
                                        .put("probability", point.probability())
                                        .put("fewest", point.fewest())))
                .put("searched_up_to", sensitivity.searchedUpTo());
    }

    /** For a front end that shows a file beside the counts that were read from it. */
    static Json of(Preview top, List<Observation> baskets, Optional<Study> study) {
        return new Json()
                .put(
                        "rows",
                        top.rows().stream()
                                .map(row ->
                                        new Json().put("number", row.number()).put("cells", row.cells()))
                                .toList())
                .put("rows_below", top.rowsBelow())
                .put("lists_patients", top.listsPatients())
                .put("roles", top.roles())
                .put("categories", List.copyOf(top.categories()))
                .put(
                        "counts",
                        baskets.stream().map(basket -> json(basket, study)).toList());
    }

    private static Json json(Observation basket, Optional<Study> study) {
        Json json = new Json()
                .put("basket", basket.name())
                .put("n", basket.patients())
                .put("responses", basket.responses())
                .put("pending", basket.enrolment().pending())
                .put("null_rate", basket.nullRate())
                .put("status", basket.status());
        basket.toxicities().ifPresent(seen -> json.put("toxicities", seen.count()));
        study.ifPresent(found -> CountsCopy.atLooks(found)
                .forEach((name, column) -> column.apply(basket).ifPresent(cell -> json.put(name, cell))));
        return json;
    }

    static Json allPatients(Analysis analysis) {
        Optional<RateEstimate> rate = analysis.allPatients();
        return new Json()
                .put("n", analysis.patients())
                .put("responses", analysis.responses())
                .put("rate", rate.map(RateEstimate::value))
                .put("lower", rate.map(RateEstimate::lower))
                .put("upper", rate.map(RateEstimate::upper));
    }
}
