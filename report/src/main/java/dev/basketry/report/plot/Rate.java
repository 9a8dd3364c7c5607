package dev.basketry.report.plot;

import java.util.stream.DoubleStream;

/** A probability, with its standard error, and as the tables print it. */
public record Rate(double value, double standardError, String text) {
    /** Where its whiskers end. */
    double low() {
        return Math.max(0, value - 2 * standardError);
    }

    double high() {
        return Math.min(1, value + 2 * standardError);
    }

    DoubleStream ends() {
        return DoubleStream.of(low(), high());
    }
}
