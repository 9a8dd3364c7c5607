/** The engine's figures as people and programs read them: numbers, the columns of a table, and what charts share. */
@NullMarked
package dev.basketry.tasks.figures;

import org.jspecify.annotations.NullMarked;
