package dev.basketry.methods.averaging.activity;

import dev.basketry.core.Beta;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Logs of probabilities that are too small for a double. */
final class Logs {
    private static final double NEAR_UNDERFLOW = 1e-250;

    private Logs() {}

    /** Log(e<sup>a</sup> + e<sup>b</sup>). */
    static double add(double a, double b) {
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }

    /** Log &Phi;(x). */
    static double normalBelow(double x) {
        double scaled = Math.abs(x) / Math.sqrt(2);
        return x < 0 ? Math.log(Erfcx.value(scaled) / 2) - x * x / 2 : Math.log1p(-Erfc.value(scaled) / 2);
    }

    /** Log P(p &gt; rate), or log P(p &le; rate). */
    static double betaTail(Beta beta, double rate, boolean upper) {
        double tail = upper ? beta.survival(rate) : RegularizedBeta.value(rate, beta.b1(), beta.b2());
        if (tail > NEAR_UNDERFLOW) {
            return Math.log(tail);
        }
        // The hypergeometric series of DLMF 8.17.8, whose terms fall fast this far out.
        double a = upper ? beta.b2() : beta.b1();
        double x = upper ? 1 - rate : rate;
        double sum = 1;
        double term = 1;
        for (int k = 0; term > 1e-17 * sum; k++) {
            term *= x * (beta.b1() + beta.b2() + k) / (a + 1 + k);
            sum += term;
        }
        return beta.b1() * Math.log(rate)
                + beta.b2() * Math.log1p(-rate)
                - LogBeta.value(beta.b1(), beta.b2())
                + Math.log(sum / a);
    }
}
