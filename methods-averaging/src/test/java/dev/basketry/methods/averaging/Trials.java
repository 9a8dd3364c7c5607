package dev.basketry.methods.averaging;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Studies and data for tests. */
public final class Trials {
    private Trials() {}

    /** Baskets with the null rate 0.15 and the target rate 0.3. */
    public static List<Basket> baskets(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Basket.of("B" + i, 0.15).withTargetRate(0.3))
                .toList();
    }

    /** Reads counts such as {@code 8/19 0/10}. */
    public static Counts counts(String text) {
        List<String[]> cells =
                Stream.of(text.split(" ", -1)).map(cell -> cell.split("/", -1)).toList();
        return Counts.of(
                cells.stream().mapToInt(cell -> Integer.parseInt(cell[1])).toArray(),
                cells.stream().mapToInt(cell -> Integer.parseInt(cell[0])).toArray());
    }

    public static Fit fit(MethodSpec method, Counts data) {
        return method.model(baskets(data.baskets())).fit(data);
    }

    /** Probabilities from log weights. */
    public static double[] normalised(DoubleStream logWeights) {
        double[] logs = logWeights.toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        double total = Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum();
        return Arrays.stream(logs).map(log -> Math.exp(log - largest) / total).toArray();
    }

    /** Every partition of so many items, as lists of bit masks. */
    public static List<List<Integer>> partitions(int items) {
        if (items == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> all = new ArrayList<>();
        for (List<Integer> fewer : partitions(items - 1)) {
            for (int k = 0; k <= fewer.size(); k++) {
                List<Integer> blocks = new ArrayList<>(fewer);
                blocks.add(0);
                blocks.set(k, blocks.get(k) | (1 << (items - 1)));
                all.add(blocks.stream().filter(block -> block != 0).toList());
            }
        }
        return all;
    }
}
