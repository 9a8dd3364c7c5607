package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.analysis.Toxicities;
import dev.basketry.report.document.Json;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What an analysis says of a basket's own data beyond its counts: who is pending, and the rate allowing for the looks. */
final class ObservedColumns {

    private final Map<ObservedBasket, RateEstimate> adjusted = new HashMap<>();

    private final boolean toxicities;

    ObservedColumns(Analysis analysis) {
        toxicities = analysis.baskets().stream()
                .anyMatch(basket -> basket.row().toxicities().isPresent());
        analysis.baskets()
                .forEach(basket -> analysis.adjustedRate(basket).ifPresent(rate -> adjusted.put(basket, rate)));
    }

    boolean anyAdjusted() {
        return !adjusted.isEmpty();
    }

    private Optional<RateEstimate> adjusted(BasketRow row) {
        return Optional.ofNullable(adjusted.get(row.basket()));
    }

    private Columns<BasketRow> counts() {
        Function<BasketRow, Integer> pending =
                row -> row.basket().row().enrolment().pending();
        Function<BasketRow, Optional<Toxicities>> seen =
                row -> row.basket().row().toxicities();
        Columns<BasketRow> columns = Columns.of(
                Column.<BasketRow>of("pending", "Pending", pending::apply).ifAny(row -> pending.apply(row) > 0));
        return !toxicities
                ? columns
                : columns.and(Column.of(
                                "toxicities",
                                "Toxicities",
                                row -> seen.apply(row).map(Toxicities::count),
                                row -> AnalysisWords.toxicities(row.basket())))
                        .and(Column.data(
                                "toxicities_pending", row -> seen.apply(row).map(Toxicities::pending)));
    }

    /** For tables and CSV. */
    Columns<BasketRow> flat() {
        return counts().and(Columns.of(
                Column.<BasketRow>of(
                                "adjusted_rate",
                                "Adjusted rate",
                                row -> adjusted(row).map(RateEstimate::value),
                                row -> adjusted(row)
                                        .map(rate -> Figures.rate(rate.value()))
                                        .orElse(AnalysisWords.NONE))
                        .shownIf(rows -> anyAdjusted()),
                Column.<BasketRow>of(
                                "adjusted_lower",
                                "Adjusted 95% CI",
                                row -> adjusted(row).map(RateEstimate::lower),
                                row -> adjusted(row)
                                        .map(AnalysisWords::interval)
                                        .orElse(AnalysisWords.NONE))
                        .shownIf(rows -> anyAdjusted()),
                Column.data("adjusted_upper", row -> adjusted(row).map(RateEstimate::upper))));
    }

    /** For JSON. */
    Columns<BasketRow> nested() {
        return counts().and(Column.data(
                "adjusted",
                row -> adjusted(row)
                        .map(rate -> new Json()
                                .put("rate", rate.value())
                                .put("lower", rate.lower())
                                .put("upper", rate.upper()))));
    }
}
