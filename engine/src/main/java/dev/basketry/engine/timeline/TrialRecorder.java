package dev.basketry.engine.timeline;

import dev.basketry.core.design.Schedule;
import dev.basketry.engine.fit.FitFigures;
import dev.basketry.engine.result.Cutoffs;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.tally.MetricRecorder;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.Truth;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.stream.IntStream;

/** Tallies the course and the verdicts of some trials of one scenario. One thread uses it. */
final class TrialRecorder {
    private final Tally tally;
    private final int scenario;
    private final List<MetricRecorder> verdicts; // at each set of cutoffs

    private final List<Schedule> schedules;
    private final Calendar calendar;
    private final double[][] cutoffs;
    private final int[][] arrived; // by basket and step

    /** The verdicts are tallied at each set of cutoffs. */
    TrialRecorder(
            Tally tally, int scenario, List<Truth> scenarios, Study study, Calendar calendar, List<Cutoffs> cutoffs) {
        this.tally = tally;
        this.scenario = scenario;
        verdicts = cutoffs.stream()
                .map(set -> new MetricRecorder(scenarios, FitFigures.none(study)))
                .toList();
        this.calendar = calendar;
        this.cutoffs = cutoffs.stream()
                .map(set -> set.values().stream().mapToDouble(cutoff -> cutoff).toArray())
                .toArray(double[][]::new);
        schedules = study.plan().schedules();
        arrived = new int[schedules.size()][calendar.steps() + 2];
    }

    void record(TimedTrial trial, TrialState end, double[] scores, boolean poor) {
        int patients = 0;
        for (int i = 0; i < schedules.size(); i++) {
            recordBasket(trial, end, i);
            patients += trial.enrolled(i);
        }
        double duration = trial.duration();
        add(Measure.DURATION, 0, 0, duration);
        add(Measure.ENDED, 0, calendar.stepOf(duration), 1);
        add(Measure.PATIENTS, 0, 0, patients);

        for (int set = 0; set < cutoffs.length; set++) {
            verdicts.get(set).verdicts(scenario, Verdicts.promising(scores, cutoffs[set]), 1);
            verdicts.get(set).poorFit(scenario, poor ? 1 : 0);
        }
    }

    private void recordBasket(TimedTrial trial, TrialState end, int i) {
        TimedCohort cohort = trial.cohort(i);
        int enrolled = trial.enrolled(i);
        boolean stopped = end.status(i).isStopped();
        verdicts.forEach(recorder -> recorder.ending(scenario, i, end.status(i), enrolled, 1));
        add(Measure.OVERRUN, i, 0, enrolled - end.patients(i));

        add(Measure.CUT_SHORT, i, 0, !stopped && enrolled < schedules.get(i).size() ? 1 : 0);
        add(Measure.EMPTY, i, 0, enrolled == 0 ? 1 : 0);
        add(Measure.CLOSES, i, 0, trial.closedAt(i));
        for (int look = 0; look < cohort.looksHeld(); look++) {
            double month = cohort.lookMonth(look);
            add(Measure.LOOK_MONTH, i, look, month);
            add(
                    Measure.LOOK_OVERRUN,
                    i,
                    look,
                    trial.enrolledBy(i, month) - schedules.get(i).patientsAt(look));
        }
        for (int k = 1; k <= enrolled; k++) {
            arrived[i][calendar.stepOf(cohort.enrolledAt(k))]++;
        }
    }

    /** Adds what was counted outside the tally, where it would have cost a look-up for each patient. */
    void finish() {
        IntStream.range(0, cutoffs.length)
                .forEach(set -> verdicts.get(set).addTo(tally, Measure.firstKeyOfVerdicts(set)));
        for (int i = 0; i < arrived.length; i++) {
            for (int step = 0; step <= calendar.steps(); step++) {
                add(Measure.ARRIVED, i, step, arrived[i][step]);
            }
        }
    }

    private void add(Measure measure, int basket, int index, double value) {
        measure.add(tally, scenario, basket, index, value);
    }
}
