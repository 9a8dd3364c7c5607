package dev.basketry.methods.mcmc.chain;

import dev.basketry.methods.mcmc.model.Normal;
import dev.basketry.methods.mcmc.model.Population;
import dev.basketry.methods.mcmc.model.SpreadPrior;
import dev.basketry.methods.mcmc.sampler.Move;
import dev.basketry.methods.mcmc.sampler.Moves;

/**
 * One population's mu and sigma in a chain. Each moves in two ways. With the thetas held, it mixes well where sigma is
 * large. With the thetas carried along, it also mixes well down the funnel, where sigma is small. How far each is carried
 * comes from a normal approximation, which affects only how often a move is accepted. About half the steps are not random, but go to the mirror image in the posterior's centre.
 */
final class Hyperparameters {
    // Keeps squares finite under a prior whose tail has no end.
    private static final double LARGEST_LOG_SIGMA = 300;
    // Sigma gains most from carrying the thetas, so it holds them in only one of these.
    private static final int TURNS = 8;
    private static final int SWEEPS_REMEMBERED = 200;

    final double logWeight;
    double mu;
    double sigma;
    double logSigma;
    double precision;

    private final Normal centre;
    private final double centrePrecision;
    private final SpreadPrior spread;
    private final boolean sigmaMoves;
    private final Move muAlone;
    private final Move sigmaAlone;
    private final Move shift;
    private final Move mirror;
    private final Move stretch;
    private int turn;
    private int tuned;
    private double usualLogSigma; // learnt in warm-up

    Hyperparameters(Population population, double start, Moves moves) {
        logWeight = Math.log(population.weight());
        centre = population.centre();
        centrePrecision = 1 / (centre.sd() * centre.sd());
        spread = population.spread();
        sigmaMoves = !(spread instanceof SpreadPrior.Fixed);
        muAlone = moves.add("mu");
        sigmaAlone = moves.add("sigma");
        shift = moves.add("shift");
        mirror = moves.add("mirror");
        stretch = moves.add("stretch");
        mu = (start + centrePrecision * centre.mean()) / (1 + centrePrecision)
                + moves.random().nextDouble(-1, 1) / Math.sqrt(1 + centrePrecision);
        double first = spread.typical() * (sigmaMoves ? moves.random().nextDouble(0.25, 1.5) : 1);
        setSigma(first, Math.log(first));
        usualLogSigma = logSigma;
    }

    /** Moves mu and sigma once each, taking turns between the two ways. The members are the first {@code count}. */
    void update(Theta[] members, int count) {
        turn = (turn + 1) % TURNS;
        if (count == 0 || turn % 2 == 0) {
            moveMu(members, count);
        } else {
            shift(members, count);
        }
        if (!sigmaMoves) {
            return;
        }
        if (count == 0 || turn == 1) {
            moveSigma(members, count);
        } else {
            stretch(members, count);
        }
    }

    private void moveMu(Theta[] members, int count) {
        double tightness = 0;
        double pull = 0;
        for (int i = 0; i < count; i++) {
            tightness += members[i].tightness;
            pull += members[i].tightness * (members[i].value - mu);
        }
        double curvature = centrePrecision + precision * tightness;
        double slope = centrePrecision * (centre.mean() - mu) + precision * pull;
        // Its conditional posterior is normal, so the mirror image is always as likely.
        boolean mirrors = count > 0 && turn % 4 == 0;
        double step = mirrors ? 2 * slope / curvature : muAlone.step() / Math.sqrt(curvature);
        if (mirrors || muAlone.accepts(step * (slope - 0.5 * curvature * step))) {
            mu += step;
        }
    }

