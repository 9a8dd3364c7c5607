/** Maths that several plug-ins need. */
package dev.basketry.core.math;
