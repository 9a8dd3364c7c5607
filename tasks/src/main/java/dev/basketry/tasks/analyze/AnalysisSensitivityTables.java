package dev.basketry.tasks.analyze;

import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.Sensitivity;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.tasks.figures.Figures;
import dev.basketry.tasks.words.ScoreWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The leave-one-out and tipping-point tables of one method. */
record AnalysisSensitivityTables(Analysis analysis, MethodAnalysis method) implements AnalysisOfMethod {
    Section leftOut() {
        List<String> lenders = names().stream()
                .filter(name -> any(result -> without(result, name).isPresent()))
                .toList();
        List<String> flips = new ArrayList<>();
        List<List<String>> rows = rows((basket, result) -> result.sensitivity()
                .filter(any -> !lenders.isEmpty())
                .map(found -> {
                    found.leaveOneOut().stream()
                            .filter(without -> !without.promising().equals(result.promising()))
                            .forEach(without -> flips.add(basket.name() + " without " + without.basket()));
                    return Table.row(
                            AnalysisWords.starred(
                                    result.fit().orElseThrow().probability(), result.cutoff(), result.promising()),
                            lenders.stream()
                                    .map(name -> without(result, name)
                                            .map(out -> AnalysisWords.starred(
                                                    out.probability(), result.cutoff(), out.promising()))
                                            .orElse(NONE))
                                    .toList());
                }));
        boolean verdicts = any(result -> result.promising().isPresent());
        return section(
                q() + " with the column's basket left out" + (verdicts ? " (* promising)" : ""),
                alignStars(Table.row("Basket", "With all", lenders), rows),
                when(
                        verdicts,
                        flips.isEmpty()
                                ? "No verdict changes."
                                : "The verdict changes for " + String.join("; ", flips) + "."));
    }

    private String q() {
        return ScoreWords.heading(List.of(method.candidate()));
    }

    private static Optional<Sensitivity.LeftOut> without(BasketAnalysis result, String name) {
        return result.sensitivity().stream()
                .flatMap(found -> found.leaveOneOut().stream())
                .filter(without -> without.basket().equals(name))
                .findFirst();
    }

    Section tippingPoints() {
        List<List<String>> rows = rows((basket, result) -> result.sensitivity()
                .filter(any -> result.promising().isPresent())
                .map(found -> Table.row(
                        AnalysisWords.verdict(basket, result),
                        found.tippingPoint()
                                .map(point -> List.of(
                                        AnalysisWords.responses(found),
                                        AnalysisWords.probability(point.probability(), result.cutoff()),
                                        AnalysisWords.changes(analysis, point)))
                                .orElse(List.of(AnalysisWords.responses(found), NONE, "none found")))));
        Stream<String> limit = method.baskets().stream()
                .filter(result -> result.promising().isPresent())
                .flatMap(result -> result.sensitivity().stream())
                .filter(found -> found.tippingPoint()
                        .filter(Sensitivity.TippingPoint::fewest)
                        .isEmpty())
                .limit(1)
                .map(found -> "Every way to change up to " + Figures.count(found.searchedUpTo(), "response")
                        + " was tried; past that, only changes in the basket itself.");
        Stream<String> noise = when(
                any(result -> result.fit().flatMap(BasketFit::diagnostics).isPresent()),
                "Fits are sampled, so a " + (method.candidate().hasPosterior() ? q() : "score")
                        + " close to its cutoff may cross it by chance.")
                .stream();
        return section(
                "tipping points (the fewest changed responses that flip a verdict)",
                new Table(List.of("Basket", "Verdict", "Responses", q() + " then", "Change"), rows),
                Stream.concat(limit, noise).toList());
    }

    /** Pads the figures that have no star, so that decimals line up. */
    static Table alignStars(List<String> header, List<List<String>> rows) {
        IntPredicate starred = column ->
                column > 0 && rows.stream().anyMatch(row -> row.get(column).endsWith("*"));
        return new Table(
                header,
                rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(k -> row.get(k)
                                        + (starred.test(k) && !row.get(k).endsWith("*") ? "  " : ""))
                                .toList())
                        .toList());
    }
}
