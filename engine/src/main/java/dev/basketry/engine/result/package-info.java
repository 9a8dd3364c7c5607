/** Cutoffs and operating characteristics, as immutable values. */
package dev.basketry.engine.result;
