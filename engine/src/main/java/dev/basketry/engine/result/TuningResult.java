package dev.basketry.engine.result;

import dev.basketry.core.Warning;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A whole grid, each point recalibrated, and the choice among them.
 *
 * @param study the study
 * @param tuning what was asked
 * @param cap the limit on BWER-max, as a number
 * @param points every point, in the order of the grid
 * @param best the point with the highest objective within the cap, and of those the lowest BWER-max; empty if no point
 *     meets the cap
 * @param clear false if simulation error leaves room for another point to beat it by over 0.002, though trials were added
 * @param nearTies the other points within the cap whose objective is within {@code nearTieMargin} of the best, best first
 * @param nearTieMargin 0.002, or the simulation error of a difference if that is more
 * @param frontier the points that no other beats on both BWER-max and the objective, by rising BWER-max
 * @param warnings what the user should know
 */
public record TuningResult(
        Study study,
        Tuning tuning,
        double cap,
        List<Point> points,
        Optional<Point> best,
        boolean clear,
        List<Point> nearTies,
        double nearTieMargin,
        List<Point> frontier,
        List<Warning> warnings) {
    /** Copies what it is given. */
    public TuningResult {
        points = List.copyOf(points);
        nearTies = List.copyOf(nearTies);
        frontier = List.copyOf(frontier);
        warnings = List.copyOf(warnings);
    }

    /**
     * One point of the grid.
     *
     * @param parameters its value of each tuned parameter: a number, or a list with one for each basket
     * @param cutoffs its cutoffs
     * @param summary its figures over the scenarios that count
     * @param objective the figure of the summary that is maximised
     * @param meetsCap whether its BWER-max is within the cap, and if simulated, by the calibration's margin of standard errors
     * @param screenedOut whether a first look at a costly grid ruled it out, so that its cutoffs and figures are rough
     */
    public record Point(
            Map<String, Object> parameters,
            Cutoffs cutoffs,
            Summary summary,
            Estimate objective,
            boolean meetsCap,
            boolean screenedOut) {
        /** Copies what it is given. */
        public Point {
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }

        /** False if its figures come from simulated trials. */
        public boolean exact() {
            return objective.isExact();
        }

        /** Its BWER-max; 0 if no scenario that counts has a null basket. */
        public double bwerMax() {
            return summary.bwerMax().map(Estimate::value).orElse(0.0);
        }
    }
}
