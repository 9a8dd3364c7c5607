package dev.basketry.methods.mcmc.quadrature;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss-Legendre rule that every panel uses, on (0, 1). */
final class Legendre {
    static final int NODES = 12;

    private static final double[] POINTS = new double[NODES];
    private static final double[] WEIGHTS = new double[NODES];
    private static final double[] BARYCENTRIC = new double[NODES];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES, 0, 1);
        for (int k = 0; k < NODES; k++) {
            POINTS[k] = rule.getPoint(k);
            WEIGHTS[k] = rule.getWeight(k);
            BARYCENTRIC[k] = (k % 2 == 0 ? 1 : -1) * Math.sqrt(POINTS[k] * (1 - POINTS[k]) * WEIGHTS[k]);
        }
    }

    private Legendre() {}

    static double point(int node) {
        return POINTS[node];
    }

    static double weight(int node) {
        return WEIGHTS[node];
    }

    /** Shares a mass at x among the nodes as interpolation does, each share relative to its node's weight. */
    static void share(double x, double mass, double[] shares) {
        double[] basis = new double[NODES];
        double total = 0;
        for (int k = 0; k < NODES; k++) {
            basis[k] = BARYCENTRIC[k] / (x == POINTS[k] ? 1e-100 : x - POINTS[k]);
            total += basis[k];
        }
        for (int k = 0; k < NODES; k++) {
            shares[k] += mass * basis[k] / (total * WEIGHTS[k]);
        }
    }
}
