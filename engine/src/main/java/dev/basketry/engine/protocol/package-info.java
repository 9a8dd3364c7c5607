/** What follows from a method's cutoffs over all outcomes: decision tables, monotonicity and the worst case. */
package dev.basketry.engine.protocol;
