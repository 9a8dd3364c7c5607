package dev.basketry.engine.fit;

import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Verdicts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each basket's verdict at every count of its own, beside given counts of the others, for a pairwise power prior under
 * boundaries. Only a few counts are in doubt, so they can be summed over, and need not be drawn. Threads may share it.
 */
public final class OwnVerdicts {

    private final PairKernel kernel;
    private final PowerJudge judge;
    private final double[] cutoffs;
    private final BitSet[] sure; // by slot: the cells that pass, whatever the others show
    private final int[][] inDoubt;
    private final Borrower[][] borrowers; // of those in doubt

    public OwnVerdicts(StudyMethod method, Space space, double[] cutoffs) {
        this.cutoffs = cutoffs;
        kernel = method.kernel(space).orElseThrow();
        judge = new PowerJudge(method, space, method.powerForm().orElseThrow(), kernel.table, kernel, cutoffs);
        sure = Stream.of(cells(method.study(), space, judge, PowerJudge.PASSES))
                .map(cells -> IntStream.of(cells).collect(BitSet::new, BitSet::set, BitSet::or))
                .toArray(BitSet[]::new);
        inDoubt = cells(method.study(), space, judge, PowerJudge.IN_DOUBT);
        borrowers = new Borrower[inDoubt.length][];
        Arrays.setAll(
                borrowers,
                slot -> IntStream.of(inDoubt[slot])
                        .mapToObj(cell -> kernel.borrower(slot, cell))
                        .toArray(Borrower[]::new));
    }

    private static int[][] cells(Study study, Space space, PowerJudge judge, byte side) {
        return IntStream.range(0, space.baskets())
                .mapToObj(slot -> {
                    Cells cells = space.cells(slot);
                    Hypothesis hypothesis = Hypothesis.of(study, slot);
                    return IntStream.range(0, cells.count())
                            .filter(cell -> !hypothesis.hasTooFew(cells.status(cell), cells.responses(cell))
                                    && judge.side(slot, cell) == side)
                            .toArray();
                })
                .toArray(int[][]::new);
    }

    public PairKernel kernel() {
        return kernel;
    }

    /** The array is shared, and must not be changed. */
    public int[] inDoubt(int slot) {
        return inDoubt[slot];
    }

    /** The chance of a cell that passes whatever the others show. */
    public double sure(int slot, double[] chances) {
        return sure[slot].stream().mapToDouble(cell -> chances[cell]).sum();
    }

    public boolean isSure(int slot, int cell) {
        return sure[slot].get(cell);
    }

    /** The verdict of a slot in a data set that has so many patients. */
    public boolean isPromising(int slot, int[] cells, int patients) {
        int k = Arrays.binarySearch(inDoubt[slot], cells[slot]);
        return k < 0 ? isSure(slot, cells[slot]) : passes(slot, k, cells, patients);
    }

    /** For the k-th cell in doubt, in place of the slot's own in a data set that has so many patients. */
    public boolean passes(int slot, int k, int[] cells, int patients) {
        return Verdicts.isPromising(borrowers[slot][k].score(cells, patients, judge.frontier(slot)), cutoffs[slot]);
    }

    /** The same, from the sums of the loans and of the lenders' patients. */
    public boolean passes(int slot, Borrower borrower, double responses, double failures, int lenders) {
        return Verdicts.isPromising(borrower.score(responses, failures, lenders, judge.frontier(slot)), cutoffs[slot]);
    }
}
