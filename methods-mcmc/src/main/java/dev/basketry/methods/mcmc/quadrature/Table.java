package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Member;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * One member's likelihood at each node of a grid, with theta integrated out, as a share of the highest likelihood that any
 * theta has. Each panel has a scale of its own, so nothing underflows, and is filled in when a fit first needs it.
 */
final class Table {
    /** A panel's values: the scaled likelihood at its nodes, followed by q at each. */
    static final int BLOCK = 2 * Legendre.NODES;

    /** A smaller scale counts as 0 in a product. */
    static final double SMALLEST_SCALE = 1e-60;

    record Key(Grid grid, Member member) implements Memo.Key<Table> {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && grid == that.grid && member.equals(that.member);
        }

        @Override
        public int hashCode() {
            return grid.hashCode() + member.hashCode();
        }

        @Override
        public Table compute() {
            return new Table(grid, member);
        }

        @Override
        public long bytes(Table table) {
            return 240L * grid.panels();
        }
    }

    private final Grid grid;
    private final Member member;
    private final double logHighest;
    private final double[] logScale;
    private final double[] scale;
    private final double[] blocks;
    private final AtomicIntegerArray filled;

    private Table(Grid grid, Member member) {
        this.grid = grid;
        this.member = member;
        logHighest = member.highestLogLikelihood();
        logScale = new double[grid.panels()];
        scale = new double[grid.panels()];
        blocks = new double[BLOCK * grid.panels()];
        filled = new AtomicIntegerArray(grid.panels());
        double atEnd = 0;
        for (int p = 0; p < logScale.length; p++) {
            Grid.Panel panel = grid.panel(p);
            double atStart = p > 0 && grid.panel(p - 1).row() == panel.row() ? atEnd : logLikelihood(panel, 0);
            atEnd = logLikelihood(panel, 1);
            logScale[p] = Math.max(Math.max(atStart, atEnd), logLikelihood(panel, 0.5));
            scale[p] = logScale[p] < Math.log(SMALLEST_SCALE) ? 0 : Math.exp(logScale[p]);
        }
    }

    Member member() {
        return member;
    }

    /** Adds the log of each panel's scale, which is close to the highest likelihood in the panel. */
    void addLogScales(double[] sums) {
        for (int p = 0; p < sums.length; p++) {
            sums[p] += logScale[p];
        }
    }

    /** The same, without logs. */
    void multiplyByScales(double[] products) {
        for (int p = 0; p < products.length; p++) {
            products[p] *= scale[p];
        }
    }

    double scale(int panel) {
        return scale[panel];
    }

    /** All panels' values, of which those that were asked for by {@link #need} can be read. Not to be changed. */
    double[] blocks() {
        return blocks;
    }

    void need(int panel) {
        if (filled.get(panel) == 0) {
            fill(panel);
        }
    }

    /** Threads may fill a panel twice, with the same values. */
    private void fill(int p) {
        Grid.Panel panel = grid.panel(p);
        Conditional[] nodes = Column.conditionals(member, panel);
        for (int k = 0; k < Legendre.NODES; k++) {
            blocks[BLOCK * p + k] = Math.exp(nodes[k].logEvidence() - logHighest - logScale[p]);
        }
        double[] q =
                Column.tails(member, panel, new Question(member.basketPrior().nullRate()), () -> nodes);
        System.arraycopy(q, 0, blocks, BLOCK * p + Legendre.NODES, Legendre.NODES);
        filled.set(p, 1);
    }

    private double logLikelihood(Grid.Panel panel, double fraction) {
        return new Conditional(member, panel.mu(fraction), panel.sigma() * member.looseness()).logEvidence()
                - logHighest;
    }
}
