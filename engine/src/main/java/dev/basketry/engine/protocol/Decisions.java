package dev.basketry.engine.protocol;

import dev.basketry.core.Cancellation;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Status;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.proof.Axis;
import dev.basketry.engine.proof.VerdictTable;
import dev.basketry.engine.result.DecisionTable;
import dev.basketry.engine.result.DecisionTable.Reversal;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.trial.Verdicts;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers, for each count of a complete basket, whether it can succeed, can fail, and can be undone by more responses. */
final class Decisions {

    private static final int FEWEST_SAMPLES = 20;
    private static final int MOST_SAMPLES = 1000;
    private static final int MOST_RUNGS = 100;

    /** Two outcomes, as cells, and the basket that the second one costs its success. */
    private record Example(int basket, Counts promising, Counts notPromising) {}

    private final Job job;
    private final Space space;
    private final Symmetry symmetry;
    private final double[] cutoffs;
    // Each by the class's leader, and then by cell.
    private final boolean[][] succeeds;
    private final boolean[][] fails;
    private final @Nullable Example[][] examples;

    private Decisions(Job job) {
        this.job = job;
        space = job.space();
        symmetry = space.symmetry();
        cutoffs = job.method().candidate().cutoffs().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        succeeds = new boolean[space.baskets()][];
        fails = new boolean[space.baskets()][];
        examples = new Example[space.baskets()][];
        for (int leader : symmetry.leaders()) {
            succeeds[leader] = new boolean[space.cells(leader).count()];
            fails[leader] = new boolean[succeeds[leader].length];
            examples[leader] = new Example[succeeds[leader].length];
        }
    }

    /** From every outcome, each compared with those that have one more response. */
    static Decisions exhaustive(Job job, VerdictTable table) {
        Decisions decisions = new Decisions(job);
        if (!job.space().hasRule()) {
            decisions.climbLadders();
        }
        int[] levels = new int[job.space().baskets()];
        for (int index = 0; index < table.size(); index++) {
            Cancellation.check();
            if (table.pathShare(index) > 0) {
                table.levels(index, levels);
                decisions.inspect(table, index, levels);
            }
        }
        return decisions;
    }

    /** From the ladders, and from outcomes of the other baskets drawn at random true rates. */
    static Decisions sampled(Job job) {
        Decisions decisions = new Decisions(job);
        decisions.climbLadders();
        decisions.sample();
        return decisions;
    }

    private void inspect(VerdictTable table, int index, int[] levels) {
        int[] cells = table.cells(levels);
        long promising = table.promising(index);
        for (int slot = 0; slot < cells.length; slot++) {
            note(slot, cells[slot], (promising >>> slot & 1) != 0);
        }
        for (Axis axis : table.axes) {
            for (int k = 0; k < axis.members.length && promising != 0; k++) {
                int slot = axis.members[k];
                // Raising the last of equal levels keeps the order, so each slot still means the same basket.
                boolean last = k + 1 == axis.members.length || levels[axis.members[k + 1]] > levels[slot];
                if (last && levels[slot] + 1 < axis.cells.length && isComplete(slot, cells[slot])) {
                    levels[slot]++;
                    int better = table.index(levels);
                    for (long lost = table.pathShare(better) > 0 ? promising & ~table.promising(better) : 0;
                            lost != 0;
                            lost &= lost - 1) {
                        noteReversal(Long.numberOfTrailingZeros(lost), cells, () -> table.cells(levels));
                    }
                    levels[slot]--;
                }
            }
        }
    }

    /** Raises all the other baskets together, from their worst to their best. Examples found so are the easiest to read. */
    private void climbLadders() {
        int rungs = rungs();
        for (int basket : symmetry.leaders()) {
            for (int own : completeCells(basket)) {
                int[] below = null;
                for (int rung = 0; rung <= rungs; rung++) {
                    int[] cells = atCommonRate((double) rung / rungs);
                    cells[basket] = own;
                    boolean promising = observe(basket, cells);
                    // A sampler's noise would pass for a reversal.
                    if (below != null && !promising && !job.method().claims().sampled()) {
                        noteReversal(basket, below, () -> cells);
                    }
                    below = promising ? cells : null;
                }
            }
        }
    }

