package dev.basketry.engine.result;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Power at every size of a range. It is a sawtooth in the size, so a larger size can fail where a smaller one passed.
 *
 * @param study the study
 * @param search what was asked
 * @param points a point for each size, ascending
 * @param warnings what the user should know
 */
public record SizeResult(Study study, SizeSearch search, List<Point> points, List<Warning> warnings) {
    /** Copies what it is given. */
    public SizeResult {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    /**
     * One size, recalibrated.
     *
     * @param size the size of the largest basket
     * @param schedules the size and the looks of each basket, whose boundaries a design may choose by the size
     * @param cutoffs its cutoffs
     * @param power the lowest power among the scenario's active baskets
     * @param powers each basket's power; empty for a null one
     * @param limiting the baskets that fall furthest short of their power, or pass it by least
     * @param moved the design's arguments that moved with the size
     * @param fpr the false positive rate under the global null
     * @param passes whether every power asked for is reached, and if simulated, by the calibration's margin of standard errors
     * @param clear false if simulation error leaves that in doubt, though trials were added
     */
    public record Point(
            int size,
            List<Schedule> schedules,

            Cutoffs cutoffs,
            Estimate power,
            List<Optional<Estimate>> powers,
            List<String> limiting,
            Map<String, Object> moved,
            Estimate fpr,
            boolean passes,
            boolean clear) {
        /** Copies what it is given. */
        public Point {
            schedules = List.copyOf(schedules);
            powers = List.copyOf(powers);
            limiting = List.copyOf(limiting);
            moved = Collections.unmodifiableMap(new LinkedHashMap<>(moved));
        }

        /** False if its figures come from simulated trials. */
        public boolean exact() {
            return power.isExact();
        }

        /** Whether all active baskets limit it alike, so that there is none to name. */
        public boolean isEven() {
            return limiting.size()
                    == powers.stream().filter(Optional::isPresent).count();
        }

        /** The size of each basket. */
        public List<Integer> sizes() {
            return schedules.stream().map(Schedule::size).toList();
        }

        /** The patients of all baskets. */
        public int total() {
            return schedules.stream().mapToInt(Schedule::size).sum();
        }
    }

    /** The smallest size that passes. */
    public Optional<Point> first() {
        return points.stream().filter(Point::passes).findFirst();
    }

    /** The smallest size from which every larger one in the range passes. */
    public Optional<Point> stable() {
        int from = points.size();
        while (from > 0 && points.get(from - 1).passes()) {
            from--;
        }
        return points.stream().skip(from).findFirst();
    }
}
