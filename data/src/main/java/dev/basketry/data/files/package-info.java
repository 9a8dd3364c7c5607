/** The formats of data files: delimited text, workbooks and SAS. Each is read into the same table of text. */
package dev.basketry.data.files;
