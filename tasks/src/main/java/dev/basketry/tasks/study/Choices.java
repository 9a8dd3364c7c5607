package dev.basketry.tasks.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Tuning;
import dev.basketry.tasks.study.schema.SearchSchema;
import dev.basketry.tasks.study.yaml.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads values to try: a list, in which each is a per-basket value; or a range. */
record Choices(PerBasket baskets) {
    /** A mapping of parameters, each with its choices. */
    Optional<Map<String, List<List<Double>>>> byName(Entries section) {
        Parameter<Double> any = Parameter.number("values", "").perBasket();
        Map<String, List<List<Double>>> all = new LinkedHashMap<>();
        section.names().forEach(name -> of(section, name, any).ifPresent(values -> all.put(name, values)));
        return all.size() == section.names().size() ? Optional.of(all) : Optional.empty();
    }

    /** Each choice has one number, or one for each basket. */
    Optional<List<List<Double>>> of(Entries section, String key, Parameter<Double> each) {
        return section.node(key).flatMap(node -> {
            if (isRange(node)) {
                return section.section(key, "")
                        .flatMap(Choices::range)
                        .flatMap(steps -> all(steps.stream()
                                .map(step -> section.valueAs(key, step, each, 1))
                                .toList()));
            }
            List<Node> given = node instanceof Node.Sequence list ? list.items() : List.of(node);
            return all(given.stream()
                    .map(choice -> baskets.plain(section, key, choice, each, basket -> each.fixedDefault())
                            .flatMap(value -> section.valueAs(
                                    key, value, each, value instanceof List<?> ? baskets.count(value) : 1)))
                    .toList());
        });
    }

    private static <T> Optional<List<T>> all(List<Optional<T>> read) {
        return Optional.of(read.stream().flatMap(Optional::stream).toList())
                .filter(sound -> sound.size() == read.size());
    }

    /** Any mapping but one of baskets. */
    private boolean isRange(Node node) {
        return node instanceof Node.Mapping mapping
                && mapping.values().keySet().stream()
                        .noneMatch(name -> name.equals(PerBasket.OTHERS)
                                || baskets.names().orElse(List.of()).contains(name));
    }

    private static Optional<List<Double>> range(Entries range) {
        range.holding(SearchSchema.GRID.keys());
        List<BigDecimal> numbers = Stream.of(SearchSchema.FROM, SearchSchema.TO, SearchSchema.STEP)
                .flatMap(key -> range.value(key).stream())
                .map(number -> new BigDecimal(number).round(new MathContext(15)))
                .toList();
        return numbers.size() == 3
                ? range.attempt(() -> steps(numbers.get(0), numbers.get(1), numbers.get(2)))
                : Optional.empty();
    }

    /** In decimals, so that 0.1 + 0.1 + 0.1 is the 0.3 that a user would type. */
    private static List<Double> steps(BigDecimal from, BigDecimal to, BigDecimal step) {
        BigDecimal count = to.subtract(from).divide(step, 0, RoundingMode.FLOOR).add(BigDecimal.ONE);
        if (count.signum() <= 0) {
            throw new InvalidInputException(
                    Problem.of("the grid is empty, since from is above to", "Give a rising range."));
        }
        if (count.compareTo(BigDecimal.valueOf(Tuning.MAX_POINTS)) > 0) {
            throw new InvalidInputException(Problem.of(
                    "the grid has " + count.round(new MathContext(12)) + " values here",
                    "Take larger steps: the limit is " + Tuning.MAX_POINTS + " points in all."));
        }
        return IntStream.range(0, count.intValue())
                .mapToObj(k -> from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue())
                .toList();
    }
}
