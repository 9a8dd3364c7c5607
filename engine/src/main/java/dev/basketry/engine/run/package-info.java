/** Runs work on threads, in chunks and random streams that depend on the study alone, and within its budgets. */
@NullMarked
package dev.basketry.engine.run;

import org.jspecify.annotations.NullMarked;
