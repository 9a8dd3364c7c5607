/** Typed factories for the methods of this module. */
package dev.basketry.methods.averaging;
