package dev.basketry.methods.averaging.activity;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Panels for Gauss-Legendre integration, which double in width away from each place where the integrand is sharp. */
final class Mesh {
    /** Takes the nodes of a rule. */
    @FunctionalInterface
    interface Visitor {
        void node(double x, double weight);
    }

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

    private final NavigableSet<Double> edges;

    Mesh(double from, double to) {
        edges = new TreeSet<>(List.of(from, to));
    }

    /** Resolves a feature of about this width, which is above 0. */
    Mesh around(double centre, double width) {
        add(centre);
        for (double step = width; centre - step > edges.first() || centre + step < edges.last(); step *= 2) {
            add(centre - step);
            add(centre + step);
        }
        return this;
    }

    private void add(double edge) {
        if (edge > edges.first() && edge < edges.last()) {
            edges.add(edge);
        }
    }

    double[] edges() {
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    void forEachNode(Visitor visitor) {
        double[] all = edges();
        for (int k = 1; k < all.length; k++) {
            forEachNode(all[k - 1], all[k], visitor);
        }
    }

    private static void forEachNode(double from, double to, Visitor visitor) {
        double half = (to - from) / 2;
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
            visitor.node(from + half * (1 + RULE.getPoint(k)), half * RULE.getWeight(k));
        }
    }

    double integrate(DoubleUnaryOperator function) {
        double[] all = edges();
        return IntStream.range(1, all.length)
                .mapToDouble(k -> integrate(all[k - 1], all[k], function))
                .sum();
    }

    /** The integral over one panel, or a part of one. */
    static double integrate(double from, double to, DoubleUnaryOperator function) {
        double[] sum = {0};
        forEachNode(from, to, (x, weight) -> sum[0] += weight * function.applyAsDouble(x));
        return sum[0];
    }
}
