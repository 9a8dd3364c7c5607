package dev.basketry.engine.evaluate;

import dev.basketry.core.design.Ending;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.fit.SingleBaskets;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.tally.Calibrator;
import dev.basketry.engine.tally.IndependentVerdicts;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.stream.IntStream;

/** Works each basket out alone, where none affects another. That is exact and quick for any number of baskets. */
record IndependentEvaluator(StudyMethod method, List<Truth> scenarios, FitFigures figures) implements Evaluator {
    private static final double SECONDS_PER_ENDING = 2e-6;

    @Override
    public int trials() {
        return 0;
    }

    @Override
    public double seconds() {
        return dataSets() * (SECONDS_PER_ENDING + method.secondsPerFit());
    }

    @Override
    public double dataSets() {
        return scenarios.size()
                * method.study().plan().sizes().stream()
                        .mapToDouble(size -> size + 1)
                        .sum();
    }

    @Override
    public int chunks() {
        return 1;
    }

    @Override
    public List<Object> key() {
        return List.of("independent", method.symmetry(), scenarios);
    }

    @Override
    public Tally errors(int chunk, Calibrator calibrator, JobFits fits) {
        return calibrator.tally(new SingleBaskets(method));
    }

    @Override
    public void record(int chunk, double[] cutoffs, MetricRecorder recorder, JobFits fits) {
        SingleBaskets singles = new SingleBaskets(method);
        IntStream.range(0, scenarios.size()).forEach(s -> {
            double[] rejection = new double[cutoffs.length];
            for (int i = 0; i < cutoffs.length; i++) {
                for (Ending ending :
                        singles.endings(i, scenarios.get(s).cohorts().get(i))) {
                    boolean promising = singles.isPromising(i, ending, cutoffs[i]);
                    rejection[i] += promising ? ending.probability() : 0;
                    recorder.ending(s, i, ending.status(), ending.patients(), ending.probability());
                    if (figures.areWanted()) {
                        recorder.figures(s, i, promising, singles.figures(i, ending, figures), i, ending.probability());
                    }
                }
                recorder.rejection(s, i, rejection[i]);
            }
            IndependentVerdicts.forEach(
                    scenarios.get(s), rejection, (v, r, chance) -> recorder.counts(s, v, r, chance));
        });
    }
}