    private int[] atCommonRate(double rate) {
        return IntStream.range(0, space.baskets())
                .map(i -> space.cells(i).nearest(rate))
                .toArray();
    }

    private void sample() {
        RandomGenerator random =
                new SplittableRandom(job.method().study().engine().seed());
        for (int sample = samples(); sample > 0; sample--) {
            double centre = random.nextDouble();
            double spread = random.nextDouble();
            int[] others = IntStream.range(0, space.baskets())
                    .map(i -> space.cells(i).nearest(centre + spread * random.nextDouble(-1, 1)))
                    .toArray();
            for (int basket : symmetry.leaders()) {
                int[] cells = others.clone();
                for (int own : completeCells(basket)) {
                    cells[basket] = own;
                    if (!succeeds[basket][own] || !fails[basket][own]) {
                        observe(basket, cells);
                    }
                }
            }
        }
    }

    private int samples() {
        return Budget.PROBING.count(secondsPerSample(), FEWEST_SAMPLES, MOST_SAMPLES);
    }

    private double secondsPerSample() {
        return IntStream.of(symmetry.leaders())
                        .map(leader -> completeCells(leader).length)
                        .sum()
                * job.method().secondsPerFit();
    }

    /** Roughly how long {@link #sampled} takes. */
    static double seconds(Job job) {
        Decisions decisions = new Decisions(job);
        return decisions.secondsPerSample() * (decisions.samples() + decisions.rungs());
    }

    private int rungs() {
        return Math.max(
                1,
                Math.min(
                        Math.min(MOST_RUNGS, samples()),
                        Collections.max(job.method().study().plan().sizes())));
    }

    private boolean observe(int basket, int[] cells) {
        boolean promising = Verdicts.isPromising(job.fitter().scoresByBasket(cells)[basket], cutoffs[basket]);
        note(basket, cells[basket], promising);
        return promising;
    }

    private void note(int basket, int cell, boolean promising) {
        (promising ? succeeds : fails)[symmetry.leader(basket)][cell] = true;
    }

    private void noteReversal(int basket, int[] cells, Supplier<int[]> better) {
        @Nullable Example[] own = examples[symmetry.leader(basket)];
        if (own[cells[basket]] == null) {
            boolean lend = job.method().study().stoppedBasketsLend();
            own[cells[basket]] = new Example(basket, space.counts(cells, lend), space.counts(better.get(), lend));
        }
    }

    private boolean isComplete(int basket, int cell) {
        return space.cells(basket).status(cell) == Status.COMPLETE;
    }

    private int[] completeCells(int basket) {
        return IntStream.range(0, space.cells(basket).count())
                .filter(cell -> isComplete(basket, cell))
                .toArray();
    }

    DecisionTable table(int basket) {
        int leader = symmetry.leader(basket);
        List<Reversal> reversals = IntStream.of(completeCells(basket))
                .mapToObj(cell -> examples[leader][cell])
                .filter(Objects::nonNull)
                .map(example -> new Reversal(
                        swapped(example.promising(), basket, example.basket()),
                        swapped(example.notPromising(), basket, example.basket())))
                .toList();
        return new DecisionTable(
                counts(leader, false, true), counts(leader, true, true), counts(leader, true, false), reversals);
    }

    private List<Integer> counts(int leader, boolean canSucceed, boolean canFail) {
        return IntStream.of(completeCells(leader))
                .filter(cell -> succeeds[leader][cell] == canSucceed && fails[leader][cell] == canFail)
                .mapToObj(space.cells(leader)::responses)
                .toList();
    }

    private static Counts swapped(Counts data, int one, int other) {
        return data.with(one, data.patients(other), data.responses(other))
                .with(other, data.patients(one), data.responses(one));
    }
}
