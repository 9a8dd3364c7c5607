package dev.basketry.engine.search;

import dev.basketry.core.Warning;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.result.TuningResult.Point;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Chooses among the points of a grid: the best within the cap, its near ties, and the frontier. */
record TuningChoice(List<Point> points, double cap, double standardErrors) {
    private static final double NEAR_TIE = 0.002;

    /** The simulated points that could still beat the best by more than a near tie, and then the best itself. */
    List<Integer> inDoubt() {
        Optional<Point> best = points.stream()
                .filter(Point::meetsCap)
                .max(Comparator.comparingDouble(point -> point.objective().value()));
        Predicate<Point> mayWin = point -> !best.equals(Optional.of(point))
                && point.summary()
                        .bwerMax()
                        .filter(error -> error.lower(standardErrors) > cap + Searches.ROUNDING)
                        .isEmpty()
                && best.map(chosen -> mayBeat(point.objective(), chosen.objective()))
                        .orElse(true);
        return points.stream().noneMatch(mayWin)
                ? List.of()
                : IntStream.range(0, points.size())
                        .filter(k -> !points.get(k).exact()
                                && (mayWin.test(points.get(k)) || best.equals(Optional.of(points.get(k)))))
                        .boxed()
                        .toList();
    }

    /** Those points; or else the best, until its error has this precision. */
    List<Integer> wantingTrials(double precision) {
        List<Integer> inDoubt = inDoubt();
        return !inDoubt.isEmpty()
                ? inDoubt
                : points.stream()
                        .filter(Point::meetsCap)
                        .max(Comparator.comparingDouble(
                                point -> point.objective().value()))
                        .filter(best -> best.summary()
                                        .bwerMax()
                                        .orElse(best.objective())
                                        .standardError()
                                > precision)
                        .map(points::indexOf)
                        .stream()
                        .toList();
    }

    private boolean mayBeat(Estimate rival, Estimate best) {
        return rival.value() - best.value() + standardErrors * Math.hypot(rival.standardError(), best.standardError())
                > NEAR_TIE;
    }

    TuningResult result(Study study, Tuning tuning, List<Warning> warnings) {
        // Stable sorts on rounded figures, so that among equals the first in the grid wins.
        Comparator<Point> byPower =
                Comparator.comparingLong(point -> -Math.round(point.objective().value() / Searches.ROUNDING));
        Comparator<Point> byError = Comparator.comparingLong(point -> Math.round(point.bwerMax() / Searches.ROUNDING));
        List<Point> ranked = points.stream()
                .filter(Point::meetsCap)
                .sorted(byPower.thenComparing(byError))
                .toList();
        Optional<Point> best = ranked.stream().findFirst();
        double margin = Math.max(
                NEAR_TIE,
                best.map(point -> standardErrors
                                * Math.sqrt(2)
                                * point.objective().standardError())
                        .orElse(0.0));
        List<Point> nearTies = ranked.stream()
                .skip(1)
                .filter(point ->
                        point.objective().value() >= ranked.get(0).objective().value() - margin)
                .toList();
        List<Point> frontier = new ArrayList<>();
        for (Point point :
                points.stream().sorted(byError.thenComparing(byPower)).toList()) {
            if (frontier.isEmpty() || byPower.compare(point, frontier.get(frontier.size() - 1)) < 0) {
                frontier.add(point);
            }
        }
        if (best.isEmpty()) {
            warnings.add(Warning.of(
                    "cap_not_met",
                    String.format(
                            Locale.ROOT,
                            "No point of the grid meets the cap of %s on BWER-max; the lowest is %.4f.",
                            cap,
                            frontier.get(0).bwerMax()),
                    "Raise the cap, or extend the grid towards less borrowing."));
        }
        boolean clear = inDoubt().isEmpty();
        if (!clear) {
            warnings.add(Warning.of(
                    "unclear",
                    "The choice is not clear of simulation error: another point may meet the cap and do better.",
                    "More trials may settle it."));
        }
        return new TuningResult(
                study,
                tuning,
                cap,
                points,
                best,
                clear,
                nearTies,
                margin,
                List.copyOf(frontier),
                List.copyOf(warnings));
    }
}
