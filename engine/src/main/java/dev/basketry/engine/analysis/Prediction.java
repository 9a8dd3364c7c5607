package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Ending;
import dev.basketry.core.design.Status;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.run.Simulator;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Forecast;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.Responses;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.work.Tally;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The chance that each basket ends promising. Open baskets enrol look by look, as in the design, with responses from
 * their forecasts. The design decides at each look still to come, and the method and its cutoffs at the end.
 */
final class Prediction {

    private static final double SECONDS_PER_PATH = 2e-6;

    private record Step(int basket, int patients, int responses, int more) {}

    private final TrialModel model;
    private final Study study;
    private final Map<Integer, Forecast> forecasts;
    private final Map<Integer, Cutoff> cutoffs;
    private final Map<Integer, AwaitedLooks> awaited;
    private final TrialState start;
    private final int baskets;
    private final TrialWalk walk;
    private final Map<Step, double[]> steps = new ConcurrentHashMap<>();

    /** The state holds the decisions of any looks at which baskets now stand. */
    Prediction(
            TrialModel model,
            Map<Integer, Forecast> forecasts,
            Map<Integer, Cutoff> cutoffs,
            TrialState now,
            Map<Integer, AwaitedLooks> awaited) {
        this.model = model;
        this.forecasts = forecasts;
        this.cutoffs = cutoffs;
        this.awaited = awaited;
        start = now.copy();
        awaited.forEach((i, looks) ->
                start.set(i, looks.start().patients(), looks.start().responses(), Status.OPEN));
        study = model.trial().study();
        baskets = study.baskets().size();
        walk = model.walk();
    }

    /** By the study's index. */
    List<Estimate> chances(Workers workers) {
        Tally sums = new Tally();
        int trials = 0;
        if (model.method().isIndependent()) {
            IntStream.range(0, baskets).forEach(i -> sums.add(i, chanceAlone(i)));
        } else if (chooseExact()) {
            walk.followAll(start, this::forecast, (end, chance) -> conclude(end, chance, sums));
        } else {
            trials = study.engine().trials();
            sums.addAll(Simulator.mean(
                    "prediction",
                    Streams.key(study.engine().seed(), "prediction", List.of()),
                    trials,
                    workers,
                    (uniform, tally) -> {
                        TrialState state = start.copy();
                        walk.follow(state, Responses.drawn(this::forecast, uniform));
                        conclude(state, 1, tally);
                    }));
        }
        double simulated = trials;
        return IntStream.range(0, baskets)
                .mapToObj(i -> Estimate.proportion(start.status(i) == Status.EFFECTIVE ? 1 : sums.get(i), simulated))
                .toList();
    }

    private boolean chooseExact() {
        double paths = walk.paths(start);
        double seconds = paths * (model.method().secondsPerFit() + SECONDS_PER_PATH);
        EngineKind kind = study.engine().kind();
        if (kind == EngineKind.EXACT && !Budget.INSISTED.allows(seconds)) {
            throw new InvalidInputException(Problem.at(
                    "engine",
                    String.format(
                            Locale.ROOT,
                            "for %s, an exact predictive chance would follow about %.0e paths, past the limit of an hour on one core",
                            model.candidate().label(),
                            paths),
                    "Use the engine simulation, or auto."));
        }
        boolean small =
                Budget.PREDICTION.allows(seconds) || paths <= study.engine().trials();
        return model.method().whyNeverExact().isEmpty()
                && (kind == EngineKind.EXACT || (kind == EngineKind.AUTO && small));
    }

    private double[] forecast(TrialState state, int basket, int more) {
        return steps.computeIfAbsent(
                new Step(basket, state.patients(basket), state.responses(basket), more), this::chancesOf);
    }

    /** Responses that are known already shift the forecast of the others, and are in the posterior from the start. */
    private double[] chancesOf(Step step) {
        AwaitedLooks.Known before = known(step.basket(), step.patients());
        AwaitedLooks.Known after = known(step.basket(), step.patients() + step.more());
        int responses = step.responses() - before.responses();
        int failures = step.patients() - before.patients() - responses;
        double[] unknown = Objects.requireNonNull(forecasts.get(step.basket()))
                .next(responses, failures, step.more() - (after.patients() - before.patients()));
        double[] chances = new double[step.more() + 1];
        System.arraycopy(unknown, 0, chances, after.responses() - before.responses(), unknown.length);
        return chances;
    }

    private AwaitedLooks.Known known(int basket, int patients) {
        AwaitedLooks looks = awaited.get(basket);
        return looks == null
                ? new AwaitedLooks.Known(start.patients(basket), start.responses(basket))
                : looks.among(patients);
    }

    private double chanceAlone(int basket) {
        Tally sums = new Tally();
        TrialState state = start.alone(basket);
        for (Ending ending : walk.endingsAlone(start, basket, this::forecast)) {
            state.set(basket, ending.patients(), ending.responses(), ending.status());
            conclude(state, ending.probability(), sums);
        }
        return sums.get(basket);
    }

    private void conclude(TrialState end, double chance, Tally sums) {
        double[] q = model.probabilities(end.counts(study.stoppedBasketsLend()));
        cutoffs.forEach((i, cutoff) -> {
            if (cutoff.isPassedBy(Hypothesis.of(study, i).score(end, q[i]))) {
                sums.add(i, chance);
            }
        });
    }
}
