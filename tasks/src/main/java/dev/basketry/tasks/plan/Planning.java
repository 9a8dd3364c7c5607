package dev.basketry.tasks.plan;

import dev.basketry.engine.protocol.Departures;
import dev.basketry.engine.protocol.Planner;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.ProvedProtocol;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.run.Comparer;
import dev.basketry.engine.run.Computation;
import dev.basketry.engine.run.Workload;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.timeline.Timing;
import java.util.List;
import java.util.Optional;

/** A study's protocol and, if it states an accrual, its trials in calendar time at that protocol's cutoffs. */
record Planning(Planner planner, Optional<Timing> timing) implements Computation<Planning.Result> {
    record Result(ProvedProtocol proved, Optional<Timeline> timeline) {}

    Planning(Study study, Departures departures) {
        this(new Planner(study, departures), study.accrual().map(any -> new Timing(study)));
    }

    @Override
    public Workload workload(Comparer comparer) {
        // Months are always simulated, which says nothing of the protocol's error and power.
        double seconds =
                timing.map(timed -> timed.workloadAtCutoffs(comparer).seconds()).orElse(0.0);
        return planner.workload(comparer).plus(new Workload(seconds, true));
    }

    @Override
    public Result run(Comparer comparer) {
        ProvedProtocol proved = planner.run(comparer);
        List<Cutoffs> cutoffs = proved.protocol().methods().stream()
                .map(method -> method.result().cutoffs())
                .toList();
        return new Result(proved, timing.map(timed -> timed.atCutoffs(cutoffs, comparer)));
    }
}
