/** A finding as it is described once: prose, tables, charts and fields, with no format in them. */
package dev.basketry.report.document;
