package dev.basketry.engine.protocol;

import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.result.Timeline;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.timeline.TimelineSimulation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each basket's power where the accrual may close it short. Scenarios that the study lacks for this are simulated besides. */
record AccruedPower(Study study, Timeline timeline, Comparer comparer) {

    /** By method, and then by basket. */
    List<List<Protocol.Accrued>> run() {
        if (timeline.methods().stream().noneMatch(Timeline.OfMethod::timingMatters)
                || study.baskets().stream()
                        .anyMatch(basket -> basket.targetRate().isEmpty())) {
            return List.of();
        }
        List<Scenario> wanted = IntStream.range(-1, study.baskets().size())
                .mapToObj(this::active)
                .toList();
        List<Scenario> lacking = wanted.stream()
                .filter(scenario -> study.scenarios().stream().noneMatch(listed -> isSame(listed, scenario)))
                .toList();
        List<Timeline> runs = lacking.isEmpty() ? List.of(timeline) : List.of(timeline, simulated(lacking));
        return IntStream.range(0, study.methods().size())
                .mapToObj(k -> {
                    List<Timeline.OfScenario> found = wanted.stream()
                            .map(scenario -> runs.stream()
                                    .flatMap(run -> run.methods().get(k).scenarios().stream())
                                    .filter(each -> isSame(each.scenario(), scenario))
                                    .findFirst()
                                    .orElseThrow())
                            .toList();
                    return IntStream.range(0, study.baskets().size())
                            .mapToObj(i -> new Protocol.Accrued(
                                    found.get(0).baskets().get(i).cutShort(),
                                    found.get(0).baskets().get(i).enrolled(),
                                    rejection(timeline.methods().get(k).globalNull(), i),
                                    rejection(found.get(i + 1), i),
                                    rejection(found.get(0), i)))
                            .toList();
                })
                .toList();
    }

    /** One basket at its target rate; with -1, all. */
    private Scenario active(int basket) {
        return new Scenario(
                "for the power under accrual " + basket,
                IntStream.range(0, study.baskets().size())
                        .mapToObj(i -> basket < 0 || i == basket
                                ? study.baskets().get(i).targetRate().orElseThrow()
                                : study.baskets().get(i).nullRate())
                        .toList());
    }

    private boolean isSame(Scenario one, Scenario other) {
        return study.cohorts(one).equals(study.cohorts(other));
    }

    private Timeline simulated(List<Scenario> scenarios) {
        List<String> named = study.calibration().map(Calibration::scenarios).orElse(List.of());
        Study more = study.variant()
                .scenarios(Stream.concat(
                                study.scenarios().stream().filter(scenario -> named.contains(scenario.name())),
                                scenarios.stream())
                        .toList())
                .build();
        return new TimelineSimulation(more, comparer)
                .atCutoffs(timeline.methods().stream()
                        .map(Timeline.OfMethod::cutoffs)
                        .toList());
    }

    private static Estimate rejection(Timeline.OfScenario scenario, int basket) {
        return scenario.protocol().baskets().get(basket).rejection();
    }
}
