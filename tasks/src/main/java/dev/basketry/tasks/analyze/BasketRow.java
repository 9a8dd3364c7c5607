package dev.basketry.tasks.analyze;

import dev.basketry.core.Basket;
import dev.basketry.core.method.Diagnostics;
import dev.basketry.engine.analysis.ActualSizes;
import dev.basketry.engine.analysis.Analysis;
import dev.basketry.engine.analysis.BasketAnalysis;
import dev.basketry.engine.analysis.BasketFit;
import dev.basketry.engine.analysis.Cutoff;
import dev.basketry.engine.analysis.MethodAnalysis;
import dev.basketry.engine.analysis.ObservedBasket;
import dev.basketry.engine.analysis.RateEstimate;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One basket of a real trial under one method. */
record BasketRow(Analysis analysis, MethodAnalysis method, ObservedBasket basket, BasketAnalysis result) {
    /** In the order of the data. */
    static List<BasketRow> of(Analysis analysis, MethodAnalysis method) {
        return IntStream.range(0, analysis.baskets().size())
                .mapToObj(k -> new BasketRow(
                        analysis,
                        method,
                        analysis.baskets().get(k),
                        method.baskets().get(k)))
                .toList();
    }

    Study study() {
        return analysis.study();
    }

    Basket planned() {
        return study().baskets().get(basket.index());
    }

    Optional<BasketFit> fit() {
        return result.fit();
    }

    boolean hasPosterior() {
        return method.candidate().hasPosterior();
    }

    Optional<RateEstimate> estimate() {
        return fit().flatMap(BasketFit::estimate);
    }

    Optional<Cutoff> cutoff() {
        return result.cutoff();
    }

    Optional<Cutoff> plannedCutoff() {
        return result.actualSizes().map(ActualSizes::planned).or(result::cutoff);
    }

    Optional<Diagnostics> diagnostics() {
        return fit().flatMap(BasketFit::diagnostics);
    }

    Optional<Cutoff> recalibrated() {
        return result.actualSizes().flatMap(ActualSizes::recalibrated);
    }

    /** Whether its calibrated error is the one in force, so that a table of the sizes reached would only repeat it. */
    boolean isAsPlanned() {
        return analysis.sizesAsPlanned()
                && method.overallErrorAtActualSizes().isEmpty()
                && result.actualSizes()
                        .filter(actual -> cutoff().equals(plannedCutoff())
                                && cutoff().flatMap(Cutoff::attained).equals(Optional.of(actual.error())))
                        .isPresent();
    }
}
