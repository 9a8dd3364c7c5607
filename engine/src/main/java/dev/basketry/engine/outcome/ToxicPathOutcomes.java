package dev.basketry.engine.outcome;

import dev.basketry.core.design.Status;
import dev.basketry.engine.trial.Truth;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Exact outcomes where a rule decides at the looks and toxicity can stop a basket. Each scenario's paths are followed apart. */
public final class ToxicPathOutcomes implements Outcomes {
    private static final double DATA_SETS_PER_BLOCK = 4096;
    private static final double SECONDS_PER_STATE = 2e-6;

    private final Space space;
    private final List<Truth> scenarios;
    private final List<PathChances> steps;
    private final double[] ends; // by scenario, at most
    private final int blocksOfEach;

    public ToxicPathOutcomes(Space space, List<Truth> scenarios) {
        this.space = space;
        this.scenarios = scenarios;
        steps = scenarios.stream().map(truth -> new PathChances(space, truth)).toList();
        ends = steps.stream()
                .mapToDouble(own -> own.symmetry()
                        .dataSets(i -> (int) cells(i, status -> status != Status.OPEN && status != Status.EFFECTIVE)
                                .map(cell -> own.after(i, cell, space.looks()))
                                .distinct()
                                .count()))
                .toArray();
        blocksOfEach = (int) Math.min(1e4, Math.ceil(StatUtils.max(ends) / DATA_SETS_PER_BLOCK));
    }

    private IntStream cells(int basket, Predicate<Status> wanted) {
        return IntStream.range(0, space.cells(basket).count())
                .filter(cell -> wanted.test(space.cells(basket).status(cell)));
    }

    /** About the most states at a look or at the end. */
    private double states(int scenario) {
        PathChances own = steps.get(scenario);
        return Math.max(ends[scenario], own.symmetry().dataSets(i -> {
            int last = space.schedule(i)
                    .patientsAt(Math.max(0, space.schedule(i).looks().size() - 1));
            return (last + 1) * own.statesOfACell(i)
                    + (int) cells(i, status -> status == Status.FUTILE || status == Status.TOXIC)
                            .filter(cell -> space.cells(i).patients(cell) <= last)
                            .count();
        }));
    }

    /** Whether the paths can be followed in bounded memory; {@code insist} allows a tight fit. */
    public boolean fitsInMemory(boolean insist) {
        return IntStream.range(0, scenarios.size())
                .allMatch(s -> states(s) <= (insist ? RuleOutcomes.MOST_STATES : RuleOutcomes.COMFORTABLE_STATES)
                        && IntStream.range(0, space.baskets())
                                        .mapToDouble(
                                                i -> (double) space.cells(i).count()
                                                        * steps.get(s).statesOfACell(i))
                                        .reduce(1, (a, b) -> a * b)
                                < 0x1p62);
    }

    @Override
    public List<Truth> scenarios() {
        return scenarios;
    }

    @Override
    public int blocks() {
        return blocksOfEach * scenarios.size();
    }

    @Override
    public Batch block(int index, InterimFits method) {
        int scenario = index / blocksOfEach;
        PathTable paths = method.paths(scenarios.get(scenario));
        Symmetry folded = steps.get(scenario).symmetry();
        int from = (int) ((long) paths.size() * (index % blocksOfEach) / blocksOfEach);
        int to = (int) (paths.size() * (index % blocksOfEach + 1L) / blocksOfEach);
        Batch batch = new Batch(space.baskets(), to - from);
        int[] cells = new int[space.baskets()];
        int[] basketAt = new int[cells.length];
        for (int k = from; k < to; k++) {
            paths.copyCells(k, cells);
            double probability = paths.pathShare(k) * folded.orderings(cells);
            space.symmetry().canonicalize(cells, basketAt);
            batch.addOutcome(scenario, scenarios.get(scenario), probability, basketAt);
            batch.closeDataSet(cells);
        }
        return batch;
    }

    @Override
    public int trials() {
        return 0;
    }

    @Override
    public double dataSets() {
        return StatUtils.sum(ends);
    }

    @Override
    public long bytes() {
        return 0;
    }

    @Override
    public double seconds() {
        return SECONDS_PER_STATE
                * IntStream.range(0, scenarios.size()).mapToDouble(this::states).sum();
    }
}
