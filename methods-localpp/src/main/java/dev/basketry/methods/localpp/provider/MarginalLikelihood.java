package dev.basketry.methods.localpp.provider;

import dev.basketry.core.powerprior.BasketData;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The marginal likelihood of a basket's own data, m(S, F) = Be(b1 + y + S, b2 + n - y + F) / Be(b1 + S, b2 + F), as a
 * function of the share s that it takes of one lender: S = takenResponses + s responses, and F likewise.
 */
record MarginalLikelihood(BasketData own, int takenResponses, int takenFailures, int responses, int failures) {
    private static final int LONGEST_DIRECT_SUM = 40;
    private static final double GROWTH = 2;

    double logAt(double share) {
        return own.prior()
                .after(takenResponses + share * responses, takenFailures + share * failures)
                .logMarginal(own.responses(), own.failures());
    }

    /** The s in [0, 1] with the highest m. It may have several peaks, so the slope is scanned, and both ends count. */
    double bestShare() {
        double best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        int peaks = 0;
        double left = 0;
        boolean rising = true; // so that a slope that starts downhill makes 0 a peak
        for (double right = 0; ; right = nextShare(right)) {
            boolean risingHere = slope(right) > 0;
            if ((rising && !risingHere) || (right == 1 && risingHere)) {
                double peak = right == 0 || risingHere
                        ? right
                        : new BrentSolver(1e-12, 1e-13, 0).solve(200, this::slope, left, right);
                if (peaks++ == 0) {
                    best = peak;
                } else {
                    highest = Math.max(highest, logAt(best));
                    best = logAt(peak) > highest ? peak : best;
                }
            }
            if (right == 1) {
                return best;
            }
            left = right;
            rising = risingHere;
        }
    }

    /** The slope changes on the scale of the shapes, so each step lets the faster one grow by a fixed factor. */
    private double nextShare(double share) {
        double step = Math.min(
                (own.prior().b1() + takenResponses) / responses, (own.prior().b2() + takenFailures) / failures);
        return Math.min(1, share + (GROWTH - 1) * (Math.max(step, 1e-12) + share));
    }

    /** The derivative of log m in s. */
    private double slope(double share) {
        double b1 = own.prior().b1() + takenResponses + share * responses;
        double b2 = own.prior().b2() + takenFailures + share * failures;
        return responses * digammaGap(b1, own.responses())
                + failures * digammaGap(b2, own.failures())
                - (responses + failures) * digammaGap(b1 + b2, own.patients());
    }

    /** The digamma function at x + count, less its value at x. */
    private static double digammaGap(double x, int count) {
        int direct = Math.min(count, LONGEST_DIRECT_SUM);
        double sum = 0;
        for (int k = 0; k < direct; k++) {
            sum += 1 / (x + k);
        }
        if (count == direct) {
            return sum;
        }
        // The asymptotic series, as a difference: two digammas of large arguments would cancel.
        return sum + Math.log1p((count - direct) / (x + direct)) + seriesTail(x + count) - seriesTail(x + direct);
    }

    private static double seriesTail(double x) {
        double inverseSquare = 1 / (x * x);
        return -0.5 / x - inverseSquare * (1.0 / 12 - inverseSquare * (1.0 / 120 - inverseSquare / 252));
    }
}
