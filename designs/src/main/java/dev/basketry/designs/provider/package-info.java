/** The providers of the built-in designs. */
package dev.basketry.designs.provider;
