package dev.basketry.runner.view;

import dev.basketry.core.Basket;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.engine.analysis.ActualSizes;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.engine.result.Estimate;
import dev.basketry.runner.data.Reconciliation;
import dev.basketry.runner.data.TrialData;
import dev.basketry.runner.output.Json;
import dev.basketry.runner.output.Output;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of {@code analyze}, for programs. {@link AnalysisTables} lays it out for people. */
public final class AnalysisView {
    private AnalysisView() {}

    public static Output of(TrialData data, Map<String, @Nullable Object> studyEcho, Analysis analysis) {
        Json json = new Json()
                .put("study", studyEcho)
                .put("provisional", analysis.provisional())
                .put(
                        "data",
                        new Json()
                                .put("source", data.source())
                                .put("reading", data.reading())
                                .put("reconciliation", data.reconciliation().map(AnalysisView::json)))
                .put(
                        "methods",
                        analysis.methods().stream()
                                .map(method -> json(analysis, method))
                                .toList());
        return new Output(
                "analyze",
                new AnalysisTables(data, analysis).sections(),
                json,
                AnalysisSheets.of(data, analysis),
                Stream.concat(data.warnings().stream(), analysis.warnings().stream())
                        .toList());
    }

    private static Json json(Reconciliation reconciliation) {
        return new Json()
                .put("rows_read", reconciliation.rowsRead())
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

    private static Json json(Analysis analysis, MethodAnalysis method) {
        Json json = new Json()
                .put("label", method.label())
                .put("id", method.candidate().method().id());
        if (!method.weights().isEmpty()) {
            json.put("weights", method.weights());
        }
        if (analysis.planned()) {
            put(
                    json,
                    "overall_error_at_actual_sizes",
                    method.overallErrorAtActualSizes(),
                    method.baskets().stream()
                            .flatMap(result -> result.actualSizes().stream())
                            .map(ActualSizes::exact)
                            .findFirst());
        }
        return json.put(
                "baskets",
                IntStream.range(0, analysis.baskets().size())
                        .mapToObj(k -> fields(analysis, method, k)
                                .put(
                                        "sensitivity",
                                        method.baskets().get(k).sensitivity().map(AnalysisView::json)))
                        .toList());
    }

    /** One basket under one method, flat, so that the same fields serve as the columns of a CSV file. */
    static Json fields(Analysis analysis, MethodAnalysis method, int row) {
        ObservedBasket basket = analysis.baskets().get(row);
        Basket planned = analysis.study().baskets().get(basket.index());
        BasketAnalysis result = method.baskets().get(row);
        Optional<RateEstimate> observed = basket.rate();
        Optional<BasketFit> fit = result.fit();
        Optional<Diagnostics> diagnostics = fit.flatMap(BasketFit::diagnostics);
        Json json = new Json()
                .put("name", basket.name())
                .put("n", basket.patients())
                .put("responses", basket.responses())
                .put("status", AnalysisWords.status(basket.status()))
                .put("null_rate", planned.nullRate())
                .put("rate", observed.map(RateEstimate::value))
                .put("rate_lower", observed.map(RateEstimate::lower))
                .put("rate_upper", observed.map(RateEstimate::upper))
                .put("probability", fit.map(BasketFit::probability))
                .put("mean", fit.map(found -> found.rate().value()))
                .put("lower", fit.map(found -> found.rate().lower()))
                .put("upper", fit.map(found -> found.rate().upper()))
                .put("cutoff", result.cutoff().map(Cutoff::value))
                .put("promising", result.promising())
                .put("provisional", analysis.provisional())
                .put("patients_borrowed", fit.map(BasketFit::patientsBorrowed))
                .put("borrowing_factor", fit.map(BasketFit::borrowingFactor))
                .put("effective_sample_size", fit.map(BasketFit::effectiveSampleSize))
                .put("r_hat", diagnostics.map(Diagnostics::rHat))
                .put("effective_draws", diagnostics.map(Diagnostics::effectiveDraws))
                .put("monte_carlo_error", diagnostics.map(Diagnostics::monteCarloError));
        put(
                json,
                "calibrated_error",
                result.cutoff().flatMap(Cutoff::attained),
                result.cutoff().map(Cutoff::exact));
        if (analysis.planned()) {
            Optional<ActualSizes> actual = result.actualSizes();
            Optional<Cutoff> recalibrated = actual.flatMap(ActualSizes::recalibrated);
            Optional<Monitoring> monitoring = result.monitoring();
            json.put("study_basket", planned.name())
                    .put("planned_size", analysis.study().plan().sizes().get(basket.index()));
            put(json, "error_at_actual_sizes", actual.map(ActualSizes::error), actual.map(ActualSizes::exact));
            json.put("recalibrated_cutoff", recalibrated.map(Cutoff::value));
            put(json, "recalibrated_error", recalibrated.flatMap(Cutoff::attained), recalibrated.map(Cutoff::exact));
            json.put("action", monitoring.map(Monitoring::action)).put("rule", monitoring.map(Monitoring::rule));
            put(json, "predictive", monitoring.flatMap(Monitoring::predictive), monitoring.map(Monitoring::exact));
        }
        return json;
    }

    private static void put(Json json, String key, Optional<Estimate> estimate, Optional<Boolean> exact) {
        json.put(key, estimate.map(Estimate::value))
                .put(key + "_engine", estimate.flatMap(any -> exact).map(ComparisonView::engine))
                .put(key + "_se", estimate.filter(any -> !exact.orElseThrow()).map(Estimate::standardError));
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
}
