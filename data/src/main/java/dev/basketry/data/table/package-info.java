/** A table of text, whatever its file: where its header is, what each column is for, and which rows are data. */
package dev.basketry.data.table;
