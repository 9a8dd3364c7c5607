/** An adaptive Metropolis sampler and its diagnostics. It knows nothing of baskets. */
package dev.basketry.methods.mcmc.sampler;
