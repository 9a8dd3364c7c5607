package dev.basketry.engine.outcome;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The endings of a basket that stops by its own boundaries, and so independently of the others. */
final class EndingCells extends Cells {
    private final Schedule schedule;
    private final boolean mergeStops;

    /** With {@code mergeStops}, all stops of one kind are one cell with no data: nothing downstream tells them apart. */
    EndingCells(Schedule schedule, boolean mergeStops) {
        super(endings(schedule, mergeStops, new Cohort(0)));
        this.schedule = schedule;
        this.mergeStops = mergeStops;
    }

    @Override
    public double[] probabilities(Cohort cohort) {
        return endings(schedule, mergeStops, cohort).stream()
                .mapToDouble(Ending::probability)
                .toArray();
    }

    private static List<Ending> endings(Schedule schedule, boolean mergeStops, Cohort cohort) {
        List<Ending> endings = cohort.endings(schedule);
        if (!mergeStops) {
            return endings;
        }
        Map<Status, Double> stops = new EnumMap<>(Status.class);
        endings.stream()
                .filter(ending -> ending.status().isStopped())
                .forEach(stop -> stops.merge(stop.status(), stop.probability(), Double::sum));
        return Stream.concat(
                        stops.entrySet().stream().map(stop -> new Ending(0, 0, stop.getKey(), stop.getValue())),
                        endings.stream().filter(ending -> !ending.status().isStopped()))
                .toList();
    }
}
