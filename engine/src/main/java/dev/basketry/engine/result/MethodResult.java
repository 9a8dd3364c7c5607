package dev.basketry.engine.result;

import dev.basketry.core.Warning;
import dev.basketry.engine.study.Candidate;
import java.util.List;
import java.util.stream.Stream;

/**
 * One method's operating characteristics, at its cutoffs as printed.
 *
 * @param candidate the method, as the study gave it
 * @param sampledFits whether fits were sampled; standard errors then leave out the sampler's own error
 * @param trials the most simulated trials in any scenario; 0 if its figures are exact
 * @param cutoffs the cutoffs in force
 * @param summary the figures over all scenarios
 * @param globalNull the figures under the global null, whether or not the study lists it
 * @param scenarios the figures for each of the study's scenarios
 * @param warnings what the user should know about this method's figures
 */
public record MethodResult(
        Candidate candidate,

        boolean sampledFits,
        int trials,
        Cutoffs cutoffs,
        Summary summary,
        ScenarioResult globalNull,
        List<ScenarioResult> scenarios,
        List<Warning> warnings) {
    /** Copies the lists. */
    public MethodResult {
        scenarios = List.copyOf(scenarios);
        warnings = List.copyOf(warnings);
    }

    /** The method's name in the study. */
    public String label() {
        return candidate.label();
    }

    /** The largest standard error of a basket's rejection rate, in any scenario. */
    public double precision() {
        return Stream.concat(Stream.of(globalNull), scenarios.stream())
                .flatMap(scenario -> scenario.baskets().stream())
                .mapToDouble(basket -> basket.rejection().standardError())
                .max()
                .orElseThrow();
    }

    /** False if the figures come from simulated trials. */
    public boolean exact() {
        return summary.fpr().isExact();
    }
}
