package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Population;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The integrals for groups of one fit's members under each population. A group lists its members' places, ascending. */
final class Groups {

    private static final long SUMMARY = 0;

    private final List<Population> populations;
    private final List<Member> members;
    private final long[] codes;
    private final Resolution resolution;
    private final Memo memo;
    private final GroupCache.Key cache;
    private final int largestCached;
    private final @Nullable Grid[] grids;
    private final @Nullable Table[][] tables;

    Groups(
            Hierarchy hierarchy,
            List<Member> members,
            Resolution resolution,
            Memo memo,
            GroupCache.Key cache,
            boolean caches) {
        populations = hierarchy.populations();
        this.members = members;
        this.resolution = resolution;
        this.memo = memo;
        this.cache = cache;
        codes = new long[members.size()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = members.get(i).code();
        }
        largestCached = Math.min(
                caches ? SetCache.LARGEST_SET : 0,
                hierarchy.basketPriors().size() - 1); // all the baskets make a new group each time
        grids = new Grid[populations.size()];
        tables = new Table[populations.size()][members.size()];
    }

    /** For each population in turn: the group's log evidence, then each member's q. */
    double[] summary(int[] group) {
        return cached(group, SUMMARY, 0, () -> {
            double[] summary = new double[populations.size() * (1 + group.length)];
            int at = 0;
            for (int c = 0; c < populations.size(); c++) {
                Integral integral = integral(c, group);
                summary[at++] = integral.logEvidence();
                for (int j = 0; j < group.length; j++) {
                    summary[at++] = integral.q(j);
                }
            }
            return summary;
        });
    }

    /** Whether groups of this size recur in other data sets. */
    boolean recur(int size) {
        return size <= largestCached;
    }

    /** One member's answer under each population, from the group's {@link #nodeWeights} if it is not at hand. */
    double[] answers(int[] group, int member, Question question, Supplier<NodeWeights[]> weights) {
        return cached(group, codes[member], Double.doubleToLongBits(question.rate()), () -> {
            NodeWeights[] nodes = weights.get();
            double[] answers = new double[nodes.length];
            for (int c = 0; c < nodes.length; c++) {
                answers[c] = nodes[c].answer(members.get(member), question, memo);
            }
            return answers;
        });
    }

    /** The group's posterior of mu and sigma under each population. */
    NodeWeights[] nodeWeights(int[] group) {
        NodeWeights[] weights = new NodeWeights[populations.size()];
        Arrays.setAll(weights, c -> integral(c, group).nodeWeights());
        return weights;
    }

    Integral integral(int population, int[] group) {
        Grid grid = grids[population];
        if (grid == null) {
            grid = memo.get(new Grid.Key(populations.get(population), resolution, 1, 1, false));
            grids[population] = grid;
        }
        Table[] chosen = new Table[group.length];
        for (int j = 0; j < group.length; j++) {
            if (tables[population][group[j]] == null) {
                tables[population][group[j]] = memo.get(new Table.Key(grid, members.get(group[j])));
            }
            chosen[j] = tables[population][group[j]];
        }
        return Integral.of(grid, chosen, memo);
    }

    private double[] cached(int[] group, long whose, long what, Supplier<double[]> compute) {
        if (!recur(group.length)) {
            return compute.get();
        }
        long[] key = new long[group.length + 3];
        key[0] = (long) resolution.baskets() << Integer.SIZE | resolution.patients();
        key[1] = whose;
        key[2] = what;
        for (int j = 0; j < group.length; j++) {
            key[j + 3] = codes[group[j]];
        }
        return memo.get(cache).get(key, compute);
    }
}
