/** What one cell means: a count, a rate, a date, a category of response or the name of a basket. */
package dev.basketry.data.cells;
