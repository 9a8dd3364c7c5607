package dev.basketry.engine.search;

import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.TuningResult;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.work.Workload;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The first look at a grid that is too costly to work out in full. Every point is calibrated and judged on the same few trials,
 * and only the best go on, a few at a time.
 *
 * @param rough the study of all the points, with those few trials
 * @param seconds roughly how long the look takes on one core
 * @param secondsEach roughly how long one point takes in full
 */
record Screening(Study rough, double seconds, double secondsEach) {
    static final int AT_A_TIME = 6;

    private static final int MOST_IN_FULL = 5 * AT_A_TIME;
    private static final int FEWEST_TRIALS = 256;
    private static final double LEAST_GAIN = 2;

    /** Empty where it would save little, or where the study insists on its engine, its trials or a proof. */
    static Optional<Screening> of(Study ofPoints, Comparer comparer) {
        EngineSettings engine = ofPoints.engine();
        boolean free = engine.kind() == EngineKind.AUTO
                && engine.givenTrials().isEmpty()
                && ofPoints.worstCase().isEmpty();
        double inFull = free ? comparer.secondsAfresh(ofPoints, Purpose.SEARCH) : 0;
        if (Budget.WHOLE_GRID.allows(inFull)) {
            return Optional.empty();
        }
        IntFunction<Study> withTrials = trials -> ofPoints.variant()
                .engine(new EngineSettings(engine.kind(), trials, engine.seed()))
                .build();
        double least = comparer.secondsAfresh(withTrials.apply(FEWEST_TRIALS), Purpose.SCREEN);
        int trials = Budget.SCREENING.count(least / FEWEST_TRIALS, FEWEST_TRIALS, EngineSettings.USUAL_TRIALS);
        return Optional.of(new Screening(
                        withTrials.apply(trials),
                        least * trials / FEWEST_TRIALS,
                        inFull / ofPoints.methods().size()))
                .filter(screening -> LEAST_GAIN * screening.workload().seconds() < inFull);
    }

    Workload workload() {
        return new Workload(seconds + 2 * AT_A_TIME * secondsEach, false);
    }

    /** Whether so many points in full leave room for more. */
    boolean allowsMore(int inFull) {
        return inFull < MOST_IN_FULL && Budget.MORE_TRIALS.allows(inFull * secondsEach);
    }

    /**
     * The points not yet worked out that could still be the choice, the likeliest first. Both sides are taken from the first
     * look, whose luck they largely share.
     *
     * @param best the place of the best point that has been worked out
     */
    static List<Integer> contenders(TuningChoice firstLook, Set<Integer> done, Optional<Integer> best) {
        List<TuningResult.Point> points = firstLook.points();
        return IntStream.range(0, points.size())
                .boxed()
                .filter(k -> !done.contains(k) && firstLook.mayMeetCap(points.get(k)))
                .filter(k -> best.map(other -> firstLook.mayBeat(
                                points.get(k).objective(), points.get(other).objective()))
                        .orElse(true))
                .sorted(Comparator.<Integer, Boolean>comparing(
                                k -> points.get(k).bwerMax() > firstLook.cap())
                        .thenComparingDouble(k -> -points.get(k).objective().value()))
                .toList();
    }
}
