package dev.basketry.engine.study;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A comparison study: every method in each of many designs, tuned afresh in each.
 *
 * @param designs the designs, with names that differ
 * @param maximize what the methods are tuned for, and ranked by
 * @param weights of scenarios in that, by name; any other weighs 1
 * @param aim what a design must reach, where the sweep is to choose one
 */
public record Sweep(List<Design> designs, Tuning.Objective maximize, Map<String, Double> weights, Optional<Aim> aim) {
    /** The most designs in a sweep. */
    public static final int MAX_DESIGNS = 1000;

    /** The most points in a sweep, over all its designs. A method with no grid is one. */
    public static final int MAX_POINTS = 100_000;

    /**
     * One design.
     *
     * @param name its name in results
     * @param values what sets it apart from the others, by the keys of a study file
     * @param study empty if it is impossible
     * @param grids for the methods to tune, by label, the values of each parameter, as in a {@link Tuning}
     * @param problems why it is impossible, or else why some methods are not in its study: those have the path {@code methods, LABEL}
     */
    public record Design(
            String name,
            Map<String, Object> values,
            Optional<Study> study,
            Map<String, Map<String, ? extends List<?>>> grids,
            List<Problem> problems) {
        /** Copies what it is given. */
        public Design {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
            grids = Map.copyOf(grids);
            problems = List.copyOf(problems);
        }

        /** A design that is just its study. */
        public static Design of(String name, Study study, Map<String, Map<String, ? extends List<?>>> grids) {
            return new Design(name, Map.of(), Optional.of(study), grids, List.of());
        }

        /** How many settings of its methods are tried. */
        public double points() {
            return study.stream()
                    .flatMap(found -> found.methods().stream())
                    .mapToDouble(method -> grids.getOrDefault(method.label(), Map.of()).values().stream()
                            .mapToDouble(List::size)
                            .reduce(1, (a, b) -> a * b))
                    .sum();
        }
    }

    /**
     * The power that a design must have.
     *
     * @param power that power, above 0 and below 1
     * @param scenario the scenario in which every active basket must reach it; with none, the mean power must
     */
    public record Aim(double power, Optional<String> scenario) {
        /** Checks the power. */
        public Aim {
            if (!(power > 0 && power < 1)) {
                throw new InvalidInputException(
                        Problem.at("power", power + " is out of range", "Give a number above 0 and below 1."));
            }
        }
    }

    /** Copies what it is given, and refuses a sweep that is empty or too large. */
    public Sweep {
        designs = List.copyOf(designs);
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
        checkSize(designs.size(), designs.stream().mapToDouble(Design::points).sum());
        if (designs.stream().map(Design::name).distinct().count() < designs.size()) {
            throw new InvalidInputException(
                    Problem.at("sweep", "two designs have one name", "Give each value and each name once."));
        }
    }

    /** A sweep for the most mean power, with all scenarios weighing the same. */
    public static Sweep of(List<Design> designs) {
        return new Sweep(designs, Tuning.Objective.TPR_AVG, Map.of(), Optional.empty());
    }

    /** Refuses so many designs, or so many points in all, before any is built. */
    public static void checkSize(double designs, double points) {
        if (designs < 1 || designs > MAX_DESIGNS || points > MAX_POINTS) {
            throw new InvalidInputException(Problem.at(
                    "sweep",
                    String.format(
                            Locale.ROOT,
                            "it has %,.0f designs, with %,.0f settings of their methods in all",
                            designs,
                            points),
                    String.format(
                            Locale.ROOT,
                            "Give from 1 to %,d designs, and at most %,d settings.",
                            MAX_DESIGNS,
                            MAX_POINTS)));
        }
    }

    /** The search of one method in one design; empty if it has no grid. */
    public Optional<Tuning> tuning(Design design, String label) {
        return Optional.ofNullable(design.grids().get(label))
                .map(grid -> new Tuning(label, grid, maximize, new Tuning.AtMost(1), List.of(), weights));
    }
}
