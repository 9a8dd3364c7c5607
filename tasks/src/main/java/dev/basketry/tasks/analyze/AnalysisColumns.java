package dev.basketry.tasks.analyze;

import dev.basketry.core.design.Status;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Sheet;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/** What an analysis says of each basket, named once for tables, JSON and CSV. Each group is one table. */
final class AnalysisColumns {
    private static final String NONE = AnalysisWords.NONE;

    /** The first columns of the sheet. A planned analysis has all, and any other those up to {@code study_basket}. */
    private static final List<String> RELEASED = List.of(
            ("method id basket n responses status null_rate rate rate_lower rate_upper probability mean lower upper"
                            + " cutoff promising provisional patients_borrowed borrowing_factor effective_sample_size r_hat effective_draws monte_carlo_error"
                            + " calibrated_error calibrated_error_engine calibrated_error_se study_basket planned_size error_at_actual_sizes"
                            + " error_at_actual_sizes_engine error_at_actual_sizes_se recalibrated_cutoff recalibrated_error recalibrated_error_engine"
                            + " recalibrated_error_se action rule predictive predictive_engine predictive_se")
                    .split(" "));

    static final Column<BasketRow> BASKET =
            Column.of("basket", "Basket", row -> row.basket().name());

    static final Columns<BasketRow> VERDICT = Columns.<BasketRow>of(
            number("mean", "Mean", 3, row -> row.estimate().map(RateEstimate::value))
                    .ifAny(BasketRow::hasPosterior),
            Column.<BasketRow>of(
                            "lower",
                            "95% CrI",
                            row -> row.estimate().map(RateEstimate::lower),
                            row -> row.estimate().map(AnalysisWords::interval).orElse(NONE))
                    .ifAny(BasketRow::hasPosterior),
            Column.data("upper", row -> row.estimate().map(RateEstimate::upper)),
            Column.<BasketRow>of(
                            "probability",
                            "P(p > p0)",
                            row -> row.fit().map(BasketFit::probability),
                            AnalysisColumns::q)
                    .ifAny(BasketRow::hasPosterior),
            Column.<BasketRow>of(
                            "score",
                            "Score",
                            row -> row.fit().filter(fit -> !row.hasPosterior()).map(BasketFit::probability),
                            AnalysisColumns::q)
                    .ifAny(row -> !row.hasPosterior()),
            cutoff("cutoff", "Cutoff", BasketRow::cutoff)
                    .ifAny(row -> row.cutoff().isPresent()),
            Column.<BasketRow>of(
                            "promising",
                            "Verdict",
                            row -> row.result().promising(),
                            row -> AnalysisWords.verdict(row.basket(), row.result()))
                    .ifAny(row -> row.cutoff().isPresent()),
            Column.data("provisional", row -> row.analysis().provisional()));

    static final Columns<BasketRow> POSTERIOR = VERDICT.and(estimate(
                    "calibrated_error",
                    "Type I error",
                    row -> error(row.cutoff()),
                    AnalysisColumns::showsCalibratedError))
            .and(ofFit("patients_borrowed", "Borrowed", 1, BasketFit::patientsBorrowed))
            .and(ofFit("borrowing_factor", "Factor", 2, BasketFit::borrowingFactor))
            .and(ofFit("effective_sample_size", "ESS", 1, BasketFit::effectiveSampleSize));

    static final Columns<BasketRow> SAMPLER = Columns.of(
            number("r_hat", "R-hat", 3, row -> row.diagnostics().map(Diagnostics::rHat)),
            number(
                    "effective_draws",
                    "Effective draws",
                    0,
                    row -> row.diagnostics().map(Diagnostics::effectiveDraws)),
            number(
                    "monte_carlo_error",
                    "MC error of P",
                    4,
                    row -> row.diagnostics().map(Diagnostics::monteCarloError)),
            Column.words(
                    "Mixing",
                    row -> row.diagnostics().filter(Diagnostics::isPoor).isPresent() ? "poor" : "fine"));

    static final Columns<BasketRow> MONITORING = Columns.<BasketRow>of(
                    Column.words("So far", row -> AnalysisWords.counts(row.basket())),
                    Column.of(
                            "action",
                            "Action",
                            row -> row.result().monitoring().map(Monitoring::action),
                            row -> row.result()
                                    .monitoring()
                                    .map(Monitoring::advice)
                                    .orElse(NONE)),
                    Column.data("rule", row -> row.result().monitoring().map(Monitoring::rule)))
            .and(estimate(
                    "predictive",
                    "Predictive",
                    row -> row.result()
                            .monitoring()
                            .map(advice -> new Column.Figure(advice.predictive(), advice.exact())),
                    rows -> true));

    /** Of a whole method. */
    static final Columns<MethodAnalysis> OVERALL = estimate(
            "overall_error_at_actual_sizes",
            "",
            method -> method.baskets().stream()
                    .flatMap(result -> result.actualSizes().stream())
                    .findFirst()
                    .map(actual -> new Column.Figure(method.overallErrorAtActualSizes(), actual.exact())),
            rows -> false);

    private AnalysisColumns() {}

    static boolean hasLooks(Analysis analysis) {
        return analysis.planned()
                && analysis.study().plan().schedules().stream()
                        .anyMatch(schedule -> !schedule.looks().isEmpty());
    }

