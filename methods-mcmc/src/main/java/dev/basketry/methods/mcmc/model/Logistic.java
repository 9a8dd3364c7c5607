package dev.basketry.methods.mcmc.model;

import dev.basketry.core.math.Logit;

/**
 * The function log(1 + e<sup>-x</sup>) for x &ge; 0, to 3e-11, from a table of cubics. Both kinds of inference spend most
 * of their time on the binomial likelihood, and this is several times faster than a log and an exp.
 */
final class Logistic {
    private static final int PIECES_PER_UNIT = 64;
    private static final int END = 32;
    private static final double[] CUBICS = cubics();

    private Logistic() {}

    static double excess(double x) {
        if (!(x < END)) {
            return 0;
        }
        double position = x * PIECES_PER_UNIT;
        int piece = (int) position;
        double t = position - piece;
        int at = 4 * piece;
        return CUBICS[at] + t * (CUBICS[at + 1] + t * (CUBICS[at + 2] + t * CUBICS[at + 3]));
    }

    /** The rate with these log-odds, to 1e-7 of itself, from the slope of the table. */
    static double rate(double logOdds) {
        double position = Math.abs(logOdds) * PIECES_PER_UNIT;
        if (!(position < END * PIECES_PER_UNIT)) {
            return Logit.toRate(logOdds);
        }
        int piece = (int) position;
        double t = position - piece;
        int at = 4 * piece;
        double smaller = -PIECES_PER_UNIT * (CUBICS[at + 1] + t * (2 * CUBICS[at + 2] + 3 * t * CUBICS[at + 3]));
        double sign = Math.copySign(1, logOdds); // no branch, which a chain near one half would mispredict
        return 0.5 * (1 + sign) - sign * smaller;
    }

    /** Hermite's cubics, which match value and slope at both ends of each piece. */
    private static double[] cubics() {
        double[] cubics = new double[4 * END * PIECES_PER_UNIT];
        for (int piece = 0; piece < END * PIECES_PER_UNIT; piece++) {
            double from = (double) piece / PIECES_PER_UNIT;
            double to = (piece + 1.0) / PIECES_PER_UNIT;
            double rise = Logit.toLogRate(from) - Logit.toLogRate(to);
            double firstSlope = -Logit.toRate(-from) / PIECES_PER_UNIT;
            double lastSlope = -Logit.toRate(-to) / PIECES_PER_UNIT;
            cubics[4 * piece] = -Logit.toLogRate(from);
            cubics[4 * piece + 1] = firstSlope;
            cubics[4 * piece + 2] = 3 * rise - 2 * firstSlope - lastSlope;
            cubics[4 * piece + 3] = firstSlope + lastSlope - 2 * rise;
        }
        return cubics;
    }
}
