package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.plugin.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A search of one method's parameters for the most power under a cap on BWER-max.
 *
 * @param method the label of the method to tune
 * @param grid the values of each parameter, each a number or a list with one for each basket; every combination is tried, with the first parameter changing slowest
 * @param maximize what to make as high as possible
 * @param cap the limit on BWER-max
 * @param scenarios the names of the scenarios that count; none means all
 * @param weights of scenarios in the objective, by name; any other weighs 1
 */
public record Tuning(
        String method,
        Map<String, ? extends List<?>> grid,
        Objective maximize,
        Cap cap,
        List<String> scenarios,
        Map<String, Double> weights) {
    /** The most points in a grid. */
    public static final int MAX_POINTS = 10_000;

    /** A mean over the scenarios. */
    public enum Objective {
        /** The mean true positive rate. */
        TPR_AVG,
        /** The mean correct classification rate. */
        CCR_AVG,
        /** The mean chance that some active basket is promising. */
        ANY_POWER_AVG,
        /** The expected number of right verdicts, in scenarios with no active basket too. */
        ECD_AVG
    }

    /** A limit on BWER-max. */
    public sealed interface Cap {}

    /**
     * A limit that is given as a number.
     *
     * @param bwerMax the limit; 1 lets every point pass
     */
    public record AtMost(double bwerMax) implements Cap {}

    /**
     * Another method's BWER-max, rounded up to three decimals.
     *
     * @param method its label in the study
     */
    public record Matching(String method) implements Cap {}

    /** Copies the grid, keeping its order, and refuses one that is empty or too large. */
    public Tuning {
        Map<String, List<?>> copy = new LinkedHashMap<>();
        grid.forEach((name, values) -> copy.put(name, values.stream().distinct().toList()));
        grid = Collections.unmodifiableMap(copy);
        scenarios = List.copyOf(scenarios);
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
        if (!weights.values().stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
            throw new InvalidInputException(
                    Problem.at("weights", "a weight is out of range", "Give numbers of at least 0."));
        }
        double points = copy.isEmpty()
                ? 0
                : copy.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (points < 1 || points > MAX_POINTS) {
            String cause =
                    points < 1 ? "the grid is empty" : String.format(Locale.ROOT, "the grid has %.0f points", points);
            throw new InvalidInputException(
                    Problem.at("grid", cause, "Give from 1 to " + MAX_POINTS + " points in all."));
        }
    }

    /** A search in which all scenarios weigh the same. */
    public Tuning(
            String method, Map<String, ? extends List<?>> grid, Objective maximize, Cap cap, List<String> scenarios) {
        this(method, grid, maximize, cap, scenarios, Map.of());
    }

    /** Every combination of the grid's values, in order. */
    public List<Map<String, Object>> points() {
        List<Map<String, Object>> points = List.of(Map.of());
        for (Map.Entry<String, ? extends List<?>> axis : grid.entrySet()) {
            points = points.stream()
                    .flatMap(point -> axis.getValue().stream().map(value -> {
                        Map<String, Object> longer = new LinkedHashMap<>(point);
                        longer.put(axis.getKey(), value);
                        return Collections.unmodifiableMap(longer);
                    }))
                    .toList();
        }
        return points;
    }

    /** The names and values in the grid that a method does not take. */
    public List<Problem> problems(MethodSpec tuned) {
        List<Problem> problems = new ArrayList<>();
        List<String> numeric = tuned.plugin().descriptor().parameters().stream()
                .filter(p -> p.type() == Parameter.Type.NUMBER || p.type() == Parameter.Type.INTEGER)
                .map(Parameter::name)
                .toList();
        grid.forEach((name, values) -> {
            if (!numeric.contains(name)) {
                problems.add(Problem.unknown("numeric parameter of " + tuned.id(), name, numeric)
                        .under("tune", "grid", name));
                return;
            }
            try {
                values.forEach(value -> tuned.with(name, value));
            } catch (InvalidInputException e) {
                problems.addAll(e.under("tune", "grid").problems());
            }
        });
        return problems;
    }
}
