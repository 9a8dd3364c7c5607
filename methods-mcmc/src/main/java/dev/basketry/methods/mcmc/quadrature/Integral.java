package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import java.util.stream.Stream;

/** The posterior of one population's mu and sigma on a grid, given that these members and no others belong to it. */
final class Integral {
    /** The log of the share of the evidence below which a panel is skipped. */
    private static final double NEGLIGIBLE = -13.5;

    private static final double TOLERANCE = 1e-6;
    private static final double SHARPEST_PEAK = Math.exp(1.6);
    private static final int MAX_REFINEMENT = 256;

    private final Grid grid;
    private final Table[] tables;
    private final double[] logBounds;
    private final double logScale;
    private final double floor;
    private final double[] rowMass;
    private final double[] tails;
    private double total;

    /** Integrates on the tables' grid, or on a wider or finer one if the result shows that it must. */
    static Integral of(Grid grid, Table[] tables, Memo memo) {
        Integral integral = new Integral(grid, tables);
        boolean covered = integral.coversSigma();
        if (covered && integral.resolvesSigma()) {
            return integral;
        }
        Grid.Key next = covered ? grid.key().finer() : grid.key().further();
        if (next.reach() * next.fineness() > MAX_REFINEMENT) {
            throw Quadrature.refusal("the posterior of sigma lies too far out in its prior");
        }
        Grid better = memo.get(next);
        return of(
                better,
                Stream.of(tables)
                        .map(table -> memo.get(new Table.Key(better, table.member())))
                        .toArray(Table[]::new),
                memo);
    }

    private Integral(Grid grid, Table[] tables) {
        this.grid = grid;
        this.tables = tables;
        logBounds = grid.logMasses();
        for (Table table : tables) {
            table.addLogScales(logBounds);
        }
        int best = argMax(logBounds);
        logScale = logBounds[best];
        rowMass = new double[grid.rows()];
        tails = new double[tables.length];
        double[][] blocks = new double[tables.length][];
        addPanel(best, blocks);
        if (!(total > 1e-250)) {
            throw Quadrature.refusal("the data are too far from what the priors allow");
        }
        floor = logScale + Math.min(0, Math.log(total)) + NEGLIGIBLE;
        for (int p = 0; p < logBounds.length; p++) {
            if (logBounds[p] > floor && p != best) {
                addPanel(p, blocks);
            }
        }
    }

    private static int argMax(double[] values) {
        int best = 0;
        double highest = values[0];
        for (int k = 1; k < values.length; k++) {
            if (values[k] > highest) {
                highest = values[k];
                best = k;
            }
        }
        return best;
    }

    /** The hot loop of every exact study. It takes six nodes at a time, so that their weights stay in registers. */
    private void addPanel(int panel, double[][] blocks) {
        for (int j = 0; j < blocks.length; j++) {
            blocks[j] = tables[j].block(panel);
        }
        double[] prior = grid.shares(panel);
        double scale = Math.exp(logBounds[panel] - logScale);
        double mass = 0;
        for (int k = 0; k < Legendre.NODES; k += 6) {
            double w0 = prior[k];
            double w1 = prior[k + 1];
            double w2 = prior[k + 2];
            double w3 = prior[k + 3];
            double w4 = prior[k + 4];
            double w5 = prior[k + 5];
            for (double[] likelihood : blocks) {
                w0 *= likelihood[k];
                w1 *= likelihood[k + 1];
                w2 *= likelihood[k + 2];
                w3 *= likelihood[k + 3];
                w4 *= likelihood[k + 4];
                w5 *= likelihood[k + 5];
            }
            mass += (w0 + w1 + w2) + (w3 + w4 + w5);
            int at = Legendre.NODES + k;
            for (int j = 0; j < blocks.length; j++) {
                double[] q = blocks[j];
                tails[j] += scale
                        * ((w0 * q[at] + w1 * q[at + 1] + w2 * q[at + 2])
                                + (w3 * q[at + 3] + w4 * q[at + 4] + w5 * q[at + 5]));
            }
        }
        rowMass[grid.panel(panel).row()] += scale * mass;
        total += scale * mass;
    }

    private double[] weights(int panel, double scale) {
        double[] weights = grid.shares(panel).clone();
        for (Table table : tables) {
            double[] likelihood = table.block(panel);
            for (int k = 0; k < Legendre.NODES; k++) {
                weights[k] *= likelihood[k];
            }
        }
        for (int k = 0; k < Legendre.NODES; k++) {
            weights[k] *= scale;
        }
        return weights;
    }

    /** No likelihood exceeds 1, so what lies beyond the grid has at most its prior probability. */
    private boolean coversSigma() {
        SpreadRule spread = grid.spread();
        return spread.closed()
                || (rowMass[grid.rows() - 1] <= TOLERANCE * total
                        && spread.logBeyond() <= logEvidence() + Math.log(TOLERANCE));
    }

    /** The midpoint rule is exact to the tolerance while each peak is nearly a step wide, in standard deviations. */
    private boolean resolvesSigma() {
        for (int row = 1; row + 1 < rowMass.length; row++) {
            double mass = rowMass[row];
            boolean peak = mass > 100 * TOLERANCE * total && mass >= rowMass[row - 1] && mass >= rowMass[row + 1];
            if (peak && (mass / rowMass[row - 1]) * (mass / rowMass[row + 1]) > SHARPEST_PEAK) {
                return false;
            }
        }
        return true;
    }

    /** The log of the members' joint likelihood, averaged over the prior, on the scale of their tables. */
    double logEvidence() {
        return logScale + Math.log(total);
    }

    /** A member's probability above its null rate. */
    double q(int member) {
        return tails[member] / total;
    }

    /** The posterior probability of each node. */
    NodeWeights nodeWeights() {
        NodeWeights nodes = new NodeWeights(grid);
        for (int p = 0; p < logBounds.length; p++) {
            if (logBounds[p] > floor) {
                nodes.add(p, weights(p, Math.exp(logBounds[p] - logScale) / total), 1);
            }
        }
        return nodes;
    }
}
