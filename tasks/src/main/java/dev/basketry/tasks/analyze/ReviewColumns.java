package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.Assumptions;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.GoNoGo;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What a review adds to each basket's row: its next step, its decision, further tails and its assumptions. */
record ReviewColumns(Analysis analysis, List<Double> thresholds) {
    private static final String NONE = AnalysisWords.NONE;

    /** Beside the posterior. */
    Columns<BasketRow> decision() {
        Function<BasketRow, Optional<String>> decision =
                row -> row.result().decision().map(GoNoGo::toString);
        Function<BasketRow, Optional<Double>> aboveTarget =
                row -> row.planned().targetRate().stream().boxed().findFirst().flatMap(rate -> above(row, rate));
        Columns<BasketRow> columns = analysis.study().noGo().isEmpty()
                ? Columns.of()
                : Columns.of(
                        probability("probability_above_target", "P(p > p1)", aboveTarget),
                        Column.<BasketRow>of(
                                        "decision",
                                        "Decision",
                                        decision::apply,
                                        row -> decision.apply(row).orElse(NONE))
                                .ifAny(BasketRow::hasPosterior));
        for (double rate : thresholds) {
            String typed = Figures.typed(rate);
            columns = columns.and(
                    probability("probability_above_" + typed, "P(p > " + typed + ")", row -> above(row, rate)));
        }
        return columns;
    }

    private static Optional<Double> above(BasketRow row, double rate) {
        return row.fit().flatMap(fit -> boxed(fit.probabilityAbove(rate)));
    }

    private static Column<BasketRow> probability(String key, String heading, Function<BasketRow, Optional<Double>> of) {
        return Column.<BasketRow>of(
                        key,
                        heading,
                        of::apply,
                        row -> of.apply(row)
                                .map(value -> AnalysisWords.probability(value, Optional.empty()))
                                .orElse(NONE))
                .ifAny(BasketRow::hasPosterior);
    }

    /** Beside the action of an open basket. */
    Columns<BasketRow> nextStep() {
        Function<BasketRow, Optional<Monitoring>> step = row -> row.result().monitoring();
        Function<BasketRow, Optional<Boolean>> open = row -> step.apply(row).map(Monitoring::pendingCanChange);
        return Columns.of(
                Column.<BasketRow>of(
                                "pending_can_change",
                                "Pending responses could change this",
                                open::apply,
                                row -> open.apply(row).orElse(false) ? "yes" : "no")
                        .ifAny(row -> open.apply(row).orElse(false)),
                Column.data("next_step", row -> step.apply(row).map(Monitoring::nextStep)));
    }

    Optional<Assumptions> assumptions(BasketRow row) {
        return row.result().assumptions();
    }

    /** For rows that have assumptions. */
    Columns<BasketRow> turningPoints() {
        Function<BasketRow, Assumptions> of = row -> assumptions(row).orElseThrow();
        return Columns.of(
                Column.words("Verdict", row -> AnalysisWords.verdict(row.basket(), row.result())),
                Column.of(
                        "null_rate",
                        "Null rate",
                        row -> of.apply(row).nullRate(),
                        row -> Figures.typed(row.planned().nullRate()) + " to "
                                + Figures.rate(of.apply(row).nullRate())),
                Column.of(
                        "prior_patients",
                        "Prior patients",
                        row -> of.apply(row).priorPatients(),
                        row -> boxed(of.apply(row).priorPatients())
                                .map(patients -> Figures.fixed(patients, 1) + " at "
                                        + Figures.typed(
                                                of.apply(row).priorRate().orElseThrow()))
                                .orElse(NONE)),
                Column.data("prior_rate", row -> of.apply(row).priorRate()),
                Column.<BasketRow>of(
                                "patients_borrowed",
                                "Borrowed",
                                row -> of.apply(row).patientsBorrowed(),
                                row -> boxed(of.apply(row).patientsBorrowed())
                                        .map(patients ->
                                                Figures.fixed(borrowed(row), 1) + " to " + Figures.fixed(patients, 1))
                                        .orElse(NONE))
                        .ifAny(row -> borrowed(row) > 0),
                Column.of(
                        "without_borrowing",
                        "P(p > p0) alone",
                        row -> of.apply(row).withoutBorrowing(),
                        row -> AnalysisWords.probability(of.apply(row).withoutBorrowing(), row.cutoff())));
    }

    private static double borrowed(BasketRow row) {
        return row.fit().orElseThrow().patientsBorrowed().orElse(0);
    }

    /** The columns for programs, bar the assumptions. */
    Columns<BasketRow> flat() {
        return analysis.planned()
                ? decision()
                        .and(nextStep())
                        .and(Column.data(
                                "planned_cutoff", row -> row.plannedCutoff().map(Cutoff::value)))
                : decision();
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
