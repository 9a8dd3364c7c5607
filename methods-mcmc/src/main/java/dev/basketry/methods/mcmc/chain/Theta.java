package dev.basketry.methods.mcmc.chain;

import dev.basketry.methods.mcmc.model.Member;
import dev.basketry.methods.mcmc.sampler.Move;
import dev.basketry.methods.mcmc.sampler.Moves;

/** One member's part of a chain's state: its theta, and the component that it belongs to. */
final class Theta {
    /** The label of a member that belongs to no population. */
    static final int ALONE = -1;

    private static final int VISITS_TO_LEARN = 50;

    final Member member;
    // A normal approximation to the likelihood. It guides the moves, and decides none.
    double information;
    double estimate;
    final double tightness; // the precision about mu, in units of 1 / sigma squared
    final double looseness;
    final double logLooseness;
    final double logAloneSd;
    int label;
    double value;
    double logLikelihood;

    private final Move walk;
    private final Move mirror;
    private double visited; // the sum of its values since the approximation was made
    private int visits;
    private double skew; // minus the third derivative of the log likelihood
    private double proposed;
    private double proposedLogLikelihood;

    Theta(Member member, Moves moves) {
        this.member = member;
        information = member.information();
        estimate = member.estimate();
        looseness = member.looseness();
        tightness = 1 / (looseness * looseness);
        logLooseness = Math.log(looseness);
        logAloneSd = Math.log(member.basketPrior().alone().sd());
        walk = moves.add("theta");
        mirror = moves.add("mirror");
        propose(estimate + moves.random().nextDouble(-2, 2) / Math.sqrt(information + 1));
        accept();
    }

    /** A random-walk step under a normal prior. It is scaled to that prior, which narrows down the funnel. */
    void walk(double mean, double precision) {
        double step = walk.step() / Math.sqrt(precision + information);
        move(walk, step, 1, mean, precision);
        if (walk.isTuning()) {
            learn();
        }
    }

    /**
     * Crosses to about the opposite quantile of its conditional posterior, so that successive errors cancel. The map
     * x to -x / (1 - bend x) is its own inverse, and allows for the skew.
     */
    void mirror(double mean, double precision) {
        double variance = 1 / (precision + information);
        double bend = skew * variance / 3;
        double centre = (precision * mean + information * estimate) * variance - bend * variance;
        double from = value - centre;
        double stretch = 1 / (1 - bend * from);
        if (stretch > 0) {
            move(mirror, -from * stretch - from, stretch * stretch, mean, precision);
        }
    }

    private void move(Move move, double step, double jacobian, double mean, double precision) {
        double hit = move.hit(propose(value + step) - precision * step * (value - mean + 0.5 * step), jacobian);
        value += hit * step;
        logLikelihood = hit * proposedLogLikelihood + (1 - hit) * logLikelihood;
    }

    /** In warm-up, the approximation is made afresh where the chain has been. */
    private void learn() {
        visited += value;
        if (++visits == VISITS_TO_LEARN) {
            double at = visited / visits;
            double rate = member.rate(at);
            information = Math.max(1e-9, member.patients() * rate * (1 - rate));
            estimate = at + (member.responses() - member.patients() * rate) / information;
            skew = information * (1 - 2 * rate);
            visited = 0;
            visits = 0;
        }
    }

    /** The weight of mu in theta's conditional mean, roughly, when the population has this precision. */
    double shrinkage(double precision) {
        return precision * tightness / (precision * tightness + information);
    }

    /** Holds a new value until {@link #accept}, and gives the log of its likelihood ratio. */
    double propose(double theta) {
        proposed = theta;
        proposedLogLikelihood = member.logLikelihood(theta);
        return proposedLogLikelihood - logLikelihood;
    }

    void accept() {
        value = proposed;
        logLikelihood = proposedLogLikelihood;
    }
}
