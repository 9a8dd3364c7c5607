/** Each kind of chart: what it shows, and its one drawing. */
package dev.basketry.report.plot;
