package dev.basketry.tasks.analyze;

import dev.basketry.data.result.Reconciliation;
import dev.basketry.data.result.TrialData;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.study.Study;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ScoreWords;
import dev.basketry.tasks.words.StudyWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of {@code analyze}, for people: the data, all methods side by side, then each method in full. */
final class AnalysisTables {
    /** The sheet of a workbook, as in ", sheet ADRS". The file's own name may be a temporary one. */
    private final String sheet;

    private final TrialData data;
    private final Analysis analysis;
    private final ObservedColumns observed;
    private final ReviewColumns further;
    private final Study study;

    AnalysisTables(String sheet, TrialData data, Analysis analysis, ObservedColumns observed, ReviewColumns further) {
        this.observed = observed;
        this.further = further;
        this.sheet = sheet;
        this.data = data;
        this.analysis = analysis;
        study = analysis.study();
    }

    List<Section> sections() {
        List<Section> sections = new ArrayList<>(new OpeningTables(analysis).sections());

        if (analysis.provisional()) {
            sections.add(
                    Section.text(
                            "",
                            List.of(
                                    "These results are provisional. An open basket has no verdict yet, and its further patients can change the results of the others.")));
        }
        data.reconciliation().ifPresent(found -> sections.add(reconciliation(found)));
        sections.add(observed());
        if (analysis.methods().size() > 1) {
            sections.add(sideBySide());
        }
        sections.addAll(PopulationTables.sections(analysis));
        sections.add(Section.charts(new AnalysisCharts(analysis)::all));
        analysis.methods().stream()
                .sorted(Comparator.comparing(method -> !analysis.primary().equals(Optional.of(method))))
                .forEach(method -> sections.addAll(new AnalysisMethodTables(analysis, method, further).sections()));
        sections.add(Section.text("", legend()));
        return sections;
    }

