/** Typed factories for the hierarchical models. */
package dev.basketry.methods.mcmc;
