/** Formulas as trees, read from a subset of LaTeX, for the formats to set. */
package dev.basketry.core.notation;
