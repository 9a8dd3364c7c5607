/** Typed factories for the built-in designs. */
package dev.basketry.designs;
