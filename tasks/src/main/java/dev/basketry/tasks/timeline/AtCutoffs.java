package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.result.ScenarioResult;
import dev.basketry.engine.result.Timeline;
import java.util.List;
import java.util.stream.Stream;

/** One method at the protocol's cutoffs, or at the recalibrated ones. */
record AtCutoffs(Timeline.OfMethod method, boolean recalibrated) {
    /** Both sets of each method, where it has both. */
    static List<AtCutoffs> all(Timeline timeline) {
        return timeline.methods().stream()
                .flatMap(method -> Stream.of(new AtCutoffs(method, false), new AtCutoffs(method, true)))
                .filter(row -> !row.recalibrated || row.method.recalibrated().isPresent())
                .toList();
    }

    /** Those worth reading: recalibration counts only if it raised a cutoff. */
    static List<AtCutoffs> shown(Timeline timeline) {
        return all(timeline).stream()
                .filter(row -> !row.recalibrated
                        || !row.cutoffs().values().equals(row.method.cutoffs().values()))
                .toList();
    }

    String label() {
        return method.candidate().label();
    }

    String kind() {
        return recalibrated ? "recalibrated" : "protocol";
    }

    Cutoffs cutoffs() {
        return recalibrated ? method.recalibrated().orElseThrow() : method.cutoffs();
    }

    Timeline.Overall overall() {
        return recalibrated ? method.recalibratedOverall().orElseThrow() : method.overall();
    }

    ScenarioResult in(Timeline.OfScenario result) {
        return recalibrated ? result.recalibrated().orElseThrow() : result.protocol();
    }
}
