package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Member;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * A coarse grid with its nodes in one list. They are sorted into patches of several sizes, each of which one mean node can
 * stand for.
 */
final class FlatGrid {

    private static final int LEVELS = 4;
    private static final double FINEST_WIDTH = 0.35; // in widths of one member's likelihood
    private static final double FINEST_GROWTH = 0.2; // in the log of that width

    record Key(Grid.Key grid) implements Memo.Key<FlatGrid> {

        @Override
        public FlatGrid compute() {
            return new FlatGrid(grid.compute());
        }

        @Override
        public long bytes(FlatGrid flat) {
            return 2 * grid.bytes(flat.grid);
        }
    }

    /** At each node: a member's likelihood times the population's weight, and its q. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Values(double[] likelihood, double[] q) {}

    private record ValuesKey(FlatGrid flat, Member member) implements Memo.Key<Values> {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ValuesKey that && flat.equals(that.flat) && member.equals(that.member);
        }

        @Override
        public int hashCode() {
            return flat.hashCode() + member.hashCode();
        }

        @Override
        public Values compute() {
            return flat.tabulate(member);
        }

        @Override
        public long bytes(Values values) {
            return 2L * Double.BYTES * values.q().length;
        }
    }

    final Grid grid;
    final double[] prior;
    private final int[][] patch = new int[LEVELS][]; // by level, the widest first, and node
    private final int patches;

    private FlatGrid(Grid grid) {
        this.grid = grid;
        double[] masses = grid.masses();
        prior = new double[grid.panels() * Legendre.NODES];
        Arrays.setAll(prior, node -> masses[node / Legendre.NODES] * grid.shares()[node]);
        Resolution resolution = grid.key().resolution();
        double narrowest = 2 / Math.sqrt(resolution.patients());
        Map<List<Long>, Integer> numbers = new HashMap<>();
        for (int level = 0; level < LEVELS; level++) {
            patch[level] = new int[prior.length];
            long scale = 1L << (LEVELS - 1 - level);
            for (int node = 0; node < prior.length; node++) {
                Grid.Panel panel = grid.panel(node / Legendre.NODES);
                // A likelihood is this wide in mu, and wider still at extreme rates.
                long band =
                        (long) (Math.log(Math.hypot(panel.sigma(), narrowest) / narrowest) / (scale * FINEST_GROWTH));
                double width = scale * FINEST_WIDTH * narrowest * Math.exp(band * scale * FINEST_GROWTH);
                double position =
                        3 * FastMath.asinh((panel.mu(Legendre.point(node % Legendre.NODES)) - resolution.middle()) / 3);
                patch[level][node] = numbers.computeIfAbsent(
                        List.of(scale, band, (long) Math.floor(position / width)), key -> numbers.size());
            }
        }
        patches = numbers.size();
    }

    /**
     * The patch of each of some nodes, numbered from 0, when they have these shares of a whole. A mean node errs by its share times the
     * square of its width, so a patch gives way to narrower ones until that is within a tolerance.
     */
    int[] patches(int[] nodes, double[] shares, double tolerance) {
        double[] sums = new double[patches];
        for (int[] ofLevel : patch) {
            for (int node = 0; node < shares.length; node++) {
                sums[ofLevel[nodes[node]]] += shares[node];
            }
        }
        int[] numbers = new int[patches];
        int[] chosen = new int[shares.length];
        for (int node = 0, count = 0; node < chosen.length; node++) {
            int level = 0;
            while (level + 1 < LEVELS && sums[patch[level][nodes[node]]] > tolerance * (1 << (2 * level))) {
                level++;
            }
            int own = patch[level][nodes[node]];
            numbers[own] = numbers[own] == 0 ? ++count : numbers[own];
            chosen[node] = numbers[own] - 1;
        }
        return chosen;
    }

    Values values(Member member, Memo memo) {
        return memo.get(new ValuesKey(this, member));
    }

    private Values tabulate(Member member) {
        Table table = new Table.Key(grid, member).compute();
        Values values = new Values(new double[prior.length], new double[prior.length]);
        for (int panel = 0; panel < grid.panels(); panel++) {
            if (table.scale(panel) > ProductFit.SMALLEST) {
                table.need(panel);
                for (int k = 0; k < Legendre.NODES; k++) {
                    double likelihood = grid.key().population().weight()
                            * table.scale(panel)
                            * table.blocks()[panel * Table.BLOCK + k];
                    values.likelihood()[panel * Legendre.NODES + k] = likelihood > ProductFit.SMALLEST ? likelihood : 0;
                    values.q()[panel * Legendre.NODES + k] = table.blocks()[panel * Table.BLOCK + Legendre.NODES + k];
                }
            }
        }
        return values;
    }
}
