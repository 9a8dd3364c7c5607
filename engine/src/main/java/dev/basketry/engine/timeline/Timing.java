package dev.basketry.engine.timeline;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.run.Comparer;
import dev.basketry.engine.run.Computation;
import dev.basketry.engine.run.Job;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.run.Workload;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the protocol's cutoffs, recalibrates them under the study's accrual, and judges both in calendar time. */
public record Timing(Study study) implements Computation<Timeline> {
    private record Result(Study study, List<Timeline.OfMethod> methods, List<Double> months, List<String> warnings)
            implements Timeline {}

    public Timing {
        Accrual accrual = study.accrual()
                .orElseThrow(() -> new InvalidInputException(
                        Problem.at("accrual", "it is missing", "Give the rate at which each basket enrols.")));
        checkEnds(study, accrual);
    }

    /** A basket that never fills is closed by the total only if the others reach it, even when all of them stop. */
    private static void checkEnds(Study study, Accrual accrual) {
        int baskets = study.baskets().size();
        int certain = IntStream.range(0, baskets)
                .filter(i -> !AccrualLimits.neverFills(accrual, i))
                .map(i -> study.plan().schedules().get(i).patientsAt(0))
                .sum();
        if (accrual.maxMonths().isEmpty()
                && IntStream.range(0, baskets).anyMatch(i -> AccrualLimits.neverFills(accrual, i))
                && accrual.maxTotal().orElseThrow() > certain) {
            throw new InvalidInputException(Problem.of(
                            "a basket has a rate of 0, and the others are sure to enrol only " + certain
                                    + " patients, so the trial might never end",
                            "Close enrolment with max_months too, or give max_total at most " + certain + ".")
                    .under("accrual", "max_total"));
        }
    }

    @Override
    public Workload workload(Comparer comparer) {
        return comparer.workload(List.of(study), Job.Purpose.CALIBRATE).plus(workloadAtCutoffs(comparer));
    }

    /** What is left once the protocol's cutoffs are known. */
    public Workload workloadAtCutoffs(Comparer comparer) {
        double seconds = methods(comparer).stream()
                .mapToDouble(method -> method.calibrationSeconds() + method.evaluationSeconds())
                .sum();
        return new Workload(seconds, false);
    }

    private List<TimedMethod> methods(Comparer comparer) {
        return study.methods().stream()
                .map(method -> new TimedMethod(comparer.method(study, method)))
                .toList();
    }

    @Override
    public Timeline run(Comparer comparer) {
        return atCutoffs(comparer.calibrate(study), comparer);
    }

    /** For a caller that has the protocol's cutoffs: under a guarantee, finding them again would take a second proof. */
    public Timeline atCutoffs(List<Cutoffs> protocol, Comparer comparer) {
        List<TimedMethod> methods = methods(comparer);
        Map<Integer, Cutoffs> recalibrated = new HashMap<>();
        Pass.run(
                "recalibration",
                IntStream.range(0, methods.size())
                        .filter(k -> methods.get(k).recalibrates())
                        .mapToObj(k -> methods.get(k).calibration(protocol.get(k), found -> recalibrated.put(k, found)))
                        .toList(),
                methods.stream().mapToDouble(TimedMethod::evaluationSeconds).sum(),
                comparer.workers());
        Calendar calendar = Calendar.of(study);
        List<Timeline.OfMethod> results = new ArrayList<>();
        Pass.run(
                "timeline",
                IntStream.range(0, methods.size())
                        .mapToObj(k -> methods.get(k)
                                .evaluation(
                                        calendar,
                                        protocol.get(k),
                                        Optional.ofNullable(recalibrated.get(k)),
                                        results::add))
                        .toList(),
                0,
                comparer.workers());
        return new Result(study, List.copyOf(results), calendar.months(), warnings(methods));
    }

    private List<String> warnings(List<TimedMethod> methods) {
        List<String> warnings = new ArrayList<>(study.plan().notes());
        warnings.addAll(Warnings.labelled(study.methods(), k -> methods.get(k).warnings()));
        return List.copyOf(warnings);
    }
}
