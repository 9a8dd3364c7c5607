package dev.basketry.engine.fit;

import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Verdicts;

/** The cells in which a basket has too few responses to be promising. Fits know nothing of it, and so serve any such number. */
final class TooFew {
    private final boolean[][] bySlot; // and by cell; empty where no cell has too few, as when a look stops all such

    TooFew(Study study, Space space) {
        boolean[][] all = new boolean[space.baskets()][];
        boolean any = false;
        for (int slot = 0; slot < all.length; slot++) {
            Cells cells = space.cells(slot);
            all[slot] = new boolean[cells.count()];
            for (int cell = 0; cell < cells.count(); cell++) {
                all[slot][cell] = Hypothesis.of(study, slot).hasTooFew(cells.status(cell), cells.responses(cell));
                any |= all[slot][cell];
            }
        }
        bySlot = any ? all : new boolean[0][];
    }

    void lower(int[] cells, double[] scores) {
        for (int slot = 0; slot < bySlot.length; slot++) {
            scores[slot] = bySlot[slot][cells[slot]] ? Verdicts.NEVER : scores[slot];
        }
    }

    Judge after(Judge judge) {
        if (bySlot.length == 0) {
            return judge;
        }
        return cells -> {
            long promising = judge.promising(cells);
            for (int slot = 0; slot < bySlot.length; slot++) {
                promising &= bySlot[slot][cells[slot]] ? ~(1L << slot) : -1L;
            }
            return promising;
        };
    }
}
