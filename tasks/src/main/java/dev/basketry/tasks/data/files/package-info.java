/** The formats of data files: delimited text, xlsx workbooks and SAS. Each is read into the same table of text. */
package dev.basketry.tasks.data.files;
