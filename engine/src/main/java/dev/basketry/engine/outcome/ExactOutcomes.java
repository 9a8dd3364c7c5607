package dev.basketry.engine.outcome;

import java.util.List;
import java.util.stream.IntStream;

/** Every outcome that is not negligible, with its probability. A data set comes once, whatever the scenario. */
public abstract sealed class ExactOutcomes implements Outcomes permits BoundaryOutcomes, RuleOutcomes {
    private static final int MOST_DATA_SETS_PER_BLOCK = 256;
    private static final double MOST_OUTCOMES_PER_BLOCK = 100_000;
    private static final double MOST_OUTCOMES_PER_DATA_SET = 1e6;
    private static final long MOST_TABULATED_CELLS = 2_000_000;
    private static final double MOST_BLOCKS = 1e6;
    private static final double SECONDS_PER_OUTCOME = 40e-9;
    private static final double SECONDS_PER_CANDIDATE = 15e-9;

    final Space space;
    final List<Pruning> prunings;
    final int dataSetsPerBlock;
    final double outcomes;
    final double candidates;
    private final List<Truth> truths;
    private final List<Dealer> dealers;
    private final double widest;

    ExactOutcomes(Space space, List<Truth> truths) {
        this.space = space;
        this.truths = truths;
        prunings = truths.stream().map(truth -> new Pruning(space, truth)).toList();
        dealers = IntStream.range(0, truths.size())
                .mapToObj(s -> new Dealer(space, s, truths.get(s), prunings.get(s)))
                .toList();
        outcomes = prunings.stream().mapToDouble(Pruning::outcomes).sum();
        candidates = Math.min(
                space.dataSets(),
                prunings.stream().mapToDouble(Pruning::candidates).sum());
        widest = Math.min(
                outcomes, dealers.stream().mapToDouble(Dealer::mostDeals).sum());
        dataSetsPerBlock = (int) Math.max(1, Math.min(MOST_DATA_SETS_PER_BLOCK, MOST_OUTCOMES_PER_BLOCK / widest));
    }

    /** Whether the tables for counting the outcomes are small. Where they are not, the outcomes are far too many. */
    public static boolean canCount(Space space, List<Truth> truths) {
        return IntStream.range(0, space.baskets())
                                .mapToLong(i -> space.cells(i).count())
                                .sum()
                        * truths.size()
                <= MOST_TABULATED_CELLS;
    }

    /** Counts the outcomes, which is quick however many there are. None is listed until a block is asked for. */
    public static ExactOutcomes of(Space space, List<Truth> truths) {
        return space.hasRule() ? new RuleOutcomes(space, truths) : new BoundaryOutcomes(space, truths);
    }

    /** Whether the outcomes can be listed in bounded memory; {@code insist} allows a tight fit. */
    public boolean fitsInMemory(boolean insist) {
        return widest <= MOST_OUTCOMES_PER_DATA_SET && dataSets() / dataSetsPerBlock <= MOST_BLOCKS;
    }

    final Dealer[] dealers() {
        return dealers.stream().map(Dealer::copy).toArray(Dealer[]::new);
    }

    @Override
    public final List<Truth> truths() {
        return truths;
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
        return SECONDS_PER_OUTCOME * outcomes + SECONDS_PER_CANDIDATE * candidates * truths.size();
    }
}
