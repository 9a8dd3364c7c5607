package dev.basketry.report.document;

import dev.basketry.report.drawing.Plot;

/**
 * A picture, as what it shows. {@link LineChart} and {@link IntervalChart} make the general kinds. One whose plot is
 * empty is left out, and one that is too tall for paper is cut between its panels or groups.
 *
 * @param name of its files, in plain words, as in "power-curves"
 */
public record Chart(String name, String title, String caption, Plot plot) {}
