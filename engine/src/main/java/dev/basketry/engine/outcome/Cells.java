package dev.basketry.engine.outcome;

import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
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

    /** This basket's factor in the probability of an outcome, for each cell. */
    public abstract double[] probabilities(double rate);
}
