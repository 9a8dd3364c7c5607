package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Member;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Probabilities on the nodes of a grid, over which a member's answers are averaged. */
final class NodeWeights {
    private static final double NEGLIGIBLE = 1e-10;

    private final Grid grid;
    private final double[] @Nullable [] byPanel;
    private final double[] mass;

    NodeWeights(Grid grid) {
        this.grid = grid;
        byPanel = new double[grid.panels()][];
        mass = new double[grid.panels()];
    }

    Grid grid() {
        return grid;
    }

    void add(int panel, double[] weights, double factor) {
        if (byPanel[panel] == null) {
            byPanel[panel] = new double[Legendre.NODES];
        }
        for (int k = 0; k < Legendre.NODES; k++) {
            byPanel[panel][k] += factor * weights[k];
            mass[panel] += factor * weights[k];
        }
    }

    /** For a node numbered through all panels. */
    void add(int node, double weight) {
        double[] weights = new double[Legendre.NODES];
        weights[node % Legendre.NODES] = 1;
        add(node / Legendre.NODES, weights, weight);
    }

    /** Adds a multiple of other weights on the same grid. */
    void add(NodeWeights other, double factor) {
        for (int p = 0; p < byPanel.length; p++) {
            if (other.mass[p] > 0) {
                add(p, other.byPanel[p], factor);
            }
        }
    }

    /** The weighted sum of a member's answers. */
    double answer(Member member, Question question, Memo memo) {
        return average(memo.get(new Column.Key(grid, member, question, memo))::at);
    }

    /** The probability of each value of sigma. */
    double[] byRow() {
        double[] rows = new double[grid.rows()];
        for (int p = 0; p < mass.length; p++) {
            rows[grid.row(p)] += mass[p];
        }
        return rows;
    }

    /** The weighted sum of values that are given panel by panel. */
    double average(IntFunction<double[]> values) {
        double sum = 0;
        for (int p = 0; p < byPanel.length; p++) {
            if (mass[p] > NEGLIGIBLE) {
                double[] answers = values.apply(p);
                double inPanel = 0;
                for (int k = 0; k < Legendre.NODES; k++) {
                    inPanel += byPanel[p][k] * answers[k];
                }
                sum += inPanel;
            }
        }
        return sum;
    }
}
