package dev.basketry.engine.search;

import dev.basketry.engine.evaluate.Evaluators;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.Calibration;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Simulates again, with ever more trials, the points of a search that simulation error leaves in doubt. Their cutoffs stay,
 * so that the figures are those of the design that a plan would print.
 */
record MoreTrials(Study study, Comparer comparer) {
    private static final int FACTOR = 4;
    private static final int ROUNDS = 4;

    /** The standard errors by which a pass or a choice must be clear. */
    static double margin(Study study) {
        return study.calibration().map(Calibration::standardErrors).orElse(Calibration.DEFAULT_STANDARD_ERRORS);
    }

    /**
     * Goes on until no point is in doubt, or the counted work is spent.
     *
     * @param inDoubt the numbers of the points that are in doubt now
     * @param locked the study of one point, with its cutoffs typed in
     * @param update takes a point's new figures
     */
    void untilClear(
            Supplier<List<Integer>> inDoubt,
            IntFunction<Study.Builder> locked,
            BiConsumer<Integer, MethodResult> update) {
        List<Integer> points = inDoubt.get();
        if (points.isEmpty()) {
            return;
        }
        boolean additive = isAdditive(locked.apply(points.get(0)).build());
        long trials = Evaluators.firstTrials(study, additive);
        double seconds = 0;
        for (int round = 1;
                round <= ROUNDS && !points.isEmpty() && trials * FACTOR <= EngineSettings.MAX_TRIALS;
                round++) {
            trials *= FACTOR;
            EngineSettings settings = new EngineSettings(
                    additive ? EngineKind.AUTO : EngineKind.SIMULATION,
                    (int) trials,
                    study.engine().seed());
            List<Study> studies = points.stream()
                    .map(point -> locked.apply(point).engine(settings).build())
                    .toList();
            seconds += Comparer.seconds(comparer.jobs(studies, Purpose.SEARCH));
            if (!Budget.MORE_TRIALS.allows(seconds)) {
                return;
            }
            List<MethodResult> results = comparer.during("more trials").evaluate(studies, Purpose.SEARCH);
            for (int k = 0; k < points.size(); k++) {
                update.accept(points.get(k), results.get(k));
            }
            points = inDoubt.get();
        }
    }

    /** The standard error to which a chosen point is taken, where trials are cheap enough for that. */
    double precisionOfChoice(Study ofPoints) {
        return isAdditive(ofPoints) ? study.engine().precision().orElse(1) : 1;
    }

    private boolean isAdditive(Study ofPoints) {
        return comparer.method(ofPoints, ofPoints.methods().get(0)).isAdditive();
    }
}
