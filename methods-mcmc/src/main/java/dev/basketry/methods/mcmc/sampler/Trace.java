package dev.basketry.methods.mcmc.sampler;

import dev.basketry.core.sampling.Convergence;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** The draws of one quantity, chain by chain. */
public final class Trace {
    private final double[][] chains;

    Trace(double[][] chains) {
        this.chains = chains;
    }

    /** Another quantity, from each draw of this one and the same draw of a second, in order. */
    public Trace with(Trace other, DoubleBinaryOperator of) {
        double[][] values = new double[chains.length][chains[0].length];
        for (int c = 0; c < chains.length; c++) {
            for (int t = 0; t < chains[c].length; t++) {
                values[c][t] = of.applyAsDouble(chains[c][t], other.chains[c][t]);
            }
        }
        return new Trace(values);
    }

    /** The mean of all draws. */
    public double mean() {
        double sum = 0;
        for (double[] chain : chains) {
            for (double x : chain) {
                sum += x;
            }
        }
        return sum / size();
    }

    /** The share of the draws that exceed a threshold. */
    public double shareAbove(double threshold) {
        int count = 0;
        for (double[] chain : chains) {
            for (double x : chain) {
                count += x > threshold ? 1 : 0;
            }
        }
        return (double) count / size();
    }

    /** All draws, ascending. */
    public double[] sorted() {
        return Stream.of(chains).flatMapToDouble(Arrays::stream).sorted().toArray();
    }

    /** How well the chains have found the mean. */
    public Convergence convergence() {
        return Convergence.of(chains);
    }

    /** The Monte Carlo standard error of {@link #shareAbove}. */
    public double errorOfShareAbove(double threshold) {
        double[][] above = new double[chains.length][chains[0].length];
        for (int c = 0; c < chains.length; c++) {
            for (int t = 0; t < chains[c].length; t++) {
                above[c][t] = chains[c][t] > threshold ? 1 : 0;
            }
        }
        return Convergence.of(above).standardError();
    }

    private int size() {
        return chains.length * chains[0].length;
    }
}
