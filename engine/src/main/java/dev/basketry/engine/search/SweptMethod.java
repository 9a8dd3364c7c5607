package dev.basketry.engine.search;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.study.Candidate;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Sweep;
import dev.basketry.engine.study.Tuning;
import dev.basketry.engine.work.Workload;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One method in one design of a sweep. */
record SweptMethod(Sweep.Design design, Candidate method, Optional<Tuning> tuning) {
    Study study() {
        return design.study().orElseThrow();
    }

    private Study alone() {
        return study().variant().methods(List.of(method)).build();
    }

    /** Of finding its choice. */
    Workload workload(Comparer comparer) {
        return tuning.map(grid -> new Tuner(study(), grid, comparer).workload())
                .orElseGet(() -> comparer.workload(List.of(alone()), Purpose.CALIBRATE));
    }

    /** Of finding its figures after that. */
    Workload evaluation(Comparer comparer) {
        return comparer.workload(
                List.of(study().variant()
                        .methods(List.of(method.withCutoffs(
                                Collections.nCopies(study().baskets().size(), 1.0))))
                        .build()),
                Purpose.EVALUATE);
    }

    Choice choose(Comparer comparer) {
        if (tuning.isEmpty()) {
            return new Choice(0, true, comparer.calibrate(alone()).get(0));
        }
        TuningResult result = new Tuner(study(), tuning.get(), comparer).run();
        TuningResult.Point best = result.best().orElseThrow();
        return new Choice(result.points().indexOf(best), result.clear(), best.cutoffs());
    }

    Map<String, Object> parameters(Choice choice) {
        return tuning.map(grid -> grid.points().get(choice.point())).orElse(Map.of());
    }

    /** The method at its best point. */
    Candidate at(Choice choice) {
        return new Candidate(
                method.label(),
                Tuner.at(method.method(), parameters(choice)),
                choice.cutoffs().calibrated() ? List.of() : method.cutoffs());
    }

    /** A refusal, as that of this method. */
    List<Problem> problems(InvalidInputException refusal) {
        List<String> own = List.of("methods", method.label());
        return refusal.problems().stream()
                .map(problem -> Collections.indexOfSubList(problem.path(), own) == 0 ? problem : problem.withPath(own))
                .toList();
    }
}
