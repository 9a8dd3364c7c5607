package dev.basketry.engine.outcome;

import dev.basketry.engine.trial.Truth;
import java.util.List;
import java.util.stream.IntStream;

/** Every outcome that is not negligible, with its probability. A data set comes once, whatever the scenario. */
public abstract sealed class ExactOutcomes implements Outcomes permits BoundaryOutcomes, RuleOutcomes {
    private static final int MOST_DATA_SETS_PER_BLOCK = 256;
    private static final double MOST_OUTCOMES_PER_BLOCK = 100_000;
    private static final double MOST_OUTCOMES_PER_DATA_SET = 1e6;
    private static final long MOST_TABULATED_CELLS = 2_000_000;
    private static final double MOST_BLOCKS = 1e6;
    private static final double LONG_BLOCKS = 1e4;
    private static final double SECONDS_PER_OUTCOME = 40e-9;
    private static final double SECONDS_PER_CANDIDATE = 15e-9;

    final Space space;
    final List<Pruning> prunings;
    final int dataSetsPerBlock;
    final double outcomes;
    final double candidates;
    private final List<Truth> scenarios;
    private final List<Assignments> assignments;
    private final double widest;
    private final int listedPerBlock;

    ExactOutcomes(Space space, List<Truth> scenarios) {
        this.space = space;
        this.scenarios = scenarios;
        prunings = scenarios.stream().map(truth -> new Pruning(space, truth)).toList();
        assignments = IntStream.range(0, scenarios.size())
                .mapToObj(s -> new Assignments(space, s, scenarios.get(s), prunings.get(s)))
                .toList();
        outcomes = prunings.stream().mapToDouble(Pruning::outcomes).sum();
        candidates = Math.min(
                space.dataSets(),
                prunings.stream().mapToDouble(Pruning::candidates).sum());
        widest = Math.min(
                outcomes,
                assignments.stream().mapToDouble(Assignments::mostOutcomes).sum());
        listedPerBlock = (int) Math.max(1, Math.min(MOST_DATA_SETS_PER_BLOCK, MOST_OUTCOMES_PER_BLOCK / widest));
        // Too many blocks to list can still be folded, and then a block may be of any length.
        double walked = Math.min(candidates, outcomes);
        dataSetsPerBlock = space.hasRule() || walked / listedPerBlock <= MOST_BLOCKS
                ? listedPerBlock
                : (int) Math.ceil(walked / LONG_BLOCKS);
    }

    /** Whether the tables for counting the outcomes are small. Where they are not, the outcomes are far too many. */
    public static boolean canCount(Space space, List<Truth> scenarios) {
        return IntStream.range(0, space.baskets())
                                .mapToLong(i -> space.cells(i).count())
                                .sum()
                        * scenarios.size()
                <= MOST_TABULATED_CELLS;
    }

    /** Counts the outcomes, which is quick however many there are. None is listed until a block is asked for. */
    public static ExactOutcomes of(Space space, List<Truth> scenarios) {
        return space.hasRule() ? new RuleOutcomes(space, scenarios) : new BoundaryOutcomes(space, scenarios);
    }

    /** Whether the outcomes can be listed in bounded memory; {@code insist} allows a tight fit. */
    public boolean fitsInMemory(boolean insist) {
        return widest <= MOST_OUTCOMES_PER_DATA_SET && dataSets() / listedPerBlock <= MOST_BLOCKS;
    }

    /** About how much memory its tables take, without any block. */
    @Override
    public long bytes() {
        double starts = Math.min(MOST_BLOCKS, dataSets() / dataSetsPerBlock) * (24 + Integer.BYTES * space.baskets());
        return (long) starts + scenarios.size() * (space.bytes() * space.baskets() + 1024);
    }

    final Assignments[] assignments() {
        return assignments.stream().map(Assignments::copy).toArray(Assignments[]::new);
    }

    @Override
    public final List<Truth> scenarios() {
        return scenarios;
    }

    @Override
    public final int trials() {
        return 0;
    }

    @Override
    public double dataSets() {
        return Math.min(candidates, outcomes);
    }

    @Override
    public final double seconds() {
        return SECONDS_PER_OUTCOME * outcomes + SECONDS_PER_CANDIDATE * candidates * scenarios.size();
    }
}
