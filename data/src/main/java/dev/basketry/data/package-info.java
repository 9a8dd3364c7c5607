/** Reads a trial's data from the tables that people really have: counts or patients, as text or as a workbook. */
package dev.basketry.data;
