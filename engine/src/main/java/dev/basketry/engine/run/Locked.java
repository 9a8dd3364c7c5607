package dev.basketry.engine.run;

import dev.basketry.engine.outcome.TrueRates;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.List;

/** A study once its cutoffs are found. Later questions about the design must not move them. */
public final class Locked {
    private Locked() {}

    /** With each method's cutoffs typed in, no estimation, and only the scenarios that the calibration names. */
    public static Study study(Comparison comparison) {
        Study study = comparison.study();

        List<Scenario> scenarios = study.scenarios().stream()
                .filter(scenario -> TrueRates.isCalibratedIn(study, scenario))
                .toList();
        return study.toBuilder()
                .estimation(false)
                .scenarios(scenarios.isEmpty() ? List.of(Scenario.globalNull(study.baskets())) : scenarios)
                .methods(comparison.methods().stream()
                        .map(result ->
                                result.candidate().withCutoffs(result.cutoffs().values()))
                        .toList())
                .build();
    }
}
