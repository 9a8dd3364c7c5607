/** The providers: one class for each similarity, with its local power prior nested in it. */
package dev.basketry.methods.localpp.provider;
