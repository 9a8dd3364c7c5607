/** Typed factories for the power priors of this module. */
package dev.basketry.methods.localpp;