    static Columns<BasketRow> observed(Analysis analysis) {
        Columns<BasketRow> counts = Columns.of(
                Column.of("n", "n", row -> row.basket().patients()),
                Column.of("responses", "Responses", row -> row.basket().responses()),
                number(
                        "rate",
                        hasLooks(analysis) ? "Plain rate" : "Rate",
                        3,
                        row -> row.basket().rate().map(RateEstimate::value)),
                Column.of(
                        "rate_lower",
                        hasLooks(analysis) ? "Plain 95% CI" : "Exact 95% CI",
                        row -> row.basket().rate().map(RateEstimate::lower),
                        row -> row.basket().rate().map(AnalysisWords::interval).orElse(NONE)),
                Column.data("rate_upper", row -> row.basket().rate().map(RateEstimate::upper)),
                Column.of(
                        "null_rate",
                        "p0",
                        row -> row.planned().nullRate(),
                        row -> Figures.typed(row.planned().nullRate())));
        Columns<BasketRow> plan = Columns.of(
                Column.data("study_basket", row -> row.planned().name()),
                Column.of(
                        "planned_size",
                        "Planned n",
                        row -> row.study().plan().sizes().get(row.basket().index())));
        return (analysis.planned() ? counts.and(plan) : counts)
                .and(Column.<BasketRow>of(
                                "status",
                                "Status",
                                row -> AnalysisWords.status(row.basket().status()))
                        .ifAny(row -> analysis.planned() || row.basket().status() != Status.COMPLETE));
    }

    static Columns<BasketRow> actualSizes(Study study) {
        String held = AnalysisWords.held(study);
        return Columns.<BasketRow>of(
                        cutoff("", "Protocol cutoff", BasketRow::plannedCutoff),
                        Column.words("Planned " + held, row -> text(error(row.plannedCutoff()))))
                .and(estimate(
                        "error_at_actual_sizes",
                        "Actual type I error",
                        row -> row.result()
                                .actualSizes()
                                .map(actual -> new Column.Figure(Optional.of(actual.error()), actual.exact())),
                        rows -> true))
                .and(cutoff("recalibrated_cutoff", "Recalibrated cutoff", BasketRow::recalibrated))
                .and(estimate(
                        "recalibrated_error", held + " at that cutoff", row -> error(row.recalibrated()), rows -> true))
                .and(cutoff("", "Cutoff used", BasketRow::cutoff));
    }

    /** The columns of all the tables that this analysis can have. */
    static Columns<BasketRow> all(Analysis analysis) {
        Columns<BasketRow> always = observed(analysis).and(POSTERIOR).and(SAMPLER);
        return analysis.planned() ? always.and(actualSizes(analysis.study())).and(MONITORING) : always;
    }

    static Sheet sheet(Analysis analysis, Columns<BasketRow> more) {
        return Columns.<BasketRow>of(
                        Column.data("method", row -> row.method().label()),
                        Column.data(
                                "id", row -> row.method().candidate().method().id()),
                        BASKET)
                .and(all(analysis))
                .and(more)
                .sheet(
                        "results",
                        analysis.planned() ? RELEASED : RELEASED.subList(0, RELEASED.indexOf("study_basket")),
                        analysis.methods().stream()
                                .flatMap(method -> BasketRow.of(analysis, method).stream())
                                .toList());
    }

    /** At other sizes than planned, another table has the errors. */
    static boolean showsCalibratedError(List<BasketRow> rows) {
        return rows.stream().allMatch(row -> !row.analysis().planned() || row.isAsPlanned())
                && rows.stream()
                        .anyMatch(row -> row.cutoff().flatMap(Cutoff::attained).isPresent());
    }

    /** A score can be 0 itself, where a posterior probability only rounds to it. */
    private static String q(BasketRow row) {
        return row.fit()
                .map(fit -> fit.probability() == 0 && !row.hasPosterior()
                        ? "0"
                        : AnalysisWords.probability(fit.probability(), row.cutoff()))
                .orElse(NONE);
    }

    private static Column<BasketRow> number(
            String key, String heading, int decimals, Function<BasketRow, Optional<Double>> of) {
        return Column.of(
                key,
                heading,
                of::apply,
                row -> of.apply(row)
                        .map(value -> Figures.fixed(value, decimals))
                        .orElse(NONE));
    }

    private static Column<BasketRow> ofFit(
            String key, String heading, int decimals, Function<BasketFit, OptionalDouble> of) {
        Function<BasketRow, Optional<Double>> value =
                row -> row.fit().flatMap(fit -> of.apply(fit).stream().boxed().findFirst());
        return number(key, heading, decimals, value)
                .ifAny(row -> value.apply(row).isPresent());
    }

    private static Column<BasketRow> cutoff(String key, String heading, Function<BasketRow, Optional<Cutoff>> of) {
        return Column.of(
                key,
                heading,
                row -> of.apply(row).map(Cutoff::value),
                row -> AnalysisWords.cutoff(row.study(), of.apply(row)));
    }

    private static Optional<Column.Figure> error(Optional<Cutoff> cutoff) {
        return cutoff.map(found -> new Column.Figure(found.attained(), found.exact()));
    }

    /** One row of an analysis mixes exact and simulated figures, so each has its own engine and standard error. */
    private static <R> Columns<R> estimate(
            String key, String heading, Function<R, Optional<Column.Figure>> of, Predicate<List<R>> shown) {
        return Columns.of(
                Column.<R>of(
                                key,
                                heading,
                                row -> of.apply(row).flatMap(Column.Figure::value),
                                row -> text(of.apply(row)))
                        .shownIf(shown),
                Column.data(
                        key + "_engine",
                        row -> of.apply(row)
                                .flatMap(figure -> figure.value().map(any -> Figures.engine(figure.exact())))),
                Column.data(key + "_se", row -> of.apply(row).flatMap(Column.Figure::standardError)));
    }

    private static String text(Optional<Column.Figure> figure) {
        return figure.flatMap(
                        found -> found.estimate().map(estimate -> AnalysisWords.estimate(estimate, found.exact())))
                .orElse(NONE);
    }
}
