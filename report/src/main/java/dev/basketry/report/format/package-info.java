/** One writer for each format. Each renders any document. */
package dev.basketry.report.format;
