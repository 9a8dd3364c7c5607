package dev.basketry.engine.result;

import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.study.Sweep;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Every method, at its best setting, in every design.
 *
 * @param sweep what was asked
 * @param designs a row for each of its designs, in order
 * @param ranking the methods, the best first
 * @param reaching the cells that reach the sweep's aim, by rising expected size; empty with no aim
 * @param warnings what the user should know
 */
public record SweepResult(
        Sweep sweep, List<Row> designs, List<Rank> ranking, List<Cell> reaching, List<Warning> warnings) {
    /** Copies the lists. */
    public SweepResult {
        designs = List.copyOf(designs);
        ranking = List.copyOf(ranking);
        reaching = List.copyOf(reaching);
        warnings = List.copyOf(warnings);
    }

    /**
     * One design.
     *
     * @param design that design
     * @param cells its methods that have figures, in the study's order
     * @param problems why it has none, or why some methods lack them: those have the path {@code methods, LABEL}
     */
    public record Row(Sweep.Design design, List<Cell> cells, List<Problem> problems) {
        /** Copies the lists. */
        public Row {
            cells = List.copyOf(cells);
            problems = List.copyOf(problems);
        }

        /** That of a method, if it has figures. */
        public Optional<Cell> cell(String label) {
            return cells.stream()
                    .filter(cell -> cell.result().label().equals(label))
                    .findFirst();
        }

        /** The one with the highest objective. */
        public Optional<Cell> best() {
            return cells.stream()
                    .max(Comparator.comparingDouble(cell -> cell.objective().value()));
        }

        /** Whether a cell is the best, or cannot be told from it. */
        public boolean isTop(Cell cell) {
            return best().orElseThrow().isTiedWith(cell);
        }
    }

    /**
     * One method in one design.
     *
     * @param design that design
     * @param comparison of the design's methods at their best settings
     * @param index the method's place there
     * @param parameters its best point; empty if it has no grid
     * @param objective what is maximised
     * @param power what is held against the sweep's aim; empty with no aim
     */
    public record Cell(
            Sweep.Design design,
            Comparison comparison,
            int index,
            Map<String, Object> parameters,
            Estimate objective,
            Optional<Estimate> power) {
        private static final double ROUNDING = 1e-9;

        /** Copies the parameters. */
        public Cell {
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }

        /** Its operating characteristics. */
        public MethodResult result() {
            return comparison.methods().get(index);
        }

        /** The mean number of patients in the trial, under the global null. */
        public Estimate expectedSize() {
            List<Estimate> sizes = result().globalNull().baskets().stream()
                    .map(BasketResult::expectedSize)
                    .toList();
            Estimate mean = Estimate.average(sizes);
            return mean.with(mean.value() * sizes.size(), mean.standardError() * sizes.size());
        }

        /** Whether two objectives are equal, or within simulation error of each other. */
        public boolean isTiedWith(Cell other) {
            return Math.abs(objective.value() - other.objective.value()) < ROUNDING
                    || objective.isWithinErrorOf(other.objective);
        }
    }

    /**
     * One method over the designs in which it has figures.
     *
     * @param label its label
     * @param designs how many those are
     * @param meanRank its mean place among the methods of a design, where methods that tie share their places
     * @param meanLoss the mean by which its objective falls short of the best method's
     * @param worstLoss the most by which it does
     */
    public record Rank(String label, int designs, double meanRank, double meanLoss, double worstLoss) {}
}
