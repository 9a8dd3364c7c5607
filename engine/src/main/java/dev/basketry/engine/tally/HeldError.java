package dev.basketry.engine.tally;

import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.study.ErrorRate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The error that a study's calibration holds, as an evaluation found it. */
public final class HeldError {
    private HeldError() {}

    /** For one basket (BWER if there is no calibration), where it is highest among the scenarios that it is held in. */
    public static Estimate of(Study study, MethodResult result, int basket, Symmetry symmetry) {
        return Stream.concat(
                        Stream.of(result.globalNull()),
                        result.scenarios().stream()
                                .filter(scenario -> Truth.isCalibratedIn(study, scenario.scenario())))
                .flatMap(scenario -> pooled(study, scenario, basket, symmetry).stream())
                .max(Comparator.comparingDouble(Estimate::value))
                .orElseThrow();
    }

    /** Interchangeable baskets at one true rate have one error. */
    private static Optional<Estimate> pooled(Study study, ScenarioResult scenario, int basket, Symmetry symmetry) {
        int[] alike = study.error() == ErrorRate.BWER
                ? symmetry.refinedBy(scenario.scenario().rates()).members(basket)
                : new int[] {basket};
        return scenario.error(study.error(), basket)
                .map(any -> Estimate.average(IntStream.of(alike)
                        .mapToObj(i -> scenario.error(study.error(), i).orElseThrow())
                        .toList()));
    }
}
