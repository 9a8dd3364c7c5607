package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Hierarchy;
import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Population;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The fit of a mixture of many members and one or two populations, in time that grows in step with the members. It sums
 * over the populations' parameters, and not over assignments. Each population is integrated on its own grid, beside a few
 * mean nodes that stand for the other's posterior. Probabilities are right to 0.002.
 */
final class ProductFit implements Fit {

    /** A likelihood below this counts as 0, and none is added up to less. */
    static final double SMALLEST = 1e-40;

    private static final double NEGLIGIBLE_NODE = 2e-6;
    private static final double NEGLIGIBLE_PATCH = 2e-5;
    private static final double ROUGH_TOLERANCE = 0.1;
    private static final double MOST_AT_THE_EDGE = 1e-4;
    private static final int MOST_REACH = 64;

    private final List<Member> members;
    private final Memo memo;
    private final double tolerance;
    private final Alone[] alone;
    private final double[] single; // each member's likelihood if it stands alone, times the weight of that
    private final List<Part> parts = new ArrayList<>();
    private final double[] aloneShare;

    /** One population's part in the posterior. */
    private final class Part {

        final FlatGrid flat;
        final FlatGrid.Values[] values;
        final int[] nodes; // those that can matter
        final WeightedNodes all;
        int[] places = {};
        double[][] belongs = {}; // by member and place: the probability that it belongs here, at that node

        Part(Grid.Key key) {
            flat = memo.get(new FlatGrid.Key(key));
            values = new FlatGrid.Values[members.size()];
            Arrays.setAll(values, i -> flat.values(members.get(i), memo));
            double[][] likelihoods = new double[values.length][];
            Arrays.setAll(likelihoods, i -> values[i].likelihood());
            WeightedNodes whole = new WeightedNodes(flat.prior, likelihoods);
            // A node gains most on its prior weight when the other population takes no member.
            double allAlone = DoubleStream.of(single).reduce(1, (a, b) -> a * b);
            nodes = WeightedNodes.over(
                    whole.masses(WeightedNodes.none(values.length), single), NEGLIGIBLE_NODE * allAlone);
            all = whole.only(nodes);
        }

        WeightedNodes underPrior() {
            WeightedNodes merged = all.merged(flat.patches(nodes, all.weights(), ROUGH_TOLERANCE), all.weights());
            return merged.only(WeightedNodes.above(merged.weights(), 1e-7));
        }

        /** Mean nodes that stand for its posterior, from its masses beside the other population. */
        WeightedNodes summary(double[] masses, WeightedNodes other) {
            double[] shares = shares(masses);
            WeightedNodes merged = all.merged(flat.patches(nodes, shares, tolerance), shares);
            return merged.only(WeightedNodes.above(merged.weights(), NEGLIGIBLE_PATCH))
                    .matching(other, single);
        }

        /** Whether the posterior of sigma ends well within the grid. */
        boolean covers(double[] masses) {
            Grid grid = flat.grid;
            double atEdge = 0;
            for (int node = masses.length - 1;
                    node >= 0 && grid.row(nodes[node] / Legendre.NODES) == grid.rows() - 1;
                    node--) {
                atEdge += masses[node];
            }
            return grid.spread().closed() || atEdge <= MOST_AT_THE_EDGE * StatUtils.sum(masses);
        }

        /** Finds where the members belong, and gives the probability that each stands alone. */
        double[] weigh(double[] masses, WeightedNodes other) {
            places = WeightedNodes.above(shares(masses), NEGLIGIBLE_NODE);
            WeightedNodes likely = all.only(places);
            double total = 0;
            for (int node : places) {
                total += masses[node];
            }
            belongs = likely.massesWithout(other, single);
            Arrays.setAll(places, k -> nodes[places[k]]);
            double[] apart = new double[belongs.length];
            for (int i = 0; i < belongs.length; i++) {
                for (int k = 0; k < places.length; k++) {
                    apart[i] += belongs[i][k] / total * single[i];
                    belongs[i][k] *= likely.likelihoods()[i][k] / total;
                }
            }
            return apart;
        }

        double q(int member) {
            double sum = 0;
            for (int k = 0; k < places.length; k++) {
                sum += belongs[member][k] * values[member].q()[places[k]];
            }
            return sum;
        }

        double answer(int member, Question question) {
            NodeWeights weights = new NodeWeights(flat.grid);
            for (int k = 0; k < places.length; k++) {
                weights.add(places[k], belongs[member][k]);
            }
            return weights.answer(members.get(member), question, memo);
        }
    }

    ProductFit(Hierarchy hierarchy, List<Member> members, Resolution resolution, Memo memo) {
        this.members = members;
        this.memo = memo;
        // The likelier a member is to stand alone, the less one population's parameters depend on the other's.
        tolerance = 0.0005 + 0.04 * hierarchy.aloneWeight() * hierarchy.aloneWeight();
        alone = new Alone[members.size()];
        Arrays.setAll(alone, i -> Alone.of(members.get(i), memo));
        single = new double[alone.length];
        Arrays.setAll(single, i -> Math.max(SMALLEST, hierarchy.aloneWeight() * alone[i].evidence()));
        double[] apart = null;
        for (int reach = 1; apart == null; reach *= 2) {
            if (reach > MOST_REACH) {
                throw Quadrature.refusal("the posterior of sigma lies too far out in its prior");
            }
            parts.clear();
            for (Population population : hierarchy.populations()) {
                parts.add(new Part(new Grid.Key(population, resolution, reach, 1, true)));
            }
            apart = integrate();
        }
        aloneShare = apart;
    }

    /** The probability that each member stands alone; null if a grid must reach further. */
    private double @Nullable [] integrate() {
        Part first = parts.get(0);
        WeightedNodes ofSecond = WeightedNodes.none(members.size());
        if (parts.size() > 1) {
            WeightedNodes rough = first.underPrior();
            ofSecond = parts.get(1).summary(parts.get(1).all.masses(rough, single), rough);
        }
        double[] masses = first.all.masses(ofSecond, single);

        double[] apart = first.weigh(masses, ofSecond);
        if (parts.size() > 1) {
            Part second = parts.get(1);
            WeightedNodes ofFirst = first.summary(masses, ofSecond);
            double[] its = second.all.masses(ofFirst, single);
            second.weigh(its, ofFirst);
            if (!second.covers(its)) {
                return null;
            }
        }
        return first.covers(masses) ? apart : null;
    }

    private static double[] shares(double[] masses) {
        double total = StatUtils.sum(masses);
        if (!(total > 1e-280)) {
            throw Quadrature.refusal("the data are too far from what the priors allow");
        }
        return MathArrays.scale(1 / total, masses);
    }

    @Override
    public Posterior posterior(int member) {
        // The parts come from different sums, so they are scaled to add up to 1.
        double total = aloneShare[member]
                + parts.stream()
                        .mapToDouble(part -> StatUtils.sum(part.belongs[member]))
                        .sum();
        return Question.posterior(question -> {
            boolean isQ = question.isNullRateOf(members.get(member));
            double sum = aloneShare[member] * (isQ ? alone[member].q() : alone[member].answer(question));
            for (Part part : parts) {
                sum += isQ ? part.q(member) : part.answer(member, question);
            }
            return sum / total;
        });
    }
}
