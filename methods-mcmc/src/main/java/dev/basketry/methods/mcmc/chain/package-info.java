/** Inference by the Metropolis sampler: the moves that suit a hierarchy, and posteriors made of draws. */
package dev.basketry.methods.mcmc.chain;
