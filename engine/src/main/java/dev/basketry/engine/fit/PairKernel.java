package dev.basketry.engine.fit;

import dev.basketry.core.Basket;
import dev.basketry.core.Beta;
import dev.basketry.core.Counts;
import dev.basketry.core.kernel.BorrowingLimits;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Verdicts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A power prior with pairwise weights, over flat arrays. It adds up a posterior's shapes in the order that the model
 * does, and so to the same bits. Threads share it: they may fill an entry twice, with the same value.
 */
final class PairKernel {
    private static final int MOST_CELLS = 512;

    private final PowerForm form;
    private final BorrowingLimits limits;
    private final CellTable table;
    private final CheckedModel model;
    private final Space space;
    private final boolean lend;
    private final double[] priorB1;
    private final double[] priorB2;
    private final double[] nullRates;
    private final double[] similarity; // by borrower's and lender's entry; NaN until needed, and 0 beyond delta

    PairKernel(PowerForm form, CellTable table, Space space, Study study, CheckedModel model) {
        this.form = form;
        this.table = table;
        this.space = space;
        this.model = model;
        limits = form.limits();
        lend = study.stoppedBasketsLend();
        priorB1 = form.priors().stream().mapToDouble(Beta::b1).toArray();
        priorB2 = form.priors().stream().mapToDouble(Beta::b2).toArray();
        nullRates = study.baskets().stream().mapToDouble(Basket::nullRate).toArray();
        similarity = new double[table.size() * table.size()];
        Arrays.fill(similarity, Double.NaN);
    }

    static boolean serves(PowerForm form, CellTable table) {
        return form.pairwise() && table.size() <= MOST_CELLS;
    }

    /** Fills in the score of each slot. */
    void score(int[] cells, double[] scores) {
        int patients = table.totalPatients(cells);
        for (int slot = 0; slot < cells.length; slot++) {
            int twin = space.symmetry().previous(slot);
            double fixed = table.fixedScore[table.first[slot] + cells[slot]];
            if (!Double.isNaN(fixed)) {
                scores[slot] = fixed;
            } else {
                scores[slot] = twin >= 0 && cells[twin] == cells[slot] ? scores[twin] : q(cells, slot, patients, null);
            }
        }
    }

    /** A slot's q; or, where a frontier settles its side of the cutoff, a score on that side. */
    double q(int[] cells, int slot, int totalPatients, @Nullable Frontier frontier) {
        int[] first = table.first;
        int own = first[slot] + cells[slot];
        int row = own * table.size();
        double cap = limits.cap(slot, table.patients[own], totalPatients - table.patients[own]);
        boolean sharesPriors = form.sharesPriors();
        double responses = 0;
        double failures = 0;
        for (int j = 0; j < cells.length; j++) {
            int lender = first[j] + cells[j];
            double weight = j == slot ? 1 : cap * similarity[row + lender];
            responses += weight * table.responses[lender];
            failures += weight * table.failures[lender];
            if (sharesPriors && j != slot) {
                responses += weight * priorB1[j];
                failures += weight * priorB2[j];
            }
        }
        if (Double.isNaN(responses)) {
            tabulate(cells, slot);
            return q(cells, slot, totalPatients, frontier);
        }
        double b1 = priorB1[slot] + responses;
        double b2 = priorB2[slot] + failures;
        if (frontier != null && frontier.passes(b1, b2)) {
            return Verdicts.ALWAYS;
        }
        if (frontier != null && frontier.fails(b1, b2)) {
            return Verdicts.NEVER;
        }
        return CheckedModel.proportion(new Beta(b1, b2).survival(nullRates[slot]));
    }

    /** Asks the model for one row, under the guard that names the method and the data if it fails. */
    private void tabulate(int[] cells, int slot) {
        Counts data = space.counts(cells, lend);
        double[] row = model.read(data, fit -> form.similarity().apply(data, slot));
        int start = (table.first[slot] + cells[slot]) * table.size();
        for (int j = 0; j < cells.length; j++) {
            if (j != slot) {
                boolean lends = data.patients(j) > 0
                        && limits.withinDelta(
                                data.patients(slot), data.responses(slot), data.patients(j), data.responses(j));
                similarity[start + table.first[j] + cells[j]] = lends ? row[j] : 0;
            }
        }
    }
}