    private Section reconciliation(Reconciliation found) {
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < found.categories().get(0).patients().size(); k++) {
            int basket = k;
            rows.add(Table.row(
                    analysis.baskets().get(k).name(),
                    found.categories().stream()
                            .map(category -> category.patients().get(basket))
                            .toList()));
        }
        List<String> lead = new ArrayList<>(List.of(Figures.count(found.rowsRead(), "row") + " read; "
                + Figures.count(found.patientsKept(), "patient") + " kept"
                + (found.patientsRead() > found.patientsKept() ? ", of " + found.patientsRead() + "." : ".")));
        found.dropped().forEach((reason, count) -> lead.add(Figures.count(count, "row") + " dropped: " + reason + "."));
        String meanings = found.categories().stream()
                .collect(Collectors.groupingBy(
                        Reconciliation.Category::meaning,
                        TreeMap::new,
                        Collectors.mapping(Reconciliation.Category::name, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(entry -> AnalysisWords.words(entry.getKey()) + ": " + entry.getValue())
                .collect(Collectors.joining("; ", "Counted as ", "."));
        return new Section(
                "Reconciliation",
                lead,
                Optional.of(new Table(
                        Table.row(
                                "Basket",
                                found.categories().stream()
                                        .map(Reconciliation.Category::name)
                                        .toList()),
                        rows)),
                List.of(meanings));
    }

    private Section observed() {
        Table table = Columns.of(AnalysisColumns.BASKET)
                .and(AnalysisColumns.observed(analysis))
                .and(observed.flat())
                .table(BasketRow.of(analysis, analysis.methods().get(0)));
        String looks = "The plain rate and its Clopper-Pearson interval ignore the looks."
                + (observed.anyAdjusted()
                        ? " The adjusted rate (unbiased) and its stage-wise interval allow for them. In a stopped basket, they use the patients of the look that stopped it. A basket has none if it is open, has no look, or stopped for toxicity, or if its data do not show the look that stopped it."
                        : study.plan().rule().isPresent()
                                ? " None are adjusted, since a rule decides at the looks."
                                : "");
        return new Section(
                "Observed data" + sheet,
                List.of(),
                Optional.of(table),
                Stream.of(
                                analysis.allPatients()
                                        .filter(any -> analysis.baskets().size() > 1)
                                        .map(rate -> "All patients: " + analysis.responses() + "/" + analysis.patients()
                                                + ", a rate of " + Figures.rate(rate.value()) + " (95% CI "
                                                + AnalysisWords.interval(rate) + ").")
                                        .orElse(""),
                                data.reading(),
                                AnalysisColumns.hasLooks(analysis) ? looks : "")
                        .filter(note -> !note.isEmpty())
                        .toList());
    }

    private Section sideBySide() {
        List<List<String>> rows = IntStream.range(0, analysis.baskets().size())
                .mapToObj(k -> Table.row(
                        analysis.baskets().get(k).name(),
                        analysis.methods().stream()
                                .map(method -> method.baskets().get(k))
                                .map(result -> result.fit()
                                        .map(fit -> AnalysisWords.starred(
                                                fit.probability(), result.cutoff(), result.promising()))
                                        .orElse(AnalysisWords.NONE))
                                .toList()))
                .toList();
        boolean verdicts = results().anyMatch(result -> result.promising().isPresent());
        return Section.table(
                ScoreWords.heading(study.methods()) + " by method" + (verdicts ? " (* promising)" : ""),
                AnalysisSensitivityTables.alignStars(
                        Table.row(
                                "Basket",
                                analysis.methods().stream()
                                        .map(method -> method.label()
                                                + (ScoreWords.anyPosterior(study.methods())
                                                                && !method.candidate()
                                                                        .hasPosterior()
                                                        ? " (score)"
                                                        : ""))
                                        .toList()),
                        rows));
    }

    private List<String> legend() {
        List<String> legend = new ArrayList<>();
        if (results().anyMatch(result -> result.cutoff().isPresent())) {
            legend.add("A basket is promising when " + ScoreWords.inSentence(study.methods()) + " is above its cutoff"
                    + StudyWords.leastResponses(study)
                            .map(least -> ", and it has " + least + ".")
                            .orElse(".")
                    + (analysis.planned() || study.calibration().isEmpty()
                            ? ""
                            : " " + StudyWords.calibration(study) + " They are for one analysis at these sizes."));
        }
        if (analysis.methods().stream()
                .anyMatch(method -> method.baskets().stream()
                        .allMatch(result -> result.cutoff().isEmpty()))) {
            legend.add("No cutoff, no verdict: "
                    + (analysis.planned()
                            ? "give the study a calibration, or the method a cutoff."
                            : "give an alpha or a study."));
        }
        if (ScoreWords.anyPosterior(study.methods())) {
            legend.add("CrI: equal-tailed credible interval."
                    + (anyFitHas(BasketFit::patientsBorrowed)
                            ? " Borrowed: patients, from other baskets"
                                    + (study.external().isEmpty() ? "" : " and external cohorts")
                                    + ". Factor: those over n."
                            : "")
                    + (anyFitHas(BasketFit::effectiveSampleSize)
                            ? " ESS: the posterior's effective sample size."
                            : ""));
        }
        if (analysis.methods().stream().anyMatch(method -> method.population().isPresent())
                && analysis.baskets().stream().anyMatch(basket -> basket.patients() == 0)) {
            legend.add(
                    "Under a method with a population of tumour types, a basket with no patients has the prediction for a new one, and no verdict.");
        }
        List<String> scored = ScoreWords.scored(study.methods());
        study.noGo()
                .ifPresent(
                        limit -> legend.add("Decision: a promising basket is go. Any other is no-go if it stopped for"
                                + " futility" + (study.toxicity().isPresent() ? " or toxicity," : "")
                                + " or P(p > p1), at its target rate, is below " + Figures.typed(limit)
                                + ", and else consider."));
        if (analysis.planned() && analysis.provisional()) {
            legend.add("Predictive: the chance of ending promising under the method and its cutoff, through the looks"
                    + " still to come, with each open basket's rate drawn independently from its present posterior."
                    + (scored.isEmpty()
                            ? ""
                            : " Under " + StudyWords.list(scored) + ", that is the Beta posterior of its own data.")
                    + " A basket that is past a look whose patients its data do not identify is taken to go on."
                    + (study.toxicity().isPresent() ? " Stops for toxicity that are still to come are left out." : ""));
        }
        return legend;
    }

    private boolean anyFitHas(Function<BasketFit, OptionalDouble> figure) {
        return results().flatMap(result -> result.fit().stream()).map(figure).anyMatch(OptionalDouble::isPresent);
    }

    private Stream<BasketAnalysis> results() {
        return analysis.methods().stream().flatMap(method -> method.baskets().stream());
    }
}
