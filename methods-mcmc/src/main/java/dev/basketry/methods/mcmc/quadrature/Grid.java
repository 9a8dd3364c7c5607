package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.Population;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes for one population's mu and sigma, with their prior weights: a row of panels in mu for each sigma. */
final class Grid {
    /** The most panels times baskets, which bounds the time and memory of a fit. */
    private static final double MAX_WORK = 5e6;

    /** So much wider steps leave an error of about 1e-4. */
    private static final double COARSER = 2.3;

    /** The nodes of one row that lie between two values of mu. */
    record Panel(int row, double sigma, double from, double width) {
        double mu(double fraction) {
            return from + fraction * width;
        }
    }

    /** Names a grid of a population, which equal models share. Reach and fineness are those of its {@link SpreadRule}. A coarse one has wider steps in both mu and sigma. */
    @SuppressWarnings("ReferenceEquality") // it spares most comparisons
    record Key(Population population, Resolution resolution, int reach, int fineness, boolean coarse)
            implements Memo.Key<Grid> {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && (population == that.population || population.equals(that.population))
                    && resolution.baskets() == that.resolution.baskets()
                    && resolution.patients() == that.resolution.patients()
                    && resolution.lowestOffset() == that.resolution.lowestOffset()
                    && resolution.highestOffset() == that.resolution.highestOffset()
                    && reach == that.reach
                    && fineness == that.fineness
                    && coarse == that.coarse;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(
                            population.centre().mean() + population.spread().typical())
                    + 31 * (resolution.baskets() + 31 * (resolution.patients() + 31 * reach + fineness));
        }

        @Override
        public Grid compute() {
            return new Grid(this);
        }

        @Override
        public long bytes(Grid grid) {
            return 180L * grid.panels();
        }

        Key further() {
            return new Key(population, resolution, 2 * reach, fineness, coarse);
        }

        Key finer() {
            return new Key(population, resolution, reach, 2 * fineness, coarse);
        }
    }

    private final Key key;
    private final SpreadRule spread;
    private final Panel[] panels;
    private final double[] logMass;
    private final double[] mass;
    private final int[] rowOf;
    private final double[] shares;

    private Grid(Key key) {
        this.key = key;
        spread = SpreadRule.of(
                key.population(), key.resolution(), key.reach(), key.fineness() / (key.coarse() ? COARSER : 1));
        Normal centre = key.population().centre();
        List<Panel> all = new ArrayList<>();
        for (int row = 0; row < rows(); row++) {
            double sigma = spread.rows().get(row).sigma();
            double[] edges = new CentreRule(centre, key.resolution(), sigma).edges(key.coarse() ? COARSER : 1);
            for (int k = 1; k < edges.length; k++) {
                all.add(new Panel(row, sigma, edges[k - 1], edges[k] - edges[k - 1]));
            }
            if ((double) all.size() * key.resolution().baskets() > MAX_WORK) {
                throw Quadrature.refusal("these data and priors need too large a grid");
            }
        }
        panels = all.toArray(Panel[]::new);
        logMass = new double[panels.length];
        mass = new double[panels.length];
        rowOf = new int[panels.length];
        shares = new double[panels.length * Legendre.NODES];
        for (int p = 0; p < panels.length; p++) {
            weigh(p, centre);
        }
    }

    private void weigh(int p, Normal centre) {
        Panel panel = panels[p];
        double highest = centre.logDensity(Bounds.clamp(centre.mean(), panel.mu(0), panel.mu(1)));
        double total = 0;
        for (int k = 0; k < Legendre.NODES; k++) {
            shares[p * Legendre.NODES + k] =
                    Legendre.weight(k) * Math.exp(centre.logDensity(panel.mu(Legendre.point(k))) - highest);
            total += shares[p * Legendre.NODES + k];
        }
        for (int k = 0; k < Legendre.NODES; k++) {
            shares[p * Legendre.NODES + k] /= total;
        }
        logMass[p] = highest
                + Math.log(total * panel.width())
                + spread.rows().get(panel.row()).logWeight();
        mass[p] = logMass[p] < Math.log(Table.SMALLEST_SCALE) ? 0 : Math.exp(logMass[p]);
        rowOf[p] = panel.row();
    }

    Key key() {
        return key;
    }

    SpreadRule spread() {
        return spread;
    }

    int rows() {
        return spread.rows().size();
    }

    int panels() {
        return panels.length;
    }

    Panel panel(int panel) {
        return panels[panel];
    }

    /** A new array with the log of each panel's prior probability. */
    double[] logMasses() {
        return logMass.clone();
    }

    /** The same, without logs. */
    double[] masses() {
        return mass.clone();
    }

    int row(int panel) {
        return rowOf[panel];
    }

    /** How each panel's prior probability is shared among its nodes, panel after panel. Not to be changed. */
    double[] shares() {
        return shares;
    }
}
