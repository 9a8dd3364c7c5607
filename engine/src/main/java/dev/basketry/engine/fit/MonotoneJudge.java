package dev.basketry.engine.fit;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.design.Status;
import dev.basketry.core.kernel.Monotone;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.outcome.Symmetry;
import dev.basketry.engine.result.FitFailedException;
import dev.basketry.engine.trial.Verdicts;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Verdicts for a {@link Monotone} model. A line is the data sets that differ only in the responses of one complete
 * basket, which passes from some count on. Two fits find that count, and settle the basket on the whole line. Only a fit
 * that is clear of the cutoff is built on, so each verdict is the one that its own fit would give, in any order of work.
 */
final class MonotoneJudge {
    private static final int MOST_LINES = 1 << 22;
    private static final int MOST_PROBES = 6;
    private static final int FEWEST_CELLS = 8;

    private final Space space;
    private final Fitter fitter;
    private final double[] cutoffs;
    private final boolean keep;
    private final int[] firstComplete; // by slot; complete cells come last, by rising responses
    private final int[][] others; // by slot: the other slots, class by class
    private final int[] counts;
    private final int[] firstLine;
    private final int[] guess; // by slot: the first passing cell of the latest line; only a hint

    // By line: how many cells are known to fail, from the bottom, and to pass, from the top. A race only loses some.
    private final short[] failing;
    private final short[] passing;

    MonotoneJudge(Space space, Fitter fitter, double[] cutoffs, boolean keep) {
        this.space = space;
        this.fitter = fitter;
        this.cutoffs = cutoffs;
        this.keep = keep;
        Symmetry symmetry = space.symmetry();
        int[] byClass = IntStream.of(symmetry.leaders())
                .flatMap(leader -> IntStream.of(symmetry.members(leader)))
                .toArray();
        counts = new int[space.baskets()];
        Arrays.setAll(counts, slot -> space.cells(slot).count());
        firstComplete = new int[counts.length];
        others = new int[counts.length][];
        firstLine = new int[counts.length];
        int lines = 0;
        for (int slot = 0; slot < counts.length; slot++) {
            int own = slot;
            while (firstComplete[slot] < counts[slot]
                    && space.cells(slot).status(firstComplete[slot]).isStopped()) {
                firstComplete[slot]++;
            }
            others[slot] = IntStream.of(byClass).filter(other -> other != own).toArray();
            firstLine[slot] = symmetry.leader(slot) < slot ? firstLine[symmetry.leader(slot)] : lines;
            lines += symmetry.leader(slot) < slot ? 0 : (int) lines(space, slot);
        }
        guess = firstComplete.clone();
        failing = new short[lines];
        passing = new short[lines];
    }

    /** Whether the lines fit in memory, and are long enough to spare any fits. */
    static boolean serves(Space space) {
        IntSummaryStatistics cells = IntStream.range(0, space.baskets())
                .map(slot -> space.cells(slot).count())
                .summaryStatistics();
        return !space.hasRule()
                && cells.getAverage() >= FEWEST_CELLS
                && cells.getMax() <= Short.MAX_VALUE
                && IntStream.of(space.symmetry().leaders())
                                .mapToDouble(leader -> lines(space, leader))
                                .sum()
                        <= MOST_LINES;
    }

    private static double lines(Space space, int slot) {
        return IntStream.range(0, space.baskets())
                .mapToDouble(other -> other == slot ? 1 : space.cells(other).count())
                .reduce(1, (a, b) -> a * b);
    }

    private int line(int[] cells, int slot) {
        int line = 0;
        for (int other : others[slot]) {
            line = line * counts[other] + cells[other];
        }
        return firstLine[slot] + line;
    }

    Judge judge() {
        return new Prober();
    }

    private final class Prober implements Judge {
        private final double[] values = new double[fitter.width()];
        private final int[] probe = new int[counts.length];
        private final int[] basketAt = new int[counts.length];

        @Override
        public long promising(int[] cells) {
            long promising = 0;
            for (int slot = 0; slot < cells.length; slot++) {
                if (cells[slot] < firstComplete[slot]) {
                    promising |= space.cells(slot).status(cells[slot]) == Status.EFFECTIVE ? 1L << slot : 0;
                    continue;
                }
                int line = line(cells, slot);
                int side = side(line, slot, cells[slot]);
                side = side != 0 ? side : settle(cells, slot, line);
                if (side == 0) {
                    fitter.fit(cells, values, keep);
                    return Verdicts.promising(values, cutoffs);
                }
                promising |= side > 0 ? 1L << slot : 0;
            }
            return promising;
        }

        /** Probes where the threshold is likeliest, until this data set's side of it is known. */
        private int settle(int[] cells, int slot, int line) {
            for (int probes = 0; probes < MOST_PROBES; probes++) {
                int lowest = Math.max(firstComplete[slot], failing[line]);
                int highest = counts[slot] - passing[line] - 1;
                int likeliest = cells[slot] < guess[slot] ? guess[slot] - 1 : guess[slot];
                int cell = Math.max(lowest, Math.min(highest, likeliest));
                int probed = lowest <= highest && learn(cells, slot, cell) ? side(line, slot, cell) : 0;
                if (probed != 0) {
                    guess[slot] = probed > 0 ? Math.min(guess[slot], cell) : Math.max(guess[slot], cell + 1);
                }
                int side = side(line, slot, cells[slot]);
                if (side != 0 || probed == 0) {
                    return side;
                }
            }
            return 0;
        }

        /** Fits the data set with another cell in one slot, and notes what that shows on every line through it. */
        private boolean learn(int[] cells, int changed, int cell) {
            System.arraycopy(cells, 0, probe, 0, cells.length);
            probe[changed] = cell;
            space.symmetry().canonicalize(probe, basketAt);
            try {
                fitter.fitAgainst(cutoffs, probe, values, keep);
            } catch (FitFailedException | InvalidInputException e) {
                return false; // the run reports this itself, if it needs such data
            }
            for (int slot = 0; slot < probe.length; slot++) {
                if (probe[slot] >= firstComplete[slot]) {
                    int line = line(probe, slot);
                    if (values[slot] > cutoffs[slot] + Monotone.SLACK) {
                        passing[line] = (short) Math.max(passing[line], counts[slot] - probe[slot]);
                    } else if (values[slot] < cutoffs[slot] - Monotone.SLACK) {
                        failing[line] = (short) Math.max(failing[line], probe[slot] + 1);
                    }
                }
            }
            return true;
        }
    }

    /** 1 if the cell is known to pass, -1 if to fail, and else 0. */
    private int side(int line, int slot, int cell) {
        return cell < failing[line] ? -1 : cell >= counts[slot] - passing[line] ? 1 : 0;
    }
}
