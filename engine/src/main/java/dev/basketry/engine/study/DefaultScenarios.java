package dev.basketry.engine.study;

import dev.basketry.core.Basket;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of scenarios that a study need not list. */
public final class DefaultScenarios {
    private DefaultScenarios() {}

    /** None, the last one, the last two, and so on up to all of the baskets at their target rates. Without targets, none. */
    public static List<Scenario> byCount(List<Basket> baskets) {
        if (baskets.stream().anyMatch(basket -> basket.targetRate().isEmpty())) {
            return List.of();
        }

        int count = baskets.size();
        return IntStream.rangeClosed(0, count)
                .mapToObj(active -> scenario(active + " active", baskets, i -> i >= count - active))
                .toList();
    }

    /** None, each basket alone, all but each one, and all. It treats every basket alike, whatever their order. Those of
     * {@link #byCount} that are named follow. Without targets, none.
     */
    public static List<Scenario> balanced(List<Basket> baskets, Collection<String> named) {
        List<Scenario> byCount = byCount(baskets);
        if (byCount.isEmpty()) {
            return List.of();
        }
        int count = baskets.size();
        Map<List<Double>, Scenario> byRates = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(
                                scenario("0 active", baskets, i -> false),
                                scenario(count + " active", baskets, i -> true)),
                        IntStream.range(0, count)
                                .mapToObj(k -> scenario("only " + baskets.get(k).name(), baskets, i -> i == k)),
                        IntStream.range(0, count)
                                .mapToObj(k ->
                                        scenario("all but " + baskets.get(k).name(), baskets, i -> i != k)))
                .flatMap(scenarios -> scenarios)
                .forEach(scenario -> byRates.putIfAbsent(scenario.rates(), scenario));
        List<Scenario> scenarios = new ArrayList<>(byRates.values());
        scenarios.add(scenarios.remove(1));
        byCount.subList(1, count).stream()
                .filter(scenario -> named.contains(scenario.name()))
                .forEach(scenarios::add);
        return List.copyOf(scenarios);
    }

    private static Scenario scenario(String name, List<Basket> baskets, IntPredicate active) {
        return new Scenario(
                name,
                IntStream.range(0, baskets.size())
                        .mapToObj(i -> active.test(i)
                                ? baskets.get(i).targetRate().orElseThrow()
                                : baskets.get(i).nullRate())
                        .toList());
    }
}
