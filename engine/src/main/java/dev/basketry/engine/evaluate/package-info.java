/** The ways of weighing a method's outcomes, and the one place that chooses among them. */
@NullMarked
package dev.basketry.engine.evaluate;

import org.jspecify.annotations.NullMarked;
