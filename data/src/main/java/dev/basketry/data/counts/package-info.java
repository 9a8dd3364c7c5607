/** Reads a table with a row for each basket. */
package dev.basketry.data.counts;
