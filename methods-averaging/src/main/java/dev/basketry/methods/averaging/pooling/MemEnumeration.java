package dev.basketry.methods.averaging.pooling;

import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.WeightMatrix;
import dev.basketry.core.plugin.Context;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** MEM's exact fit. A matrix's weight is a product with a factor for each row, and a row is a set of baskets. */
final class MemEnumeration implements Fit {
    /** With a total this large, whatever underflowed on the way was negligible. */
    private static final double SAFE_TOTAL = 1e-250;

    private final Context context;
    private final Pools pools;
    private final BetaTable[] tables;
    private final double[][] rowProbabilities;

    MemEnumeration(Context context, Counts data, double logOdds) {
        this.context = context;
        pools = new Pools(data);
        tables = new BetaTable[pools.members()];
        Arrays.setAll(
                tables,
                i -> BetaTable.of(
                        context,
                        pools.basket(i),
                        context.baskets().get(pools.basket(i)).prior()));
        rowProbabilities = tables.length == 0 ? new double[0][] : enumerate(logFactors(logOdds));
    }

    /** Each row's log factor, less the largest. A pair's prior odds are split between its two rows. */
    private double[][] logFactors(double logOdds) {
        double[] perMember = new double[1 << tables.length];
        for (int set = 1; set < perMember.length; set++) {
            int j = Integer.numberOfTrailingZeros(set);
            perMember[set] = perMember[set & (set - 1)] + logOdds / 2 - pools.logMarginal(tables[j], 1 << j);
        }
        double[][] logs = new double[tables.length][perMember.length];
        for (int i = 0; i < tables.length; i++) {
            double largest = Double.NEGATIVE_INFINITY;
            for (int row = 1 << i; row < perMember.length; row = (row + 1) | (1 << i)) {
                logs[i][row] = pools.logMarginal(tables[i], row) + perMember[row];
                largest = Math.max(largest, logs[i][row]);
            }
            for (int row = 1 << i; row < perMember.length; row = (row + 1) | (1 << i)) {
                logs[i][row] -= largest;
            }
        }
        return logs;
    }

    private static double[][] enumerate(double[][] logs) {
        int size = logs.length;
        double[][] factors = new double[size][1 << size];
        for (int i = 0; i < size; i++) {
            for (int row = 1 << i; row < 1 << size; row = (row + 1) | (1 << i)) {
                factors[i][row] = Math.exp(logs[i][row]);
            }
        }
        double[][] weights = new double[size][1 << size];
        double total = sumProducts(factors, weights, 0, identity(size), 1);
        if (total < SAFE_TOTAL) {
            // The rows' favourites contradict each other strongly, as under very different priors.
            weights = new double[size][1 << size];
            total = sumInLogs(logs, weights);
        }
        for (double[] ofRow : weights) {
            for (int row = 0; row < ofRow.length; row++) {
                ofRow[row] /= total;
            }
        }
        return weights;
    }

    /** A matrix packs row i into byte i. */
    private static long identity(int size) {
        return 0x8040201008040201L & ((1L << (Byte.SIZE * size)) - 1);
    }

    private static int row(long matrix, int i) {
        return (int) (matrix >>> (Byte.SIZE * i)) & 0xFF;
    }

    /** The matrix in which basket i also pools with a set of later baskets. */
    private static long joining(long matrix, int i, int later) {
        // The product and the mask move bit j of the set to the foot of byte j.
        long column = (((later >>> 1) * 0x0002040810204081L) & 0x0101010101010101L) << Byte.SIZE;
        return matrix | ((long) later << (Byte.SIZE * i)) | (column << i);
    }

    /** Sums the factors from row i on, over the ways to finish a matrix, and credits each row with its full weight. */
    private static double sumProducts(double[][] factors, double[][] weights, int i, long matrix, double before) {
        int last = factors.length - 1;
        double sum = 0;
        for (int later = 0; later < 2 << last; later += 2 << i) {
            long next = joining(matrix, i, later);
            int row = row(next, i);
            double term = factors[i][row];
            if (i + 1 == last) {
                term *= factors[last][row(next, last)];
                weights[last][row(next, last)] += before * term;
            } else if (i < last) {
                term *= sumProducts(factors, weights, i + 1, next, before * term);
            }
            weights[i][row] += before * term;
            sum += term;
        }
        return sum;
    }

    private static double sumInLogs(double[][] logs, double[][] weights) {
        LongToDoubleFunction logWeight = matrix -> {
            double sum = 0;
            for (int i = 0; i < logs.length; i++) {
                sum += logs[i][row(matrix, i)];
            }
            return sum;
        };
        long[] matrices = matrices(logs.length);
        double largest = LongStream.of(matrices).mapToDouble(logWeight).max().orElseThrow();
        double total = 0;
        for (long matrix : matrices) {
            double weight = Math.exp(logWeight.applyAsDouble(matrix) - largest);
            for (int i = 0; i < logs.length; i++) {
                weights[i][row(matrix, i)] += weight;
            }
            total += weight;
        }
        return total;
    }

    private static long[] matrices(int size) {
        LongStream matrices = LongStream.of(identity(size));
        for (int row = 0; row < size; row++) {
            int i = row;
            matrices = matrices.flatMap(matrix ->
                    IntStream.range(0, 1 << (size - 1 - i)).mapToLong(set -> joining(matrix, i, set << (i + 1))));
        }
        return matrices.toArray();
    }

    @Override
    public Posterior posterior(int basket) {
        int member = pools.member(basket);
        return member < 0
                ? context.baskets().get(basket).prior()
                : pools.mixture(tables[member], rowProbabilities[member]);
    }

    @Override
    public Optional<WeightMatrix> weights() {
        return Optional.of(pools.weights((i, j) -> IntStream.range(0, rowProbabilities[i].length)
                .filter(row -> (row & (1 << j)) != 0)
                .mapToDouble(row -> rowProbabilities[i][row])
                .sum()));
    }
}
