/** The statement of a hierarchical model, which both kinds of inference read. */
package dev.basketry.methods.mcmc.model;
