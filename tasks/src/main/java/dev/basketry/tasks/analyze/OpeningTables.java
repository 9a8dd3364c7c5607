package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.GoNoGo;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Monitoring;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.report.document.Section;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader of an analysis wants first: the committee's table at an interim, and the verdicts at the end. */
record OpeningTables(Analysis analysis) {

    List<Section> sections() {
        return Stream.concat(actions().stream(), verdicts().stream()).toList();
    }

    /** The methods that decide: the primary one, or else all. */
    private List<MethodAnalysis> deciding() {
        return analysis.primary().map(List::of).orElse(analysis.methods());
    }

    private Optional<Section> actions() {
        List<BasketRow> rows = BasketRow.of(analysis, deciding().get(0));
        Columns<BasketRow> columns = Columns.of(
                AnalysisColumns.BASKET,
                Column.words(
                        "Responses",
                        row -> AnalysisWords.counts(row.basket())
                                + (pending(row) > 0 ? ", " + pending(row) + " pending" : "")),
                Column.<BasketRow>words("Toxicities", row -> AnalysisWords.toxicities(row.basket()))
                        .ifAny(row -> row.basket().row().toxicities().isPresent()),
                Column.words("Action", row -> across(row, Monitoring::advice, ended(row.basket()))),
                Column.words("Why", row -> across(row, Monitoring::rule, "")),
                Column.words("Next", row -> across(row, Monitoring::nextStep, "")));
        return Optional.of(Section.table("What to do now", columns.table(rows)))
                .filter(any ->
                        rows.stream().anyMatch(row -> row.result().monitoring().isPresent()));
    }

    private static int pending(BasketRow row) {
        return row.basket().row().enrolment().pending();
    }

    private static String ended(ObservedBasket basket) {
        return switch (basket.status()) {
            case FUTILE -> "none: stopped for futility";
            case EFFECTIVE -> "none: stopped for efficacy";
            case TOXIC -> "none: stopped for toxicity";
            default -> "none: complete";
        };
    }

    /** Where the deciding methods differ, it names them. */
    private String across(BasketRow row, Function<Monitoring, String> words, String ifClosed) {
        int basket = analysis.baskets().indexOf(row.basket());
        Map<String, List<String>> labels = new LinkedHashMap<>();
        deciding()
                .forEach(method -> labels.computeIfAbsent(
                                method.baskets()
                                        .get(basket)
                                        .monitoring()
                                        .map(words)
                                        .orElse(ifClosed),
                                first -> new ArrayList<>())
                        .add(method.label()));
        return labels.entrySet().stream()
                .map(said ->
                        said.getKey() + (labels.size() == 1 ? "" : " (" + String.join(", ", said.getValue()) + ")"))
                .collect(Collectors.joining("; "));
    }

    private Optional<Section> verdicts() {
        return analysis.primary()
                .filter(method -> !analysis.provisional()
                        && method.baskets().stream()
                                .anyMatch(result -> result.promising().isPresent()))
                .map(method -> {
                    Columns<BasketRow> columns = Columns.of(
                                    AnalysisColumns.BASKET,
                                    Column.<BasketRow>words("Responses", row -> AnalysisWords.counts(row.basket())))
                            .and(AnalysisColumns.VERDICT)
                            .and(Column.<BasketRow>words(
                                            "Decision",
                                            row -> row.result()
                                                    .decision()
                                                    .map(GoNoGo::toString)
                                                    .orElse(AnalysisWords.NONE))
                                    .ifAny(row -> row.result().decision().isPresent()));
                    return Section.table(
                            "Verdicts under " + method.label()
                                    + (analysis.methods().size() > 1 ? ", the primary method" : ""),
                            columns.table(BasketRow.of(analysis, method)));
                });
    }
}
