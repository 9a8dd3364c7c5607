package dev.basketry.core;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The upper tail of a Beta distribution. It is the hottest call in the engine, and the library's general routine is
 * slowest at just the shapes that small baskets give. So those take the classical continued fraction (DLMF 8.17.22)
 * here, to a relative error below 1e-12, and all others go to the library.
 */
final class BetaTail {
    private static final double SMALLEST_SHAPE = 0.05;
    private static final double LARGEST_SHAPE = 400;
    private static final double SMALLEST_TAIL = 1e-50;
    private static final double EDGE = 1e-4;
    private static final double STIRLING_FROM = 10;
    private static final double PRECISION = 1e-15;

    private BetaTail() {}

    static double above(double x, double a, double b) {
        if (!(x > EDGE && x < 1 - EDGE && Math.min(a, b) >= SMALLEST_SHAPE && a + b <= LARGEST_SHAPE)) {
            return RegularizedBeta.complement(x, a, b);
        }
        // The fraction converges fast on the side of the mean where the tail is small.
        double tail = x * (a + b + 2) < a + 1
                ? 1 - kernel(x, a, b) * fraction(x, a, b) / a
                : kernel(x, a, b) * fraction(1 - x, b, a) / b;
        return tail > SMALLEST_TAIL ? tail : RegularizedBeta.complement(x, a, b);
    }

    /** x^a (1 - x)^b / Be(a, b), by Stirling's series once both shapes have been stepped up to where that holds. */
    private static double kernel(double x, double smallA, double smallB) {
        double a = smallA;
        double b = smallB;
        double numerator = 1;
        double denominator = 1;
        for (; a < STIRLING_FROM; a++) {
            numerator *= a;
            denominator *= (a + b) * x;
        }
        for (; b < STIRLING_FROM; b++) {
            numerator *= b;
            denominator *= (a + b) * (1 - x);
        }
        double c = a + b;
        double excess = x * c - a;
        double exponent = a * log(x * c / a, excess / a)
                + b * log((1 - x) * c / b, -excess / b)
                + stirling(c)
                - stirling(a)
                - stirling(b);
        return numerator / denominator * Math.sqrt(a * b / (2 * Math.PI * c)) * Math.exp(exponent);
    }

    /** The log of a ratio, given also the ratio less 1, which holds the digits that rounding near 1 loses. */
    private static double log(double ratio, double lessOne) {
        return Math.log(ratio) + (Math.abs(lessOne) < 0.5 ? (lessOne - (ratio - 1)) / ratio : 0);
    }

    /** What Stirling's formula leaves out of log Gamma(z). */
    private static double stirling(double z) {
        double inverse = 1 / z;
        double t = inverse * inverse;
        return inverse
                * (1.0 / 12
                        - t
                                * (1.0 / 360
                                        - t
                                                * (1.0 / 1260
                                                        - t
                                                                * (1.0 / 1680
                                                                        - t * (1.0 / 1188 - t * (691.0 / 360_360))))));
    }

    /** 1 / (1 + d1 / (1 + d2 / ...)), by the recurrence for its convergents, in which no step waits for a division. */
    private static double fraction(double x, double a, double b) {
        double oldTop = 0;
        double oldBottom = 1;
        double top = 1;
        double bottom = 1;
        double gap = 1; // top * oldBottom - oldTop * bottom, up to its sign
        for (double m = 0; Math.abs(gap) > PRECISION * Math.abs(top * oldBottom); m++) {
            double odd = -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1));
            double even = (m + 1) * (b - m - 1) * x / ((a + 2 * m + 1) * (a + 2 * m + 2));
            oldTop = top + odd * oldTop;
            oldBottom = bottom + odd * oldBottom;
            top = oldTop + even * top;
            bottom = oldBottom + even * bottom;
            gap *= odd * even;
        }
        return top / bottom;
    }
}
