/** The providers: each declares its parameters, and states its model as a hierarchy. */
package dev.basketry.methods.mcmc.provider;
