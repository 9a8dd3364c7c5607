package dev.basketry.tasks.analyze;

import dev.basketry.core.design.Status;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Descriptor;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of one method in an analysis. A table with no rows is left out. */
record AnalysisMethodTables(Analysis analysis, MethodAnalysis method, ReviewColumns further)
        implements AnalysisOfMethod {
    List<Section> sections() {
        AnalysisSensitivityTables sensitivity = new AnalysisSensitivityTables(analysis, method);
        return Stream.of(
                        posteriors(),
                        decisions(),
                        monitoring(),
                        actualSizes(),
                        weights(),
                        diagnostics(),
                        sensitivity.leftOut(),
                        sensitivity.tippingPoints(),
                        assumptions())
                .filter(section -> !section.table().orElseThrow().rows().isEmpty())
                .toList();
    }

    private Section posteriors() {
        boolean error = AnalysisColumns.showsCalibratedError(BasketRow.of(analysis, method));
        MethodSpec spec = method.candidate().method();
        Descriptor descriptor = spec.plugin().descriptor();
        // A planned analysis has its settings in words, with its models.
        String about = (analysis.planned()
                        ? descriptor.title()
                        : StudyWords.withArguments(descriptor.title(), study().context(spec)))
                + "."
                + ScoreWords.meaning(descriptor).map(meaning -> " " + meaning).orElse("");
        boolean exact =
                !any(result -> result.cutoff().filter(cutoff -> !cutoff.exact()).isPresent());
        return new Section(
                method.label()
                        + (study().methods().size() > 1
                                ? study().primary()
                                        .map(primary -> primary.equals(method.candidate())
                                                ? " (primary)"
                                                : " (sensitivity analysis)")
                                        .orElse("")
                                : "")
                        + ": results" + (analysis.provisional() ? ", provisional" : ""),
                List.of(about),
                Optional.of(table(AnalysisColumns.POSTERIOR, row -> true)),
                when(
                        error || !exact,
                        "Calibration is " + AnalysisWords.source(study(), exact) + "."
                                + (analysis.planned() && isAsPlanned()
                                        ? " The planned sizes hold, so recalibration changes nothing."
                                        : "")));
    }

    private Section decisions() {
        return section(
                study().noGo().isPresent() ? "decisions" : "other thresholds",
                table(
                        further.decision(),
                        row -> row.hasPosterior() && !further.decision().all().isEmpty()),
                List.of());
    }

    private Section assumptions() {
        return section(
                "tipping points of the assumptions",
                table(further.turningPoints(), row -> further.assumptions(row).isPresent()),
                List.of("Each is moved alone, at the same cutoff, to where the verdict flips; " + NONE
                        + " means that none was found."
                        + " Prior patients: imagined ones, added to the basket's prior, who respond at that rate."
                        + (AnalysisWords.borrows(method)
                                ? " Borrowed: patients, as all its weights shrink or grow in proportion."
                                : "")
                        + " Alone: from its own data and prior."));
    }

    private Section monitoring() {
        List<String> notes = new ArrayList<>();
        boolean exact = !any(
                result -> result.monitoring().filter(advice -> !advice.exact()).isPresent());
        notes.addAll(when(
                any(result -> result.cutoff().isPresent()),
                "Predictive chances are " + AnalysisWords.source(study(), exact) + "."));
        return section(
                "actions and predictive chances",
                table(
                        AnalysisColumns.MONITORING.and(further.nextStep()),
                        row -> row.result().monitoring().isPresent()),
                notes);
    }

    private Section actualSizes() {
        boolean asPlanned = isAsPlanned();
        boolean exact = !any(
                result -> result.actualSizes().filter(actual -> !actual.exact()).isPresent());
        String held = AnalysisWords.held(study());
        List<String> notes =
                new ArrayList<>(List.of((method.candidate().cutoffs().isEmpty()
                                ? "Verdicts use the higher of the protocol's cutoff and the recalibrated one."
                                : "The cutoff was typed in, so it stands, and no alpha is claimed for it.")
                        + (analysis.provisional()
                                ? " Only baskets that are complete are shown, and the others count at their present sizes."
                                : "")
                        + " The actual error is that of the protocol's cutoff under the global null, and is "
                        + AnalysisWords.source(study(), exact) + "."));
        method.overallErrorAtActualSizes()
                .ifPresent(error -> notes.add("The " + held + " of the protocol's cutoffs at the actual sizes is "
                        + AnalysisWords.estimate(error, exact) + "."));
        return section(
                "at the sizes reached",
                table(
                        AnalysisColumns.actualSizes(study()),
                        row -> !asPlanned
                                && row.result().actualSizes().isPresent()
                                && (!analysis.provisional() || row.basket().status() == Status.COMPLETE)),
                notes);
    }

    private Section weights() {
        List<List<String>> rows = IntStream.range(
                        0, AnalysisWords.borrows(method) ? method.weights().size() : 0)
                .mapToObj(i -> Table.row(
                        analysis.baskets().get(i).name(),
                        method.weights().get(i).stream()
                                .map(weight -> Figures.fixed(weight, 2))
                                .toList()))
                .toList();
        return section("weights (rows borrow from columns)", new Table(Table.row("Basket", names()), rows), List.of());
    }

    private Section diagnostics() {
        return section(
                "sampler",
                table(AnalysisColumns.SAMPLER, row -> row.diagnostics().isPresent()),
                List.of());
    }

    private Table table(Columns<BasketRow> columns, Predicate<BasketRow> listed) {
        return Columns.of(AnalysisColumns.BASKET)
                .and(columns)
                .table(BasketRow.of(analysis, method).stream().filter(listed).toList());
    }

    private boolean isAsPlanned() {
        return BasketRow.of(analysis, method).stream().allMatch(BasketRow::isAsPlanned);
    }
}
