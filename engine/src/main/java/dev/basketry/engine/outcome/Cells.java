package dev.basketry.engine.outcome;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import java.util.Arrays;
import java.util.List;

/** The states (n, y, status) that one basket can be in, numbered from 0. An outcome is one cell for each basket. */
public abstract sealed class Cells permits EndingCells, PathCells {
    private final int[] patients;
    private final int[] responses;
    private final Status[] statuses;

    Cells(List<Ending> cells) {
        patients = cells.stream().mapToInt(Ending::patients).toArray();
        responses = cells.stream().mapToInt(Ending::responses).toArray();
        statuses = cells.stream().map(Ending::status).toArray(Status[]::new);
    }

    public final int count() {
        return patients.length;
    }

    public final int patients(int cell) {
        return patients[cell];
    }

    public final int responses(int cell) {
        return responses[cell];
    }

    public final Status status(int cell) {
        return statuses[cell];
    }

    /** The complete cell whose observed rate is nearest to this one; below them all, a stop for futility if there is one. */
    public final int nearest(double rate) {
        int last = count() - 1; // complete cells come last, by rising responses
        int cell = last - (int) Math.max(0, responses[last] - Math.round(Math.max(0, rate) * patients[last]));
        if (cell >= 0 && statuses[cell] == Status.COMPLETE) {
            return cell;
        }
        List<Status> all = Arrays.asList(statuses);
        return Math.max(0, all.contains(Status.FUTILE) ? all.indexOf(Status.FUTILE) : all.indexOf(Status.COMPLETE));
    }

    /** This basket's factor in the probability of an outcome, for each cell. */
    public abstract double[] probabilities(Cohort cohort);
}
