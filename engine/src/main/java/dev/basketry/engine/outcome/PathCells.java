package dev.basketry.engine.outcome;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.ToxicityBoundary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Every state that a basket can pass through when a rule decides at the looks: open or stopped at each, or complete. */
final class PathCells extends Cells {
    /** Open, with no patients yet. */
    static final int START = 0;

    private static final List<Status> AT_A_LOOK = List.of(Status.OPEN, Status.FUTILE, Status.EFFECTIVE);

    private final Schedule schedule;
    private final int[] firstCell;
    private final Map<Integer, Integer> firstToxic = new HashMap<>(); // by the patients of a look for toxicity

    PathCells(Schedule schedule, ToxicityBoundary boundary) {
        super(cells(schedule, boundary));
        this.schedule = schedule;
        firstCell = new int[schedule.looks().size() + 1];
        firstCell[0] = START + 1;
        for (int patients : boundary.looks()) {
            firstToxic.put(patients, firstCell[0]);
            firstCell[0] += patients + 1;
        }
        for (int look = 1; look < firstCell.length; look++) {
            firstCell[look] = firstCell[look - 1] + AT_A_LOOK.size() * (schedule.patientsAt(look - 1) + 1);
        }
    }

    private static List<Ending> cells(Schedule schedule, ToxicityBoundary boundary) {
        List<Ending> cells = new ArrayList<>(List.of(new Ending(0, 0, Status.OPEN, 0)));
        for (int patients : boundary.looks()) {
            IntStream.rangeClosed(0, patients).forEach(y -> cells.add(new Ending(patients, y, Status.TOXIC, 0)));
        }
        for (int look = 0; look <= schedule.looks().size(); look++) {
            int patients = schedule.patientsAt(look);
            for (int y = 0; y <= patients; y++) {
                for (Status status : look < schedule.looks().size() ? AT_A_LOOK : List.of(Status.COMPLETE)) {
                    cells.add(new Ending(patients, y, status, 0));
                }
            }
        }
        return cells;
    }

    /** The patients enrolled on the way to a look; one past the last look, on the way to the end. */
    int enrolledBefore(int look) {
        return schedule.patientsAt(look) - (look == 0 ? 0 : schedule.patientsAt(look - 1));
    }

    /** The cell of a basket that reaches a look with this many responses: open, or complete if no look is left. */
    int reaching(int look, int responses) {
        return look < firstCell.length - 1
                ? firstCell[look] + AT_A_LOOK.size() * responses
                : firstCell[firstCell.length - 1] + responses;
    }

    /** Whether the basket is open and has yet to reach this look. */
    boolean isBefore(int cell, int look) {
        return status(cell) == Status.OPEN && cell < firstCell[Math.min(look, firstCell.length - 1)];
    }

    /** The cell of a basket that stands at its start, at a look or at its end. */
    int of(int patients, int responses, Status status) {
        if (patients == 0 && status == Status.OPEN) {
            return START;
        }
        if (status == Status.TOXIC) {
            return Objects.requireNonNull(firstToxic.get(patients)) + responses;
        }
        int look = 0;
        while (schedule.patientsAt(look) < patients) {
            look++;
        }
        return reaching(look, responses) + Math.max(0, AT_A_LOOK.indexOf(status));
    }

    /** The binomial chance of each cell's counts. How many orderings of them lead there is the same at every rate. */
    @Override
    public double[] probabilities(Cohort cohort) {
        Map<Integer, double[]> binomials = new HashMap<>();
        return IntStream.range(0, count())
                .mapToDouble(cell -> status(cell) == Status.OPEN
                        ? 0
                        : binomials.computeIfAbsent(patients(cell), cohort::responses)[responses(cell)])
                .toArray();
    }
}
