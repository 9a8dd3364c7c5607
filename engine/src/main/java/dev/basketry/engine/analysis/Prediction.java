package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.outcome.Streams;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.Study;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The chance that each basket ends promising. Open baskets enrol look by look, as in the design, with responses from
 * their forecasts. The design decides at each look still to come, and the method and its cutoffs at the end.
 */
final class Prediction {
    /** By the study's index. */
    record Chances(List<Estimate> byBasket, boolean exact) {}

    private static final double AUTO_SECONDS = 5;
    private static final double EXACT_SECONDS = 3600;
    private static final double SECONDS_PER_PATH = 2e-6;
    private static final int TRIALS_PER_BLOCK = 50;

    private record Step(int basket, int responses, int failures, int more) {}

    private final TrialModel model;
    private final Study study;
    private final Map<Integer, Forecast> forecasts;
    private final Map<Integer, Cutoff> cutoffs;
    private final TrialState start;
    private final int baskets;
    private final int looks;
    private final Map<Step, double[]> steps = new ConcurrentHashMap<>();

    /** The start holds the decisions of any looks at which baskets now stand. */
    Prediction(TrialModel model, Map<Integer, Forecast> forecasts, Map<Integer, Cutoff> cutoffs, TrialState start) {
        this.model = model;
        this.forecasts = forecasts;
        this.cutoffs = cutoffs;
        this.start = start;
        study = model.trial().study();
        baskets = study.baskets().size();
        looks = study.plan().looks();
    }

    Chances chances(Parallel parallel) {
        if (!chooseExact()) {
            return simulate(parallel);
        }
        double[] sums = new double[baskets];
        walk(start.copy(), 0, 0, 1, sums, null);
        return new Chances(
                IntStream.range(0, baskets)
                        .mapToObj(i -> Estimate.exact(start.status(i) == Status.EFFECTIVE ? 1 : Math.min(1, sums[i])))
                        .toList(),
                true);
    }

    private boolean chooseExact() {
        double paths = 1;
        for (int i = 0; i < baskets; i++) {
            for (int look = 0, seen = start.patients(i); look <= looks && start.status(i) == Status.OPEN; look++) {
                int more = Math.max(0, schedule(i).patientsAt(look) - seen);
                paths *= more + 1;
                seen += more;
            }
        }
        double seconds = paths * (model.secondsPerFit() + SECONDS_PER_PATH);
        EngineKind kind = study.engine().kind();
        if (kind == EngineKind.EXACT && seconds > EXACT_SECONDS) {
            throw new InvalidInputException(Problem.at(
                    "engine",
                    String.format(
                            Locale.ROOT,
                            "for %s, an exact predictive chance would follow about %.0e paths, past the limit of an hour on one core",
                            model.candidate().label(),
                            paths),
                    "Use the engine simulation, or auto."));
        }
        boolean small = seconds <= AUTO_SECONDS || paths <= study.engine().trials();
        return !model.isSampled() && (kind == EngineKind.EXACT || (kind == EngineKind.AUTO && small));
    }

    private Chances simulate(Parallel parallel) {
        int trials = study.engine().trials();
        int perBlock = Math.max(TRIALS_PER_BLOCK, trials / 1000);
        long seed = Streams.forFit(study.engine().seed(), start.counts(true)).nextLong();
        SplittableRandom root = new SplittableRandom(seed);
        List<SplittableRandom> streams =
                Stream.generate(root::split).limit((trials - 1) / perBlock + 1).toList();
        List<double[]> blocks = parallel.map("prediction", streams.size(), block -> {
            double[] sums = new double[baskets];
            for (int trial = block * perBlock; trial < Math.min(trials, (block + 1) * perBlock); trial++) {
                walk(start.copy(), 0, 0, 1, sums, streams.get(block));
            }
            return sums;
        });
        return new Chances(
                IntStream.range(0, baskets)
                        .mapToDouble(i ->
                                blocks.stream().mapToDouble(sums -> sums[i]).sum() / trials)
                        .mapToObj(chance -> new Estimate(chance, Math.sqrt(chance * (1 - chance) / trials)))
                        .toList(),
                false);
    }

    /** Enrols one basket up to a look, and goes on: along one random branch, or along all if there is no generator. */
    private void walk(
            TrialState state, int look, int basket, double weight, double[] sums, @Nullable RandomGenerator random) {
        if (basket == baskets) {
            if (look == looks) {
                conclude(state, weight, sums);
            } else {
                walk(decide(state, look), look + 1, 0, weight, sums, random);
            }
            return;
        }
        int next = basket;
        while (next < baskets && toEnrol(state, look, next) == 0) {
            next++;
        }
        if (next == baskets) {
            walk(state, look, baskets, weight, sums, random);
            return;
        }
        int more = toEnrol(state, look, next);
        double[] chances = forecast(state, next, more);
        int first = random == null ? 0 : draw(chances, random);
        for (int y = first; y <= (random == null ? more : first); y++) {
            state.enrol(next, more, y);
            walk(state, look, next + 1, random == null ? weight * chances[y] : weight, sums, random);
            state.enrol(next, -more, -y);
        }
    }

    private int toEnrol(TrialState state, int look, int basket) {
        return state.status(basket) == Status.OPEN
                ? Math.max(0, schedule(basket).patientsAt(look) - state.patients(basket))
                : 0;
    }

    private double[] forecast(TrialState state, int basket, int more) {
        int responses = state.responses(basket) - start.responses(basket);
        int failures = state.patients(basket) - start.patients(basket) - responses;
        return steps.computeIfAbsent(
                new Step(basket, responses, failures, more),
                step -> Objects.requireNonNull(forecasts.get(basket)).next(responses, failures, more));
    }

    private static int draw(double[] chances, RandomGenerator random) {
        double left = random.nextDouble();
        int y = 0;
        for (; y < chances.length - 1 && left >= chances[y]; y++) {
            left -= chances[y];
        }
        return y;
    }

    /** All decisions of a look are made from the same state. Looks that are behind a basket are not made again. */
    private TrialState decide(TrialState state, int look) {
        TrialState before = state.copy();
        for (int i = 0; i < baskets; i++) {
            if (before.status(i) == Status.OPEN && look >= schedule(i).looks().size()) {
                before.setStatus(i, Status.COMPLETE);
            }
        }
        TrialState after = before.copy();
        StateAtLook interim = new StateAtLook(model, before, look);
        for (int i = 0; i < baskets; i++) {
            if (before.status(i) == Status.OPEN && schedule(i).patientsAt(look) > start.patients(i)) {
                after.setStatus(i, interim.decide(i).status());
            }
        }
        return after;
    }

    private void conclude(TrialState state, double weight, double[] sums) {
        double[] q = model.probabilities(state.counts(study.stoppedBasketsLend()));
        cutoffs.forEach((i, cutoff) -> {
            if (state.status(i).isStopped() ? state.status(i) == Status.EFFECTIVE : cutoff.isPassedBy(q[i])) {
                sums[i] += weight;
            }
        });
    }

    private Schedule schedule(int basket) {
        return model.trial().schedule(basket);
    }
}
