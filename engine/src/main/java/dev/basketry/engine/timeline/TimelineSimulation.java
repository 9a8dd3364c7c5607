package dev.basketry.engine.timeline;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.run.Pass;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.Warnings;
import dev.basketry.engine.work.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the protocol's cutoffs, recalibrates them under the study's accrual, and judges both in calendar time. */
public record TimelineSimulation(Study study, Comparer comparer) {

    public TimelineSimulation {
        Accrual accrual = study.accrual()
                .orElseThrow(() -> new InvalidInputException(
                        Problem.at("accrual", "it is missing", "Give the rate at which each basket enrols.")
                                .coded("missing")));
        checkEnds(study, accrual);
    }

    /** A basket that never fills is closed by the total only if the others reach it, even when all of them stop. */
    private static void checkEnds(Study study, Accrual accrual) {
        int baskets = study.baskets().size();
        int certain = IntStream.range(0, baskets)
                .filter(i -> !accrual.neverFills(i))
                .map(i -> study.toxicityBoundaries().get(i).looks().stream()
                        .reduce(study.plan().schedules().get(i).patientsAt(0), Math::min))
                .sum();
        if (accrual.maxMonths().isEmpty()
                && IntStream.range(0, baskets).anyMatch(i -> accrual.neverFills(i))
                && accrual.maxTotal().orElseThrow() > certain) {
            throw new InvalidInputException(Problem.of(
                            "a basket has a rate of 0, and the others are sure to enrol only " + certain
                                    + " patients, so the trial might never end",
                            "Close enrolment with max_months too, or give max_total at most " + certain + ".")
                    .under("accrual", "max_total"));
        }
    }

    public Workload workload() {
        return comparer.workload(List.of(study), Purpose.CALIBRATE).plus(new Workload(secondsAtCutoffs(), false));
    }

    /** What is left once the protocol's cutoffs are known. */
    public double secondsAtCutoffs() {
        return methods().stream()
                .mapToDouble(method -> method.calibrationSeconds() + method.evaluationSeconds())
                .sum();
    }

    private List<TimedMethod> methods() {
        return study.methods().stream()
                .map(method -> new TimedMethod(comparer.method(study, method)))
                .toList();
    }

    public Timeline run() {
        return atCutoffs(comparer.calibrate(study));
    }

    /** For a caller that has the protocol's cutoffs: under a guarantee, finding them again would take a second proof. */
    public Timeline atCutoffs(List<Cutoffs> protocol) {
        List<TimedMethod> methods = methods();
        Map<Integer, Cutoffs> recalibrated = new HashMap<>();
        Pass.run(
                "recalibration",
                IntStream.range(0, methods.size())
                        .filter(k -> methods.get(k).recalibrates())
                        .boxed()
                        .flatMap(k -> methods.get(k).calibration(protocol.get(k), found -> recalibrated.put(k, found)))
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
        return new Timeline(
                study,
                List.copyOf(results),
                calendar.months(),
                Warnings.labelled(study, study.methods(), k -> methods.get(k).warnings()));
    }
}
