package dev.basketry.engine.assurance;

import dev.basketry.engine.fit.ReachedFits;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.run.Simulator;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Belief;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Patients;
import dev.basketry.engine.trial.Responses;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Verdicts;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The chances under a mixture of beliefs, from trials that each draw a belief and then their patients. */
final class SimulatedChances {
    // The keys of a tally: three for each basket, and then one for the trial.
    private static final int PROMISING = 0;
    private static final int ACTIVE = 1;
    private static final int BOTH = 2;
    private static final long PER_BASKET = 3;

    private final StudyMethod method;
    private final Study study;
    private final int baskets;
    private final ReachedFits fits;
    private final List<List<BelievedCohort>> beliefs;

    SimulatedChances(StudyMethod method) {
        this.method = method;
        study = method.study();
        fits = new ReachedFits(method);
        baskets = study.baskets().size();
        beliefs = study.beliefs().stream()
                .map(belief -> BelievedCohort.of(study, belief))
                .toList();
    }

    Chances run(String stage, Workers workers) {
        double[] weights = MathArrays.normalizeArray(
                study.beliefs().stream().mapToDouble(Belief::weight).toArray(), 1);
        Tally mean = Simulator.mean(
                stage,
                Streams.key(study.engine().seed(), "assurance", List.of()),
                study.engine().trials(),
                workers,
                (uniform, tally) -> trial(beliefs.get(Responses.draw(weights, uniform)), uniform, tally));
        return new Chances(
                mean.get(PER_BASKET * baskets),
                IntStream.range(0, baskets)
                        .mapToObj(i -> new Chances.OfBasket(
                                mean.get(PER_BASKET * i + PROMISING),
                                mean.get(PER_BASKET * i + ACTIVE),
                                mean.get(PER_BASKET * i + BOTH)))
                        .toList());
    }

    private void trial(List<BelievedCohort> cohorts, DoubleSupplier uniform, Tally tally) {
        TrialState end = TrialState.start(baskets);
        List<Cohort> drawn = IntStream.range(0, study.toxicity().isPresent() ? baskets : 0)
                .mapToObj(i -> study.cohort(i, cohorts.get(i).draw(uniform.getAsDouble())))
                .toList();
        new TrialWalk(study, fits)
                .follow(
                        end,
                        drawn.isEmpty()
                                ? Responses.drawn(
                                        (now, i, more) -> cohorts.get(i)
                                                .forecast()
                                                .chances()
                                                .of(now, i, more),
                                        uniform)
                                : Patients.drawn(drawn, study.plan().sizes(), uniform));
        double[] scores = Hypothesis.scores(study, end, fits.probabilities(end));
        int any = 0;
        for (int i = 0; i < baskets; i++) {
            int promising =
                    Verdicts.isPromising(scores[i], method.candidate().cutoffs().get(i)) ? 1 : 0;
            double active = drawn.isEmpty()
                    ? cohorts.get(i).active(end.patients(i), end.responses(i))
                    : drawn.get(i).rate() > cohorts.get(i).nullRate() ? 1 : 0;
            tally.add(PER_BASKET * i + PROMISING, promising);
            tally.add(PER_BASKET * i + ACTIVE, active);
            tally.add(PER_BASKET * i + BOTH, promising * active);
            any |= promising;
        }
        tally.add(PER_BASKET * baskets, any);
    }
}
