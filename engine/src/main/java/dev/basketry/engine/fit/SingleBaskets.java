package dev.basketry.engine.fit;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Responses;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Verdicts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Each basket's endings and scores on their own, for a method and a design under which no basket affects another. */
public final class SingleBaskets {

    private final StudyMethod method;
    private final Study study;
    private final CheckedModel model;
    private final TrialWalk walk;
    private final Map<List<Object>, List<Ending>> endings = new HashMap<>();

    /** One thread uses it. */
    public SingleBaskets(StudyMethod method) {
        this.method = method;
        study = method.study();
        model = method.model();
        walk = new TrialWalk(
                study,
                state -> IntStream.range(0, state.baskets())
                        .mapToDouble(
                                i -> score(i, new Ending(state.patients(i), state.responses(i), state.status(i), 1)))
                        .toArray());
    }

    /** The endings that have any chance. */
    public List<Ending> endings(int basket, Cohort cohort) {
        int leader = method.symmetry().leader(basket);
        return endings.computeIfAbsent(
                List.of(leader, cohort),
                key -> (study.plan().rule().isEmpty()
                                ? cohort.endings(study.plan().schedules().get(leader))
                                : walk.endingsAlone(leader, cohort))
                        .stream().filter(ending -> ending.probability() > 0).toList());
    }

    /** The same, when responses come by these chances. */
    public List<Ending> endings(int basket, Responses.Chances responses) {
        return walk.endingsAlone(TrialState.start(study.baskets().size()), basket, responses);
    }

    /** The counts with which a basket can reach its full size, however unlikely they are. */
    public List<Integer> completeCounts(int basket) {
        // Weights of 1 count paths, and so cannot underflow as chances would.
        Responses.Chances any = (state, i, more) ->
                DoubleStream.generate(() -> 1).limit(more + 1L).toArray();
        List<Ending> all = study.plan().rule().isEmpty()
                ? study.plan().schedules().get(basket).endings(0)
                : endings(basket, any);
        return all.stream()
                .filter(ending -> ending.status() == Status.COMPLETE)
                .map(Ending::responses)
                .toList();
    }

    /** The score that {@link Verdicts} holds against the cutoff. */
    public double score(int basket, Ending ending) {
        int leader = method.symmetry().leader(basket);
        Hypothesis hypothesis = Hypothesis.of(study, basket);
        return hypothesis.score(
                ending.status(),
                ending.patients(),
                ending.responses(),
                () -> model.read(
                        alone(leader, ending).counts(true), fit -> CheckedModel.q(fit, leader, hypothesis.nullRate())));
    }

    /** Whether the ending passes a cutoff. */
    public boolean isPromising(int basket, Ending ending, double cutoff) {
        return Verdicts.isPromising(score(basket, ending), cutoff);
    }

    /** Values in which the basket's slot holds its figures. */
    public double[] figures(int basket, Ending ending, FitFigures figures) {
        Counts data = alone(basket, ending).counts(study.stoppedBasketsLend());
        return model.read(data, fit -> {
            double[] values = new double[figures.end()];
            figures.put(values, study, basket, ending, data, fit);
            return values;
        });
    }

    private TrialState alone(int basket, Ending ending) {
        TrialState state = TrialState.start(study.baskets().size());
        state.set(basket, ending.patients(), ending.responses(), ending.status());
        return state;
    }
}
