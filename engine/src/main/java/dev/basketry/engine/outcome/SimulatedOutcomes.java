package dev.basketry.engine.outcome;

import dev.basketry.core.Cancellation;
import dev.basketry.engine.run.Simulator;
import dev.basketry.engine.run.Streams;
import dev.basketry.engine.study.Cohort;
import dev.basketry.engine.trial.Patients;
import dev.basketry.engine.trial.Responses;
import dev.basketry.engine.trial.TrialState;
import dev.basketry.engine.trial.TrialWalk;
import dev.basketry.engine.trial.Truth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random trials. Each block has a stream of its own, so all methods get the same trials on any number of threads. */
public final class SimulatedOutcomes implements Outcomes {
    private static final int TRIALS_PER_BLOCK = 64;
    private static final double SECONDS_PER_DRAW = 40e-9;

    private final Space space;
    private final List<Truth> scenarios;
    private final List<Integer> trials; // by scenario
    private final int[] ends; // of each scenario's blocks
    private final List<Simulator> simulators;
    // By scenario, basket and step: one step draws an ending, or else the responses up to each look.
    private final InverseCdf[][][] draws;

    /** The purpose keeps calibration's trials apart from those that judge it. */
    public SimulatedOutcomes(Space space, List<Truth> scenarios, List<Integer> trials, long seed, String purpose) {
        this.space = space;
        this.scenarios = scenarios;
        this.trials = trials;
        simulators = IntStream.range(0, scenarios.size())
                .mapToObj(s -> new Simulator(
                        Streams.key(seed, purpose, scenarios.get(s).cohorts()), trials.get(s), TRIALS_PER_BLOCK))
                .toList();
        ends = new int[scenarios.size()];
        Arrays.setAll(ends, s -> simulators.get(s).blocks() + (s == 0 ? 0 : ends[s - 1]));
        Map<List<Object>, InverseCdf[]> shared = new HashMap<>();
        draws = new InverseCdf[scenarios.size()][space.baskets()][];
        for (int s = 0; s < draws.length; s++) {
            for (int i = 0; i < space.baskets(); i++) {
                Cancellation.check();
                int basket = i;
                Cohort cohort = scenarios.get(s).cohorts().get(i);
                draws[s][i] =
                        shared.computeIfAbsent(List.of(space.cells(i), cohort), key -> steps(space, basket, cohort));
            }
        }
    }

    private static InverseCdf[] steps(Space space, int basket, Cohort cohort) {
        if (!space.hasRule()) {
            return new InverseCdf[] {new InverseCdf(space.cells(basket).probabilities(cohort))};
        }
        return IntStream.rangeClosed(0, space.looks())
                .mapToObj(look ->
                        new InverseCdf(cohort.responses(space.paths(basket).enrolledBefore(look))))
                .toArray(InverseCdf[]::new);
    }

    @Override
    public Batch block(int index, InterimFits method) {
        int found = Arrays.binarySearch(ends, index);
        int scenario = found >= 0 ? found + 1 : -found - 1;
        Batch batch = new Batch(space.baskets(), TRIALS_PER_BLOCK);
        int[] basketAt = new int[space.baskets()];
        simulators.get(scenario).run(index - (scenario == 0 ? 0 : ends[scenario - 1]), uniform -> {
            int[] cells = space.hasRule()
                    ? follow(method.walk(), drawPath(scenario, uniform))
                    : drawEndings(draws[scenario], uniform);
            space.symmetry().canonicalize(cells, basketAt);
            batch.addOutcome(scenario, scenarios.get(scenario), 1, basketAt);
            batch.closeDataSet(cells);
        });
        return batch;
    }

    private static int[] drawEndings(InverseCdf[][] steps, DoubleSupplier uniform) {
        int[] cells = new int[steps.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = steps[i][0].draw(uniform.getAsDouble());
        }
        return cells;
    }

    private Responses.Draw drawPath(int scenario, DoubleSupplier uniform) {
        if (space.hasToxicPaths()) {
            return Patients.drawn(
                    scenarios.get(scenario).cohorts(),
                    IntStream.range(0, space.baskets())
                            .mapToObj(i -> space.schedule(i).size())
                            .toList(),
                    uniform);
        }
        InverseCdf[][] steps = draws[scenario];
        // Drawn even for a basket that stops: another method may let it go on.
        int[] responses = new int[steps[0].length * steps.length];
        for (int k = 0; k < responses.length; k++) {
            responses[k] = steps[k % steps.length][k / steps.length].draw(uniform.getAsDouble());
        }
        return (now, basket, look, more) -> responses[look * steps.length + basket];
    }

    private int[] follow(TrialWalk walk, Responses.Draw responses) {
        TrialState state = TrialState.start(space.baskets());
        walk.follow(state, responses);
        return space.outcome(state);
    }

    /** The chance of each of a basket's cells, where no rule decides the looks. The array must not be changed. */
    public double[] chances(int scenario, int basket) {
        return draws[scenario][basket][0].probabilities();
    }

    @Override
    public List<Truth> scenarios() {
        return scenarios;
    }

    @Override
    public int blocks() {
        return ends[ends.length - 1];
    }

    @Override
    public int trials() {
        return Collections.max(trials);
    }

    /** Those of all scenarios together. */
    public double allTrials() {
        return trials.stream().mapToDouble(count -> count).sum();
    }

    /** The same, counting each trial once for every null basket. */
    public double nullBaskets() {
        return IntStream.range(0, trials.size())
                .mapToDouble(s -> (double) trials.get(s) * scenarios.get(s).nulls())
                .sum();
    }

    @Override
    public double dataSets() {
        return Math.min(space.dataSets(), allTrials() * draws[0][0].length);
    }

    @Override
    public double seconds() {
        return SECONDS_PER_DRAW * allTrials() * space.baskets() * draws[0][0].length;
    }

    @Override
    public long bytes() {
        return Stream.of(draws)
                .flatMap(Stream::of)
                .distinct()
                .flatMap(Stream::of)
                .mapToLong(InverseCdf::bytes)
                .sum();
    }
}