    private void moveSigma(Theta[] members, int count) {
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += members[i].tightness * (members[i].value - mu) * (members[i].value - mu);
        }
        double step = sigmaAlone.step() / Math.sqrt(2.0 * count + 1);
        double next = sigma * Math.exp(step);
        double logRatio =
                spreadRatio(next, logSigma + step) - count * step - 0.5 * squares * (1 / (next * next) - precision);
        if (sigmaAlone.accepts(logRatio)) {
            setSigma(next, logSigma + step);
        }
    }

    /** Each theta follows mu as far as its conditional mean does. */
    private void shift(Theta[] members, int count) {
        double information = centrePrecision;
        double slope = centrePrecision * (centre.mean() - mu);
        for (int i = 0; i < count; i++) {
            double weight = members[i].information * members[i].shrinkage(precision);
            information += weight;
            slope += weight * (members[i].estimate - mu);
        }
        boolean mirrors = turn != 3;
        Move move = mirrors ? mirror : shift;
        double step = mirrors ? 2 * slope / information : shift.step() / Math.sqrt(information);
        double logRatio = centrePrecision * step * (centre.mean() - mu - 0.5 * step);
        for (int i = 0; i < count; i++) {
            Theta theta = members[i];
            double lag = step * (1 - theta.shrinkage(precision));
            logRatio += theta.propose(theta.value + step - lag)
                    + precision * theta.tightness * lag * (theta.value - mu - 0.5 * lag);
        }
        if (move.accepts(logRatio)) {
            mu += step;
            accept(members, count);
        }
    }

    /** Each theta keeps its standard score in its conditional posterior. */
    private void stretch(Theta[] members, int count) {
        if (stretch.isTuning()) {
            usualLogSigma += (logSigma - usualLogSigma) / Math.min(SWEEPS_REMEMBERED, ++tuned);
        }
        boolean mirrors = turn % 2 == 0;
        Move move = mirrors ? mirror : stretch;
        double step = mirrors ? 2 * (usualLogSigma - logSigma) : stretch.step();
        double next = sigma * Math.exp(step);
        double nextPrecision = 1 / (next * next);
        double growth = next / sigma;
        double logRatio = spreadRatio(next, logSigma + step);
        double jacobian = 1; // over growth for each member, which is the change in its prior's constant
        for (int i = 0; i < count; i++) {
            Theta theta = members[i];
            double before = theta.shrinkage(precision);
            double after = theta.shrinkage(nextPrecision);
            double narrowing = Math.sqrt(after / before);
            double seen = theta.estimate - mu;
            double gap = theta.value - mu;
            double nextGap = (1 - after) * seen + growth * narrowing * (gap - (1 - before) * seen);
            logRatio += theta.propose(mu + nextGap)
                    - 0.5 * theta.tightness * (nextPrecision * nextGap * nextGap - precision * gap * gap);
            jacobian *= narrowing;
        }
        if (move.accepts(Double.isFinite(jacobian) ? logRatio + Math.log(jacobian) : Double.NaN)) {
            setSigma(next, logSigma + step);
            accept(members, count);
        }
    }

    /** The log of the prior ratio if this population took over another's mu, sigma and so many members more. */
    double logRatioOfTaking(Hyperparameters other, int moreMembers) {
        return centre.logKernel(other.mu)
                - centre.logKernel(mu)
                + spreadRatio(other.sigma, other.logSigma)
                + moreMembers * logWeight;
    }

    void swap(Hyperparameters other) {
        double oldMu = mu;
        double oldSigma = sigma;
        double oldLogSigma = logSigma;
        mu = other.mu;
        setSigma(other.sigma, other.logSigma);
        other.mu = oldMu;
        other.setSigma(oldSigma, oldLogSigma);
    }

    private double spreadRatio(double next, double logNext) {
        return Math.abs(logNext) > LARGEST_LOG_SIGMA
                ? Double.NEGATIVE_INFINITY
                : spread.logKernel(next, logNext) - spread.logKernel(sigma, logSigma);
    }

    private void setSigma(double value, double logValue) {
        sigma = value;
        logSigma = logValue;
        precision = 1 / (value * value);
    }

    private static void accept(Theta[] members, int count) {
        for (int i = 0; i < count; i++) {
            members[i].accept();
        }
    }
}
