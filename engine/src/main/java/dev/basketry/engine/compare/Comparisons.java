package dev.basketry.engine.compare;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.assurance.Assurances;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.job.Locked;
import dev.basketry.engine.proof.Guarantee;
import dev.basketry.engine.result.Comparison;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Reference;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calibrates every method of a study, evaluates it in every scenario, and sets it beside its references. */
public record Comparisons(Study study, Comparer comparer) {
    public Workload workload() {
        checkScenarios();
        return workload(Purpose.EVALUATE);
    }

    public Workload workload(Purpose purpose) {
        Workload passes = comparer.workload(List.of(study), purpose);
        // The verdicts for assurance take about as long again.
        return passes.plus(Ceilings.seconds(study) + (study.beliefs().isEmpty() ? 0 : passes.seconds()));
    }

    public Comparison run() {
        checkScenarios();
        IdentityHashMap<MethodResult, Reference> references = new IdentityHashMap<>();
        return complete(comparer.evaluate(
                List.of(study),
                Purpose.EVALUATE,
                result -> result,
                methods -> comparer.workers()
                        .progress()
                        .finished(new Comparison(
                                study,
                                methods,
                                methods.stream()
                                        .map(method -> references.computeIfAbsent(
                                                method, any -> Reference.of(study, method, OptionalDouble.empty())))
                                        .toList(),
                                List.of(),
                                warnings(study, methods)))));
    }

    private void checkScenarios() {
        if (study.scenarios().isEmpty()) {
            throw new InvalidInputException(Problem.at(
                    "scenarios",
                    "there are none, and no target_rate to make the default ones from",
                    "Give scenarios, or a target_rate."));
        }
    }

    /** Adds what the study asks for besides each method's operating characteristics. */
    public Comparison complete(List<MethodResult> methods) {
        Ceilings ceilings = Ceilings.of(study, methods, comparer);
        List<Job> believed = study.beliefs().isEmpty()
                ? List.of()
                : comparer.jobs(List.of(Locked.study(study, methods)), Purpose.PLAN);
        return new Comparison(
                study,
                methods,
                IntStream.range(0, methods.size())
                        .mapToObj(k -> Reference.of(
                                study, methods.get(k), ceilings.values().get(k)))
                        .toList(),
                believed.stream()
                        .map(job -> Assurances.of(job, comparer.workers()))
                        .toList(),
                Stream.concat(warnings(study, methods).stream(), ceilings.warnings().stream())
                        .toList());
    }

    /** The notes of the plan, then each distinct warning once, led by the methods that it concerns. */
    public static List<Warning> warnings(Study study, List<MethodResult> methods) {
        return Warnings.labelled(
                study, methods.stream().map(MethodResult::candidate).toList(), k -> {
                    List<Warning> own = new ArrayList<>(methods.get(k).warnings());
                    if (study.worstCase().isPresent()
                            && !methods.get(k).cutoffs().calibrated()) {
                        own.add(Guarantee.TYPED);
                    }
                    if (study.noGo().isPresent() && !methods.get(k).candidate().hasPosterior()) {
                        own.add(Warning.of(
                                "no_posterior", "it has no posterior, so it cannot tell consider from no-go."));
                    }
                    return own;
                });
    }
}
