/** Reads a table with a row for each basket. */
package dev.basketry.tasks.data.counts;
