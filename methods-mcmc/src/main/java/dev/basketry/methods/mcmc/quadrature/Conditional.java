package dev.basketry.methods.mcmc.quadrature;

import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.model.Normal;

/**
 * One member's posterior under theta ~ N(mean, sd squared). It is log-concave, so it is integrated outwards from the mode
 * in panels that follow its slope and curvature, until it is negligible.
 */
final class Conditional {
    private static final double NEGLIGIBLE = -18;
    private static final double PANEL_SDS = 7.5;
    private static final double PANEL_FALL = 28;
    private static final double PANEL_LOG_ODDS = 5;

    private final Member member;
    private final double mean;
    private final double sd;
    private final double precision;
    private final double centre; // the prior mean of the log-odds; positions below are distances from it
    private final double bendsWithin; // beyond this log-odds, the log likelihood is nearly straight
    private final double mode;
    private final double peak;
    private final double mass;

    Conditional(Member member, double mean, double sd) {
        this.member = member;
        this.mean = mean;
        this.sd = sd;
        precision = 1 / (sd * sd);
        centre = mean + member.basketPrior().offset();
        bendsWithin = Math.log(Math.max(1, member.patients())) + 2;
        mode = findMode();
        peak = logDensity(mode);
        mass = outwards(mode, -1, false) + outwards(mode, 1, false);
    }

    /** The log of the likelihood, averaged over the prior. */
    double logEvidence() {
        return peak + Math.log(mass / sd) - Normal.LOG_ROOT_TWO_PI;
    }

    /** P(theta &gt; threshold). */
    double above(double threshold) {
        double from = threshold - mean;
        return from >= mode ? outwards(from, 1, false) / mass : 1 - outwards(from, -1, false) / mass;
    }

    /** The mean of the response rate. */
    double meanRate() {
        return (outwards(mode, -1, true) + outwards(mode, 1, true)) / mass;
    }

    /** The prior mean that would put the mode at theta. */
    static double meanWithModeAt(Member member, double theta, double sd) {
        return theta - sd * sd * (member.responses() - member.patients() * member.rate(theta));
    }

    /** Newton's method. The slope's one inflection is at log-odds 0, and from there the method cannot overshoot. */
    private double findMode() {
        double information = member.information() + 0.5;
        double at = (member.estimate() - mean) * information / (information + precision);
        for (int iteration = 0; iteration < 200; iteration++) {
            double rate = member.rate(mean + at);
            double curvature = curvature(rate);
            double step = slope(at, rate) / curvature;
            if (step * step * curvature < 1e-4) {
                return at;
            }
            at = (centre + at) * (centre + at + step) < 0 ? -centre : at + step;
        }
        throw new IllegalStateException("no mode was found for " + member + " under N(" + mean + ", " + sd + "^2)");
    }

    /** One long method on purpose: in short ones, the JIT spends seconds copying it into every caller. */
    private double outwards(double from, int direction, boolean timesRate) {
        double sum = 0;
        for (double at = from; logDensity(at) - peak > NEGLIGIBLE; ) {
            double logOdds = centre + at;
            double rate = member.rate(mean + at);
            boolean inwards = logOdds * direction < 0;
            double clearance = Math.max(0, Math.abs(logOdds) - bendsWithin);
            double byBend = PANEL_LOG_ODDS + (inwards ? 0.6 : 2) * clearance;
            double bySlope = PANEL_FALL / Math.abs(slope(at, rate));
            double byCurvature = PANEL_SDS / Math.sqrt(curvature(rate));
            double width = Math.min(byBend, Math.min(bySlope, byCurvature));
            if (inwards) { // the curvature grows on the way
                double halfway = at + direction * Math.min(0.5 * width, Math.abs(logOdds));
                width = Math.min(width, PANEL_SDS / Math.sqrt(curvature(member.rate(mean + halfway))));
            }
            if (!(width > Math.ulp(at))) {
                throw Quadrature.refusal("a posterior is too narrow for the arithmetic");
            }
            for (int k = 0; k < Legendre.NODES; k++) {
                double x = at + direction * width * Legendre.point(k);
                double term = width * Legendre.weight(k) * Math.exp(logDensity(x) - peak);
                sum += timesRate ? term * member.rate(mean + x) : term;
            }
            at += direction * width;
        }
        return sum;
    }

    private double logDensity(double at) {
        return member.logLikelihood(mean + at) - 0.5 * precision * at * at;
    }

    private double slope(double at, double rate) {
        return member.responses() - member.patients() * rate - precision * at;
    }

    private double curvature(double rate) {
        return member.patients() * rate * (1 - rate) + precision;
    }
}
