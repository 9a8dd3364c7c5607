package dev.basketry.methods.mcmc.sampler;

import java.util.SplittableRandom;

/**
 * One kind of Metropolis move in one chain. The chain asks for a {@link #step}, works out the log of the acceptance
 * ratio, and asks whether the move {@link #accepts} it. The step size tunes itself in warm-up and is fixed from then on,
 * so the draws that are kept come from a true Markov chain.
 */
public final class Move {
    /** The best rate for steps that avoid zero (Yang and Rodriguez 2013, PNAS 110, 19307-19312). */
    static final double TARGET_ACCEPTANCE = 0.3;

    private static final double LARGEST_SIZE = 1e3;
    private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);
    private static final double LOG_PER_BIT = Math.log(2) * 0x1p-52;
    private static final double ROUGH_LOG_ERROR = 0.03;

    private final String name;
    private final SplittableRandom random;
    private double size = 2;
    private boolean tuning = true;
    private long tried;
    private long accepted;

    Move(String name, SplittableRandom random) {
        this.name = name;
        this.random = random;
    }

    /** A step that is symmetric about zero and never near it: a tiny step costs as much as a useful one. */
    public double step() {
        double uniform = random.nextLong() * 0x1p-63;
        return size * (uniform + Math.copySign(0.5, uniform));
    }

    /** True with probability min(1, e<sup>logRatio</sup>), and never for NaN. */
    public boolean accepts(double logRatio) {
        return hit(logRatio, 1) == 1;
    }

    /** {@link #accepts} as 1 or 0, with the ratio times a factor. Multiplying by it spares a cheap move the cost of a branch that nobody can predict. */
    public int hit(double logRatio, double factor) {
        int hit = logIsBelow(random.nextDouble() / factor, logRatio);
        tried++;
        accepted += hit;
        if (tuning) {
            size = Math.min(LARGEST_SIZE, size * (1 + (hit - TARGET_ACCEPTANCE) / Math.sqrt((double) tried + 1)));
        }
        return hit;
    }

    /** 1 if log x &lt; bound, else 0. A double's bits, read as an integer, are nearly its log, which mostly settles it. */
    static int logIsBelow(double x, double bound) {
        double excess = (Double.doubleToRawLongBits(x) - BITS_OF_ONE) * LOG_PER_BIT + ROUGH_LOG_ERROR - bound;
        if (Math.abs(excess) > ROUGH_LOG_ERROR) {
            return (int) (Double.doubleToRawLongBits(excess) >>> (Long.SIZE - 1));
        }
        return Math.log(x) < bound ? 1 : 0;
    }

    /** Whether the chain is in warm-up, and may still change how it moves. */
    public boolean isTuning() {
        return tuning;
    }

    void endWarmup() {
        tuning = false;
        tried = 0;
        accepted = 0;
    }

    String name() {
        return name;
    }

    Acceptance acceptance() {
        return new Acceptance(accepted, tried);
    }
}
