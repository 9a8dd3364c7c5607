package dev.basketry.engine.analysis;

import dev.basketry.core.Posterior;
import dev.basketry.engine.fit.CheckedModel;
import java.util.ArrayList;
import java.util.List;

/** The density of one posterior. Nothing is computed until it is asked for, and any thread may ask. */
public final class Density {
    private final Posterior posterior;

    private Density(Posterior posterior) {
        this.posterior = posterior;
    }

    /** The density of a posterior, which must be thread-safe. */
    public static Density of(Posterior posterior) {
        return new Density(posterior);
    }

    double above(double rate) {
        return CheckedModel.proportion(posterior.survival(rate));
    }

    /**
     * The mean density in each of some equal cells that span 0 to 1, from differences of the survival function. Cell k
     * has its middle at (k + 0.5) / cells. A point mass shows as one tall cell.
     */
    public List<Double> onGrid(int cells) {
        if (cells < 1) {
            throw new IllegalArgumentException("A grid needs at least 1 cell, not " + cells);
        }
        List<Double> heights = new ArrayList<>();
        double before = 1;
        for (int k = 1; k <= cells; k++) {
            double after =
                    k == cells ? 0 : Math.min(before, CheckedModel.proportion(posterior.survival((double) k / cells)));
            heights.add((before - after) * cells);
            before = after;
        }
        return List.copyOf(heights);
    }
}
