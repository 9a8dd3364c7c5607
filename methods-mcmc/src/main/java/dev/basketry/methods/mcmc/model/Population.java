package dev.basketry.methods.mcmc.model;

/**
 * An exchangeable component: its members have theta ~ N(mu, sigma squared).
 *
 * @param weight the prior probability that a basket belongs to it, above 0
 * @param centre the prior of mu
 * @param spread the prior of sigma
 */
public record Population(double weight, Normal centre, SpreadPrior spread) {}
