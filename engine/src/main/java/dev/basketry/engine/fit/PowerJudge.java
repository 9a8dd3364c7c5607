package dev.basketry.engine.fit;

import dev.basketry.core.Beta;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Verdicts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts of a power prior, each by the cheapest test that is sure: the basket's own counts, whatever the others
 * show; the others' counts, whatever their weights; the posterior's shapes; and only then the tail. Threads may share it.
 */
final class PowerJudge implements Judge {
    private static final int STEPS_OF_A_RAY = 16;
    private static final int STEPS_OF_A_BAND = 128;
    private static final byte UNTRIED = 0;
    static final byte PASSES = 1;
    private static final byte FAILS = 2;
    static final byte IN_DOUBT = 3;

    private final PowerForm form;
    private final CellTable table;
    private final @Nullable PairKernel kernel;
    private final CheckedModel model;
    private final Space space;
    private final Study study;
    private final double[] cutoffs;
    private final Frontier[] frontiers;
    private final int plannedPatients;
    private final byte[][] byOwnCell; // by slot and cell; a race only works an entry out twice

    PowerJudge(
            StudyMethod method,
            Space space,
            PowerForm form,
            CellTable table,
            @Nullable PairKernel kernel,
            double[] cutoffs) {
        this.form = form;
        this.table = table;
        this.kernel = kernel;
        this.space = space;
        this.cutoffs = cutoffs;
        model = method.model();
        study = method.study();
        plannedPatients = study.plan().sizes().stream().mapToInt(size -> size).sum() + table.external;
        double largestShape = plannedPatients
                + form.priors().stream()
                        .mapToDouble(prior -> prior.b1() + prior.b2())
                        .sum();
        frontiers = new Frontier[cutoffs.length];
        byOwnCell = new byte[cutoffs.length][];
        for (int slot = 0; slot < cutoffs.length; slot++) {
            double rate = study.baskets().get(slot).nullRate();
            double cutoff = cutoffs[slot];
            frontiers[slot] = method.store()
                    .get(
                            List.of("frontier", rate, cutoff, largestShape),
                            () -> new Frontier(rate, cutoff, largestShape),
                            Frontier::bytes);
            byOwnCell[slot] = new byte[space.cells(slot).count()];
        }
    }

    @Override
    public long promising(int[] cells) {
        int patients = 0; // counted only if a verdict is in doubt
        long promising = 0;
        for (int slot = 0; slot < cells.length; slot++) {
            byte known = side(slot, cells[slot]);
            if (known != IN_DOUBT) {
                promising |= (long) (known & PASSES) << slot;
                continue;
            }
            int twin = space.symmetry().previous(slot);
            if (twin >= 0 && cells[twin] == cells[slot]) {
                promising |= (promising >>> twin & 1) << slot;
            } else {
                patients = patients == 0 ? table.totalPatients(cells) : patients;
                double score = kernel != null
                        ? kernel.borrower(slot, cells[slot]).score(cells, patients, frontiers[slot])
                        : scoreByRow(cells, slot, patients);
                promising |= Verdicts.isPromising(score, cutoffs[slot]) ? 1L << slot : 0;
            }
        }
        return promising;
    }

    Frontier frontier(int slot) {
        return frontiers[slot];
    }

    /** What a slot's own cell says of its verdict, whatever the others show. */
    byte side(int slot, int cell) {
        byte known = byOwnCell[slot][cell];
        if (known == UNTRIED) {
            known = byOwnCell(slot, table.first[slot] + cell);
            known = known == IN_DOUBT && kernel != null ? byLoans(kernel.borrower(slot, cell), frontiers[slot]) : known;
            byOwnCell[slot][cell] = known;
        }
        return known;
    }

    /** All the shapes that the loans can give lie in a band along the frontier. Each piece is tried at its worst corner. */
    private static byte byLoans(Borrower borrower, Frontier frontier) {
        Beta alone = borrower.alone();
        double step = borrower.most(0, 1) / STEPS_OF_A_BAND;
        double slope = frontier.slope(alone.b2(), alone.b2() + step * STEPS_OF_A_BAND);
        double lowest = alone.b1() - borrower.most(-1, slope);
        double highest = alone.b1() + borrower.most(1, -slope);
        boolean passes = true;
        boolean fails = true;
        for (int k = 0; k < STEPS_OF_A_BAND && (passes || fails); k++) {
            passes = passes
                    && frontier.passes(Math.max(alone.b1(), lowest + slope * k * step), alone.b2() + (k + 1) * step);
            fails = fails && frontier.fails(highest + slope * (k + 1) * step, alone.b2() + k * step);
        }
        return passes ? PASSES : fails ? FAILS : IN_DOUBT;
    }

