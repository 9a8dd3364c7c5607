package dev.basketry.engine.search;

import dev.basketry.core.Phrase;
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
record TuningChoice(List<Point> points, double cap, double standardErrors, double nearTie) {
    /** In a share; in a number of right verdicts it is that for each basket. */
    static final double NEAR_TIE = 0.002;

    /** The place of the best point so far. */
    Optional<Integer> best() {
        return IntStream.range(0, points.size())
                .boxed()
                .filter(k -> isEligible(points.get(k)))
                .max(Comparator.comparingDouble(k -> points.get(k).objective().value()));
    }

    private static boolean isEligible(Point point) {
        return point.meetsCap() && !point.screenedOut();
    }

    boolean mayMeetCap(Point point) {
        return point.summary()
                .bwerMax()
                .filter(error -> error.lower(standardErrors) > cap + Searches.ROUNDING)
                .isEmpty();
    }

    /** The simulated points that could still beat the best by more than a near tie, and then the best itself. */
    List<Integer> inDoubt() {
        Optional<Point> best = best().map(points::get);
        Predicate<Point> mayWin = point -> !best.equals(Optional.of(point))
                && !point.screenedOut()
                && mayMeetCap(point)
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
                : best()
                        .filter(k -> points.get(k)
                                        .summary()
                                        .bwerMax()
                                        .orElse(points.get(k).objective())
                                        .standardError()
                                > precision)
                        .stream()
                        .toList();
    }

    boolean mayBeat(Estimate rival, Estimate best) {
        return rival.value() - best.value() + standardErrors * Math.hypot(rival.standardError(), best.standardError())
                > nearTie;
    }

    TuningResult result(Study study, Tuning tuning, boolean screenedClearly, List<Warning> warnings) {
        // Stable sorts on rounded figures, so that among equals the first in the grid wins.
        Comparator<Point> byPower =
                Comparator.comparingLong(point -> -Math.round(point.objective().value() / Searches.ROUNDING));
        Comparator<Point> byError = Comparator.comparingLong(point -> Math.round(point.bwerMax() / Searches.ROUNDING));
        List<Point> ranked = points.stream()
                .filter(TuningChoice::isEligible)
                .sorted(byPower.thenComparing(byError))
                .toList();
        Optional<Point> best = ranked.stream().findFirst();
        double margin = Math.max(
                nearTie,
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
                    Phrase.of(
                            "%s, which raises the cutoffs until every point meets it. Or raise the cap, or extend the grid towards less borrowing.",
                            Phrase.of(new Phrase.Edit(
                                    "Set calibration.bwer_max to " + cap,
                                    List.of("calibration", "bwer_max"),
                                    String.valueOf(cap))))));
        }
        boolean clear = screenedClearly && inDoubt().isEmpty();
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
