package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.plugin.Memo;
import dev.basketry.methods.mcmc.model.Member;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One member's answer to one question at each node of a grid, filled in as panels are needed. */
final class Column {
    private static final double STEP_SDS = 6;
    private static final double RESOLVED_SDS = 5;

    record Key(Grid grid, Member member, Question question, Memo memo) implements Memo.Key<Column> {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && grid == that.grid
                    && member.equals(that.member)
                    && question.rate() == that.question.rate();
        }

        @Override
        public int hashCode() {
            return grid.hashCode() + member.hashCode() + Double.hashCode(question.rate());
        }

        @Override
        public Column compute() {
            return new Column(this);
        }

        @Override
        public long bytes(Column column) {
            return 136L * grid.panels();
        }
    }

    /** A panel's conditional posteriors, which a search for a quantile or a picture asks again and again. */
    private record Nodes(Member member, Grid.Panel panel) implements Memo.Key<Conditional[]> {
        @Override
        public Conditional[] compute() {
            return conditionals(member, panel);
        }

        @Override
        public long bytes(Conditional[] nodes) {
            return 96L * nodes.length;
        }
    }

    private final Key key;
    private final PanelValues answers;

    private Column(Key key) {
        this.key = key;
        answers = new PanelValues(key.grid());
    }

    /** The answers at a panel's nodes. Not to be changed. */
    double[] at(int p) {
        double[] known = answers.get(p);
        if (known == null) {
            Grid.Panel panel = key.grid().panel(p);
            Supplier<Conditional[]> nodes = () -> key.memo().get(new Nodes(key.member(), panel));
            known = key.question().isMean()
                    ? Stream.of(nodes.get()).mapToDouble(Conditional::meanRate).toArray()
                    : tails(key.member(), panel, key.question(), nodes);
            answers.put(p, known);
        }
        return known;
    }

    static Conditional[] conditionals(Member member, Grid.Panel panel) {
        Conditional[] nodes = new Conditional[Legendre.NODES];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = new Conditional(member, panel.mu(Legendre.point(k)), panel.sigma() * member.looseness());
        }
        return nodes;
    }

    /**
     * The probability above a rate, at a panel's nodes. As mu grows it steps from 0 to 1. Where the step is too sharp for
     * the nodes, they get its projection on their polynomials, which has the same integral against any smooth posterior of
     * mu. So one grid serves every rate.
     */
    static double[] tails(Member member, Grid.Panel panel, Question question, Supplier<Conditional[]> nodes) {
        double sd = panel.sigma() * member.looseness();
        double threshold = question.threshold(member);
        double foot = fraction(member, panel, threshold - STEP_SDS * sd, sd);
        double top = fraction(member, panel, threshold + STEP_SDS * sd, sd);
        double[] tails = new double[Legendre.NODES];
        if (foot == top) {
            Arrays.fill(tails, top == 0 ? 1 : 0);
        } else if (panel.width() <= RESOLVED_SDS * sd) {
            Conditional[] conditionals = nodes.get();
            for (int k = 0; k < tails.length; k++) {
                tails[k] = conditionals[k].above(threshold);
            }
        } else {
            DoubleUnaryOperator step = x -> new Conditional(member, panel.mu(x), sd).above(threshold);
            double middle = fraction(member, panel, threshold, sd);
            project(step, foot, middle, tails);
            project(step, middle, top, tails);
            project(x -> 1, top, 1, tails);
        }
        return tails;
    }

    /** How far along the panel the mode reaches theta. */
    private static double fraction(Member member, Grid.Panel panel, double theta, double sd) {
        return Bounds.clamp((Conditional.meanWithModeAt(member, theta, sd) - panel.from()) / panel.width(), 0, 1);
    }

    /** Adds the projection of a function, over a part of a panel, on the nodes' polynomials. */
    static void project(DoubleUnaryOperator function, double from, double to, double[] onto) {
        for (int k = 0; from < to && k < Legendre.NODES; k++) {
            double x = from + (to - from) * Legendre.point(k);
            Legendre.share(x, (to - from) * Legendre.weight(k) * function.applyAsDouble(x), onto);
        }
    }
}
