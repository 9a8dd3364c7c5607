package dev.basketry.tests.benchmark;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The studies that the benchmark writes for itself. */
final class Studies {
    static final String LOCAL_PP = "{id: local-pp-peb, a: 0.9, delta: 0.4}";

    private Studies() {}

    /** The paper's design for any number of baskets, with more keys. */
    static String paper(int baskets, double alpha, String method, String more) {
        return "{baskets: " + baskets + ", size: 25, null_rate: 0.15, target_rate: 0.3,"
                + " design: {id: futility, looks: [10], stop_at_most: [1]},"
                + " calibration: {error: bwer, alpha: " + alpha + ", digits: 3}, methods: {M: " + method + "}, " + more
                + "}";
    }

    /** A scenario for each of these numbers of active baskets. */
    static String scenarios(int baskets, IntStream active) {
        return active.mapToObj(count -> "S" + count + ": "
                        + IntStream.range(0, baskets)
                                .mapToObj(i -> i < count ? 0.3 : 0.15)
                                .toList())
                .collect(Collectors.joining(", ", "scenarios: {", "}"));
    }

    /** The cohorts of examples/twelve.yaml, repeated as far as is needed, with the balanced scenarios written out. */
    static String cohorts(int count, String method, String more) {
        List<Integer> sizes = List.of(30, 29, 28, 26, 25, 24, 22, 20, 18, 16, 14, 12);
        List<Double> nulls = List.of(0.2, 0.1, 0.15, 0.05, 0.1, 0.25, 0.15, 0.1, 0.2, 0.05, 0.15, 0.1);
        List<Double> targets = List.of(0.4, 0.3, 0.35, 0.25, 0.3, 0.5, 0.4, 0.35, 0.45, 0.3, 0.45, 0.4);
        Function<IntPredicate, List<Double>> rates = active -> IntStream.range(0, count)
                .mapToObj(i -> (active.test(i) ? targets : nulls).get(i % sizes.size()))
                .toList();
        String scenarios = IntStream.range(0, count)
                .mapToObj(k ->
                        "only" + k + ": " + rates.apply(i -> i == k) + ", but" + k + ": " + rates.apply(i -> i != k))
                .collect(Collectors.joining(", "));
        return "{baskets: " + count + ", size: "
                + IntStream.range(0, count)
                        .mapToObj(i -> sizes.get(i % sizes.size()) + i / sizes.size())
                        .toList() + ", null_rate: " + rates.apply(i -> false) + ", target_rate: "
                + rates.apply(i -> true)
                + ", design: {id: futility, looks: [9], stop_at_most: [0]}, calibration: {alpha: 0.1}, scenarios: {nowhere: "
                + rates.apply(i -> false) + ", everywhere: " + rates.apply(i -> true) + ", " + scenarios
                + "}, methods: {M: " + method + "}, " + more + "}";
    }
}
