/** Inference by quadrature: given mu and sigma the baskets are independent, so a fit is a sum over a grid of the two. */
package dev.basketry.methods.mcmc.quadrature;
