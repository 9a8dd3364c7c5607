package dev.basketry.engine.fit;

import dev.basketry.core.Counts;
import dev.basketry.core.kernel.PowerForm;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A power prior with pairwise weights, as tables of what each cell lends to each other. Threads share it: they may work a
 * row out twice, with the same values.
 */
public final class PairKernel {

    static final int MOST_CELLS = 2048;

    final CellTable table;
    private final PowerForm form;
    private final CheckedModel model;
    private final Space space;
    private final Study study;
    private final AtomicReferenceArray<double @Nullable []> loans; // by the borrower's entry
    private final @Nullable Borrower[][] borrowers; // by slot and cell

    PairKernel(PowerForm form, CellTable table, Space space, Study study, CheckedModel model) {
        this.form = form;
        this.table = table;
        this.space = space;
        this.study = study;
        this.model = model;
        loans = new AtomicReferenceArray<>(table.size());
        borrowers = new Borrower[space.baskets()][];
        Arrays.setAll(borrowers, slot -> new Borrower[space.cells(slot).count()]);
    }

    /** Fills in the score of each slot. */
    void score(int[] cells, double[] scores) {
        int patients = patients(cells);
        for (int slot = 0; slot < cells.length; slot++) {
            int twin = space.symmetry().previous(slot);
            double fixed = table.fixedScore[table.first[slot] + cells[slot]];
            if (!Double.isNaN(fixed)) {
                scores[slot] = fixed;
            } else {
                scores[slot] = twin >= 0 && cells[twin] == cells[slot]
                        ? scores[twin]
                        : borrower(slot, cells[slot]).score(cells, patients, null);
            }
        }
    }

    /** All the patients that are in the fit. */
    public int patients(int[] cells) {
        return table.totalPatients(cells);
    }

    /** Those of one cell. */
    public int patients(int slot, int cell) {
        return table.patients[table.first[slot] + cell];
    }

    /** For a cell whose verdict rests on the fit. */
    public Borrower borrower(int slot, int cell) {
        Borrower known = borrowers[slot][cell];
        if (known == null) {
            int own = table.first[slot] + cell;
            double[] row = loans.get(own);
            if (row == null) {
                row = tabulate(slot, cell);
                loans.set(own, row);
            }
            known = new Borrower(
                    table,
                    slot,
                    form.priors().get(slot).after(table.responses[own], table.failures[own]),
                    study.baskets().get(slot).nullRate(),
                    form.limits().a(slot) * table.patients[own],
                    row);
            borrowers[slot][cell] = known;
        }
        return known;
    }

    /** Asks the model for each cell's loan, and last for those of the external cohorts together. That is under the guard that names the method and the data if it fails. */
    private double[] tabulate(int slot, int cell) {
        double[] row = new double[2 * table.size() + 2];
        int[] cells = new int[space.baskets()];
        int most = IntStream.range(0, cells.length)
                .map(j -> j == slot ? 1 : space.cells(j).count())
                .max()
                .orElseThrow();
        for (int k = 0; k < most; k++) {
            for (int j = 0; j < cells.length; j++) {
                cells[j] = j == slot ? cell : Math.min(k, space.cells(j).count() - 1);
            }
            Counts data = space.counts(cells, study.stoppedBasketsLend());
            double[] lent = model.read(data, fit -> form.loans().apply(data, slot));
            for (int at = 2 * cells.length; k == 0 && at < lent.length; at++) {
                row[2 * table.size() + at % 2] += lent[at];
            }
            for (int j = 0; j < cells.length; j++) {
                if (j != slot) {
                    System.arraycopy(lent, 2 * j, row, 2 * (table.first[j] + cells[j]), 2);
                }
            }
        }
        return row;
    }

    long bytes() {
        return 3L * Double.BYTES * table.size() * table.size();
    }
}