    /** At worst, all that a basket may borrow comes at the lowest rate that delta admits; at best, at the highest. */
    private byte byOwnCell(int slot, int own) {
        if (!Double.isNaN(table.fixedScore[own])) {
            return Verdicts.isPromising(table.fixedScore[own], cutoffs[slot]) ? PASSES : FAILS;
        }
        if (form.sharesPriors()) {
            return IN_DOUBT;
        }
        int patients = table.patients[own];
        double step = Math.min(form.limits().a(slot) * patients, plannedPatients - patients) / STEPS_OF_A_RAY;
        double lowest =
                Math.max(0, table.responses[own] / patients - form.limits().delta());
        double highest =
                Math.min(1, table.responses[own] / patients + form.limits().delta());
        double b1 = form.priors().get(slot).b1() + table.responses[own];
        double b2 = form.priors().get(slot).b2() + table.failures[own];
        boolean passes = true;
        boolean fails = true;
        for (int k = 0; k < STEPS_OF_A_RAY && (passes || fails); k++) {
            passes = passes && frontiers[slot].passes(b1 + k * step * lowest, b2 + (k + 1) * step * (1 - lowest));
            fails = fails && frontiers[slot].fails(b1 + (k + 1) * step * highest, b2 + k * step * (1 - highest));
        }
        return passes ? PASSES : fails ? FAILS : IN_DOUBT;
    }

    /** For weights that are not tabulated, and so are worth avoiding. */
    private double scoreByRow(int[] cells, int slot, int totalPatients) {
        int own = table.first[slot] + cells[slot];
        if (!form.sharesPriors()) {
            double b1 = form.priors().get(slot).b1() + table.responses[own];
            double b2 = form.priors().get(slot).b2() + table.failures[own];
            boolean passes = frontiers[slot].passes(b1, b2);
            if ((passes || frontiers[slot].fails(b1, b2))
                    && holdsAtAnyWeights(cells, slot, totalPatients, b1, b2, passes)) {
                return passes ? Verdicts.ALWAYS : Verdicts.NEVER;
            }
        }
        return model.read(space.counts(cells, study.stoppedBasketsLend()), fit -> {
            Beta posterior = (Beta) fit.posterior(slot);
            if (frontiers[slot].passes(posterior.b1(), posterior.b2())) {
                return Verdicts.ALWAYS;
            }
            return frontiers[slot].fails(posterior.b1(), posterior.b2())
                    ? Verdicts.NEVER
                    : CheckedModel.proportion(
                            posterior.survival(study.baskets().get(slot).nullRate()));
        });
    }

    /**
     * Whether the basket's verdict on its own stands, whatever it borrows. Lenders taken at their cap, the most contrary
     * first, trace the rim of all the shapes that weights can give. Each edge is tried at the worst corner of its box.
     */
    private boolean holdsAtAnyWeights(
            int[] cells, int slot, int totalPatients, double ownB1, double ownB2, boolean passes) {
        int own = table.first[slot] + cells[slot];
        double cap = form.limits().cap(slot, table.patients[own], totalPatients - table.patients[own]);
        double b1 = ownB1;
        double b2 = ownB2;
        for (long left = lenders(cells, slot); left != 0; ) {
            int next = mostExtreme(cells, left, passes ? -1 : 1);
            left ^= 1L << next;
            double nextB1 = b1 + cap * table.responses[table.first[next] + cells[next]];
            double nextB2 = b2 + cap * table.failures[table.first[next] + cells[next]];
            if (passes ? !frontiers[slot].passes(b1, nextB2) : !frontiers[slot].fails(nextB1, b2)) {
                return false;
            }
            b1 = nextB1;
            b2 = nextB2;
        }
        return true;
    }

    /** A bit for each slot that this one can borrow from. */
    private long lenders(int[] cells, int slot) {
        int own = table.first[slot] + cells[slot];
        long lenders = 0;
        for (int j = 0; j < cells.length; j++) {
            int other = table.first[j] + cells[j];
            if (j != slot
                    && table.patients[other] > 0
                    && form.limits()
                            .withinDelta(table.patients[own], (int) table.responses[own], table.patients[other], (int)
                                    table.responses[other])) {
                lenders |= 1L << j;
            }
        }
        return lenders;
    }

    /** Of some slots, the one with the highest observed rate, or with a sign of -1 the lowest. */
    private int mostExtreme(int[] cells, long slots, int sign) {
        int best = Long.numberOfTrailingZeros(slots);
        for (long left = slots & (slots - 1); left != 0; left &= left - 1) {
            int j = Long.numberOfTrailingZeros(left);
            int one = table.first[j] + cells[j];
            int other = table.first[best] + cells[best];
            if (sign * (table.responses[one] * table.patients[other] - table.responses[other] * table.patients[one])
                    > 0) {
                best = j;
            }
        }
        return best;
    }
}
