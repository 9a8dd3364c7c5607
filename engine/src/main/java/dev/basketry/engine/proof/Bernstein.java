package dev.basketry.engine.proof;

import dev.basketry.core.Cancellation;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.math.Binomial;
import dev.basketry.engine.outcome.Cells;
import dev.basketry.engine.outcome.Space;
import dev.basketry.engine.study.Cohort;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes of basis for one basket of N patients. The Bernstein polynomials of degree N on an interval are the binomial
 * chances of 0 to N, as the rate runs over it. Each matrix is by old level and then new, and has no negative entry.
 */
final class Bernstein {
    /** Past this, the share of the orderings that lead to an ending would underflow as it is found. */
    static final int MOST_PATIENTS = 1000;

    private Bernstein() {}

    /**
     * For each k, what an ending adds to that coefficient on [0, 1]: its count of paths, times C(N - n, k - y) / C(N, k).
     * {@code ending} has its chance at a rate of one half, which is that count over 2^n.
     */
    static double[] ofEnding(Ending ending, int size) {
        int n = ending.patients();
        int y = ending.responses();
        double[] rest = Binomial.probabilities(size - n, 0.5);
        double[] all = Binomial.probabilities(size, 0.5);
        double[] coefficients = new double[size + 1];
        for (int k = y; k <= y + size - n; k++) {
            coefficients[k] = ending.probability() / all[k] * rest[k - y];
        }
        return coefficients;
    }

    /** From the cells of a space to the coefficients on [0, 1]. Under a rule, a cell stands for all orderings of its counts. */
    static double[][] ofCells(Space space, int basket, int[] chosen, Schedule schedule) {
        Cells cells = space.cells(basket);
        double[] atOneHalf = cells.probabilities(new Cohort(0.5));
        List<Ending> endings = space.hasRule() ? List.of() : schedule.endings(0.5);
        return IntStream.of(chosen)
                .mapToObj(cell -> {
                    boolean merged = cells.status(cell).isStopped() && cells.patients(cell) == 0;
                    return sum(
                            merged
                                    ? endings.stream().filter(ending -> ending.status() == cells.status(cell))
                                    : Stream.of(new Ending(
                                            cells.patients(cell),
                                            cells.responses(cell),
                                            cells.status(cell),
                                            atOneHalf[cell])),
                            schedule.size());
                })
                .toArray(double[][]::new);
    }

    static double[] sum(Stream<Ending> endings, int size) {
        double[] sum = new double[size + 1];
        endings.forEach(ending -> {
            double[] own = ofEnding(ending, size);
            Arrays.setAll(sum, k -> sum[k] + own[k]);
        });
        return sum;
    }

    /** De Casteljau's rule: from an interval to its first part, up to this share of it. */
    static double[][] lowerPart(int size, double share) {
        double[][] matrix = new double[size + 1][size + 1];
        for (int k = 0; k <= size; k++) {
            double[] weights = Binomial.probabilities(k, share);
            for (int j = 0; j <= k; j++) {
                matrix[j][k] = weights[j];
            }
        }
        return matrix;
    }

    /** From an interval to the rest of it, from this share on. */
    static double[][] upperPart(int size, double share) {
        double[][] matrix = new double[size + 1][size + 1];
        for (int k = 0; k <= size; k++) {
            double[] weights = Binomial.probabilities(size - k, share);
            for (int j = k; j <= size; j++) {
                matrix[j][k] = weights[j - k];
            }
        }
        return matrix;
    }

    /** One change, and then another. */
    static double[][] then(double[][] first, double[][] second) {
        double[][] product = new double[first.length][second[0].length];
        for (int i = 0; i < first.length; i++) {
            Cancellation.check();
            for (int j = 0; j < second.length; j++) {
                for (int k = 0; k < product[i].length && first[i][j] != 0; k++) {
                    product[i][k] += first[i][j] * second[j][k];
                }
            }
        }
        return product;
    }
}
