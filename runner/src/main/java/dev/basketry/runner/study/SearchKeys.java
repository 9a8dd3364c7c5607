package dev.basketry.runner.study;

import dev.basketry.core.Counts;
import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Tuning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the sections {@code tune} and {@code sample_size}. */
final class SearchKeys {
    static final String TUNE_EXAMPLE = "{method: LABEL, grid: {a: [0.5, 1, 2]}, bwer_max: 0.2}";
    static final String SIZE_EXAMPLE = "{method: LABEL, scenario: NAME, power: 0.8, from: 20, to: 40}";

    private static final Parameter<String> MAXIMIZE = Parameter.choice("maximize", "", "tpr_avg", "ccr_avg");
    private static final Parameter<Double> CAP =
            Parameter.number("bwer_max", "").atLeast(0).atMost(1);
    private static final Parameter<Double> POWER =
            Parameter.number("power", "").above(0).below(1);
    private static final Parameter<Integer> SMALLEST =
            Parameter.integer("from", "").atLeast(1).atMost(Counts.MAX_PATIENTS);
    private static final Parameter<Integer> LARGEST =
            Parameter.integer("to", "").atLeast(1).atMost(Counts.MAX_PATIENTS);
    private static final Parameter<List<Double>> VALUES = Parameter.numbers("values", "");
    private static final Parameter<Double> FROM = Parameter.number("from", "");
    private static final Parameter<Double> TO = Parameter.number("to", "");
    private static final Parameter<Double> STEP = Parameter.number("step", "").above(0);

    private SearchKeys() {}

    static Optional<Tuning> tuning(Keys study) {
        return study.section("tune", TUNE_EXAMPLE).flatMap(section -> {
            section.allow("method", "grid", "maximize", "bwer_max", "scenarios")
                    .require("method", "LABEL")
                    .require("grid", "{a: [0.5, 1, 2]}");
            Optional<String> method = section.text("method");
            Tuning.Objective objective = section.value(MAXIMIZE)
                    .map(key -> Tuning.Objective.valueOf(key.toUpperCase(Locale.ROOT)))
                    .orElse(Tuning.Objective.TPR_AVG);
            Tuning.Cap cap = cap(section);
            List<String> scenarios = section.texts("scenarios").orElse(List.of());
            return section.section("grid", "{a: [0.5, 1, 2]}")
                    .flatMap(SearchKeys::grid)
                    .flatMap(grid ->
                            section.attempt(() -> new Tuning(method.orElse(""), grid, objective, cap, scenarios)));
        });
    }

    private static Tuning.Cap cap(Keys section) {
        if (section.node("bwer_max").map(Node::plain).orElse(null) instanceof String label) {
            return new Tuning.Matching(label);
        }
        return new Tuning.AtMost(section.value(CAP).orElse(1.0));
    }

    private static Optional<Map<String, List<Double>>> grid(Keys section) {
        Map<String, List<Double>> grid = new LinkedHashMap<>();
        for (String name : section.names()) {
            boolean isRange = section.node(name).orElseThrow() instanceof Node.Mapping;
            (isRange
                            ? section.section(name, "").flatMap(SearchKeys::range)
                            : section.valueAs(name, VALUES, 1).map(lists -> lists.get(0)))
                    .ifPresent(values -> grid.put(name, values));
        }
        return grid.size() == section.names().size() ? Optional.of(grid) : Optional.empty();
    }

    private static Optional<List<Double>> range(Keys range) {
        range.allow("from", "to", "step")
                .require("from", "0.1")
                .require("to", "2")
                .require("step", "0.1");
        List<BigDecimal> numbers = Stream.of(FROM, TO, STEP)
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

    static Optional<SizeSearch> sizeSearch(Keys study) {
        return study.section("sample_size", SIZE_EXAMPLE).flatMap(section -> {
            section.allow("method", "scenario", "power", "from", "to")
                    .require("method", "LABEL")
                    .require("scenario", "NAME")
                    .require("power", "0.8")
                    .require("from", "20")
                    .require("to", "40");
            String method = section.text("method").orElse("");
            String scenario = section.text("scenario").orElse("");
            double power = section.value(POWER)
                    .orElse(0.5); // if it is at fault, that is noted, and the range is still checked
            Optional<Integer> from = section.value(SMALLEST);
            Optional<Integer> to = section.value(LARGEST);
            return from.isEmpty() || to.isEmpty()
                    ? Optional.empty()
                    : section.attempt(() -> new SizeSearch(method, scenario, power, from.get(), to.get()));
        });
    }
}
