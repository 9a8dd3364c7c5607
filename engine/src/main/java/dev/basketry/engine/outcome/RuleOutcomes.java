package dev.basketry.engine.outcome;

import dev.basketry.core.design.Status;
import dev.basketry.engine.trial.Truth;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Exact outcomes where a rule decides at the looks. They depend on the method, and are found on first use. */
final class RuleOutcomes extends ExactOutcomes {
    // On the states that the cells could make. A real rule reaches a small part of them.
    static final double COMFORTABLE_STATES = 8e6;
    static final double MOST_STATES = 2e8;

    RuleOutcomes(Space space, List<Truth> scenarios) {
        super(space, scenarios);
    }

    @Override
    public boolean fitsInMemory(boolean insist) {
        return super.fitsInMemory(insist)
                && space.isPackable()
                && states(Set.of(Status.OPEN, Status.FUTILE, Status.COMPLETE))
                        <= (insist ? MOST_STATES : COMFORTABLE_STATES);
    }

    /** The same counts seldom stop for futility beside some baskets and for efficacy beside others. */
    @Override
    public double dataSets() {
        return states(Set.of(Status.FUTILE, Status.COMPLETE));
    }

    private double states(Set<Status> statuses) {
        return space.symmetry()
                .dataSets(i -> (int) IntStream.range(0, space.cells(i).count())
                        .filter(cell -> statuses.contains(space.cells(i).status(cell)))
                        .count());
    }

    @Override
    public int blocks() {
        return (int) Math.ceil(dataSets() / dataSetsPerBlock);
    }

    @Override
    public Batch block(int index, InterimFits method) {
        PathTable paths = method.paths();
        int from = (int) ((long) paths.size() * index / blocks());
        int to = (int) (paths.size() * (index + 1L) / blocks());
        Batch batch = new Batch(space.baskets(), to - from);
        Assignments[] assignments = assignments();
        int[] cells = new int[space.baskets()];
        for (int k = from; k < to; k++) {
            paths.copyCells(k, cells);
            for (Assignments ofScenario : assignments) {
                ofScenario.assign(cells, paths.pathShare(k), batch);
            }
            batch.closeDataSet(cells);
        }
        return batch;
    }
}
