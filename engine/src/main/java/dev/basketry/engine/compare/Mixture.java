package dev.basketry.engine.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best mixture of some rules: the most power, with each error within its limit and weights that sum to at most 1. It
 * is a small simplex method of our own, since the library's gives no prices of the limits and cannot take a further rule.
 */
final class Mixture {
    private static final double TINY = 1e-11;
    private static final int MOST_PIVOTS = 2000;

    private final int rows;
    private final List<double[]> columns = new ArrayList<>(); // the use of each limit, and then the power
    private final double[][] inverse;
    private final double[] weights;
    private final double[] powers;

    Mixture(double[] limits) {
        rows = limits.length + 1;
        inverse = new double[rows][rows];
        weights = Arrays.copyOf(limits, rows);
        weights[limits.length] = 1;
        powers = new double[rows];
        for (int row = 0; row < rows; row++) {
            inverse[row][row] = 1;
            double[] slack = new double[rows + 1];
            slack[row] = 1;
            columns.add(slack);
        }
    }

    /** Takes in a rule, and finds the best mixture again. */
    void add(double[] errors, double power) {
        double[] column = Arrays.copyOf(errors, rows + 1);
        column[rows - 1] = 1;
        column[rows] = power;
        columns.add(column);
        for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
            double[] prices = prices();
            double[] entering = Collections.max(columns, Comparator.comparingDouble(each -> gain(each, prices)));
            if (gain(entering, prices) <= TINY || !enter(entering)) {
                return;
            }
        }
    }

    double power() {
        return dot(powers, weights);
    }

    /** What a little more of each limit would add to the power. */
    double[] prices() {
        return IntStream.range(0, rows)
                .mapToDouble(k -> IntStream.range(0, rows)
                        .mapToDouble(row -> powers[row] * inverse[row][k])
                        .sum())
                .toArray();
    }

    private double gain(double[] column, double[] prices) {
        return column[rows] - dot(prices, column);
    }

    private boolean enter(double[] column) {
        double[] direction =
                Stream.of(inverse).mapToDouble(row -> dot(row, column)).toArray();
        int leaving = -1;
        for (int row = 0; row < rows; row++) {
            if (direction[row] > TINY
                    && (leaving < 0 || weights[row] * direction[leaving] < weights[leaving] * direction[row])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double step = weights[leaving] / direction[leaving];
        double[] pivot = DoubleStream.of(inverse[leaving]).toArray();
        for (int row = 0; row < rows; row++) {
            double share = row == leaving ? 1 - 1 / direction[leaving] : direction[row] / direction[leaving];
            for (int k = 0; k < rows; k++) {
                inverse[row][k] -= share * pivot[k];
            }
            weights[row] = row == leaving ? step : Math.max(0, weights[row] - step * direction[row]);
        }
        powers[leaving] = column[rows];
        return true;
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < rows; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
