package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.core.math.Logit;
import dev.basketry.methods.mcmc.model.Normal;
import java.util.stream.DoubleStream;

/**
 * The panels for mu at one sigma. They are narrow enough for the sharpest posterior that any data of this resolution can
 * give there, and cover all that such data can make likely.
 */
record CentreRule(Normal prior, Resolution resolution, double sigma) {
    private static final double PRIOR_SDS = 7.5;
    // A panel's polynomial follows a normal density over the first width; its rule integrates one over the second.
    private static final double INTERPOLATED_SDS = 5.6;
    private static final double INTEGRATED_SDS = 9;

    /** The panels' edges, ascending, when each is so many times as wide as full accuracy allows. */
    double[] edges(double widening) {
        double data = resolution.halfRange() + resolution.bendsWithin();
        double gap = Math.abs(prior.mean() - resolution.middle()) + data;
        double steepest =
                Math.min(resolution.totalPatients(), resolution.baskets() * (gap + 5 * sigma) / (sigma * sigma));
        double pull = steepest * prior.sd() * prior.sd();
        double low =
                Bounds.clamp(resolution.middle() - data, prior.mean() - pull, prior.mean()) - PRIOR_SDS * prior.sd();
        double high =
                Bounds.clamp(resolution.middle() + data, prior.mean(), prior.mean() + pull) + PRIOR_SDS * prior.sd();
        // Outwards from the middle, so that each panel's width is set at its sharper end.
        double start = Bounds.clamp(resolution.middle(), low, high);
        DoubleStream.Builder edges = DoubleStream.builder().add(start);
        for (double mu = start; mu < high; edges.add(mu)) {
            mu += widening * width(mu);
        }
        for (double mu = start; mu > low; edges.add(mu)) {
            mu -= widening * width(mu);
        }
        return edges.build().sorted().toArray();
    }

    private double width(double mu) {
        double variance = sigma * sigma;
        // The least log-odds, in size, that a theta near this mu can have.
        double logOdds = Math.max(0, Math.abs(mu - resolution.middle()) - resolution.halfRange() - 2 * sigma);
        double information = resolution.patients() * Logit.toRate(logOdds) * Logit.toRate(-logOdds);
        // Even with little information the likelihood bends within a unit of log-odds, or as far as sigma blurs that.
        double bend = 0.6 * Math.sqrt(1 + variance) + 0.4 * Math.max(0, logOdds - resolution.bendsWithin());
        double precision = Math.max(resolution.baskets() / (variance + 1 / information), 1 / (bend * bend))
                + 1 / (prior.sd() * prior.sd());
        // A tail probability is a step in mu, sigma wide. Either the panel resolves it, or interpolation deals with it.
        return Math.max(INTERPOLATED_SDS / Math.sqrt(precision), INTEGRATED_SDS / Math.sqrt(precision + 1 / variance));
    }
}
