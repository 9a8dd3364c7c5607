package dev.basketry.engine.outcome;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.ToxicityBoundary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The endings of a basket that stops by its own boundaries, and so independently of the others. No fit or verdict can tell a stop
 * for toxicity from one for futility, so they share their cells.
 */
final class EndingCells extends Cells {
    private final Schedule schedule;
    private final int[] cellOf; // by ending

    private EndingCells(Schedule schedule, List<Ending> cells, int[] cellOf) {
        super(cells);
        this.schedule = schedule;
        this.cellOf = cellOf;
    }

    /** With {@code mergeStops}, all stops of one kind are one cell with no data: nothing downstream tells them apart. */
    static EndingCells of(Schedule schedule, ToxicityBoundary boundary, boolean mergeStops) {
        List<Ending> byEnding = new Cohort(0, boundary, 0, 0)
                .endings(schedule).stream()
                        .map(ending -> {
                            boolean keepsData = !mergeStops || !ending.status().isStopped();
                            return new Ending(
                                    keepsData ? ending.patients() : 0,
                                    keepsData ? ending.responses() : 0,
                                    ending.status() == Status.TOXIC ? Status.FUTILE : ending.status(),
                                    0);
                        })
                        .toList();
        List<Ending> cells = byEnding.stream()
                .distinct()
                .sorted(Comparator.comparing((Ending cell) -> !cell.status().isStopped())
                        .thenComparing(Ending::patients)
                        .thenComparing(Ending::responses)
                        .thenComparing(Ending::status))
                .toList();
        Map<Ending, Integer> places =
                IntStream.range(0, cells.size()).boxed().collect(Collectors.toMap(cells::get, place -> place));
        return new EndingCells(
                schedule,
                cells,
                byEnding.stream()
                        .mapToInt(cell -> Objects.requireNonNull(places.get(cell)))
                        .toArray());
    }

    /** The cohort has the boundary that the cells were made for. */
    @Override
    public double[] probabilities(Cohort cohort) {
        List<Ending> endings = cohort.endings(schedule);
        Objects.checkFromIndexSize(0, cellOf.length, endings.size());
        double[] chances = new double[count()];
        for (int k = 0; k < endings.size(); k++) {
            chances[cellOf[k]] += endings.get(k).probability();
        }
        return chances;
    }
}
