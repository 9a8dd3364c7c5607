package dev.basketry.engine.outcome;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Status;
import org.jspecify.annotations.Nullable;

/** Shows a rule one state of the trial, and applies its decisions. */
final class TrialAtLook implements Interim {
    private final Space space;
    private final InterimFits method;
    private final int look;
    private final int[] cells;
    private final Counts data;
    private double @Nullable [] probabilities;

    private TrialAtLook(Space space, InterimFits method, int look, int[] cells) {
        this.space = space;
        this.method = method;
        this.look = look;
        this.cells = cells;
        this.data = space.counts(cells, true);
    }

    /** Replaces the cell of each open basket by its cell after the decision. Returns whether any is still open. */
    static boolean decide(Space space, InterimFits method, int look, int[] cells) {
        TrialAtLook trial = new TrialAtLook(space, method, look, cells.clone());
        boolean open = false;
        for (int i = 0; i < cells.length; i++) {
            if (trial.status(i) == Status.OPEN) {
                Decision decision = space.plan().decide(trial, i);
                cells[i] = space.paths(i).after(cells[i], decision);
                open |= decision == Decision.CONTINUE;
            }
        }
        return open;
    }

    @Override
    public int look() {
        return look;
    }

    @Override
    public Counts data() {
        return data;
    }

    @Override
    public Status status(int basket) {
        return space.cells(basket).status(cells[basket]);
    }

    @Override
    public double probability(int basket) {
        if (status(basket).isStopped()) {
            throw new IllegalArgumentException("A stopped basket is not fitted again");
        }
        if (probabilities == null) {
            probabilities = method.probabilitiesByBasket(cells);
        }
        return probabilities[basket];
    }
}
