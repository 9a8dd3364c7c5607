package dev.basketry.engine.job;

import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Truth;
import java.util.List;

/** A study once its cutoffs are found. Later questions about the design must not move them. */
public final class Locked {
    private Locked() {}

    /** With each method's cutoffs typed in, no estimation, and only the scenarios that the calibration names. */
    public static Study study(Study study, List<MethodResult> methods) {
        return inCalibratedScenarios(study)
                .methods(methods.stream()
                        .map(result ->
                                result.candidate().withCutoffs(result.cutoffs().values()))
                        .toList())
                .build();
    }

    /** With no estimation, and only the scenarios that the calibration names. */
    public static Study.Builder inCalibratedScenarios(Study study) {
        List<Scenario> scenarios = study.scenarios().stream()
                .filter(scenario -> Truth.isCalibratedIn(study, scenario))
                .toList();
        return study.variant()
                .verdictsOnly()
                .scenarios(scenarios.isEmpty() ? List.of(Scenario.globalNull(study.baskets())) : scenarios);
    }
}
