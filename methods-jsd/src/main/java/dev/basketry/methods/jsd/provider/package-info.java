/** The providers, and the divergence that they rest on. */
package dev.basketry.methods.jsd.provider;
