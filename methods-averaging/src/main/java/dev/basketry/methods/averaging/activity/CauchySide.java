package dev.basketry.methods.averaging.activity;

import dev.basketry.core.math.Logit;
import java.util.Arrays;

/**
 * A half-Cauchy prior on t, the distance of the log-odds from those of the null rate, after the data. It is tabulated
 * once, as the mass beyond each edge of a mesh.
 */
final class CauchySide implements Sides.Side {
    /** Past these log-odds the likelihood is 1 or nothing, so the prior's own tail is the rest of the integral. */
    private static final double FLAT = 60;

    private final double scale;
    private final int responses;
    private final int failures;
    private final double origin;
    private final int direction;
    private final double logPeak;
    private final double end;
    private final double[] edges;
    private final double[] massBeyond;
    private final double mean;

    CauchySide(double scale, int responses, int failures, double nullRate, boolean upper) {
        this.scale = scale;
        this.responses = responses;
        this.failures = failures;
        origin = Logit.of(nullRate);
        direction = upper ? 1 : -1;
        end = FLAT + Math.abs(origin);
        logPeak = logLikelihoodAt(Math.max(0, Math.min(end, distance(Math.log((double) responses / failures)))));
        Mesh mesh = new Mesh(0, end)
                .around(0, Math.min(scale, 1.0 / (responses + failures)))
                .around(distance(0), 2)
                .around(
                        distance(Math.log((responses + 0.5) / (failures + 0.5))),
                        Math.sqrt(1 / (responses + 0.5) + 1 / (failures + 0.5)) / 2);
        edges = mesh.edges();
        massBeyond = new double[edges.length];
        massBeyond[edges.length - 1] = farTail(end);
        for (int k = edges.length - 2; k >= 0; k--) {
            massBeyond[k] = massBeyond[k + 1] + Mesh.integrate(edges[k], edges[k + 1], this::density);
        }
        mean = (mesh.integrate(t -> rate(t) * density(t)) + rate(end) * farTail(end)) / massBeyond[0];
    }

    private double distance(double logit) {
        return direction * (logit - origin);
    }

    private double rate(double t) {
        return Logit.toRate(origin + direction * t);
    }

    private double logLikelihoodAt(double t) {
        double logit = origin + direction * t;
        return responses * Logit.toLogRate(logit) + failures * Logit.toLogRate(-logit);
    }

    private double density(double t) {
        return Math.exp(logLikelihoodAt(t) - logPeak) * scale / (scale * scale + t * t);
    }

    private double farTail(double t) {
        return Math.exp(logLikelihoodAt(end) - logPeak) * Math.atan(scale / t);
    }

    @Override
    public double logLikelihood() {
        return logPeak + Math.log(massBeyond[0]);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double beyond(double rate) {
        double t = Math.max(0, distance(Logit.of(rate)));
        if (t >= end) {
            return farTail(t) / massBeyond[0];
        }
        int found = Arrays.binarySearch(edges, t);
        int next = found < 0 ? -found - 1 : found;
        return (massBeyond[next] + Mesh.integrate(t, edges[next], this::density)) / massBeyond[0];
    }
}
