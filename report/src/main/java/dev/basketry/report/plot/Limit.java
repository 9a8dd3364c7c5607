package dev.basketry.report.plot;

/** A value that is drawn as a dashed line, with its label, which may be empty. */
public record Limit(double value, String label) {}
