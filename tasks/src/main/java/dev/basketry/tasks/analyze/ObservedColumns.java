package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.RateEstimate;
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

    ObservedColumns(Analysis analysis) {
        analysis.baskets()
                .forEach(basket -> analysis.adjustedRate(basket).ifPresent(rate -> adjusted.put(basket, rate)));
    }

    boolean anyAdjusted() {
        return !adjusted.isEmpty();
    }

    private Optional<RateEstimate> adjusted(BasketRow row) {
        return Optional.ofNullable(adjusted.get(row.basket()));
    }

    private Column<BasketRow> pending() {
        Function<BasketRow, Integer> pending =
                row -> row.basket().row().enrolment().pending();
        return Column.<BasketRow>of("pending", "Pending", pending::apply).ifAny(row -> pending.apply(row) > 0);
    }

    /** For tables and CSV. */
    Columns<BasketRow> flat() {
        return Columns.of(
                pending(),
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
                Column.data("adjusted_upper", row -> adjusted(row).map(RateEstimate::upper)));
    }

    /** For JSON. */
    Columns<BasketRow> nested() {
        return Columns.of(
                pending(),
                Column.data(
                        "adjusted",
                        row -> adjusted(row)
                                .map(rate -> new Json()
                                        .put("rate", rate.value())
                                        .put("lower", rate.lower())
                                        .put("upper", rate.upper()))));
    }
}
