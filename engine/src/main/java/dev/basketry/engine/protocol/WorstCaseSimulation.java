package dev.basketry.engine.protocol;

import dev.basketry.core.Basket;
import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.fit.StudyMethod;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.Protocol.WorstCase;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.EngineKind;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates worst cases where the outcomes are too many to list. It screens common rates for the other baskets
 * and the highest errors that the plan shows, then variations of the best, and measures the winner on fresh trials, so that choosing it does not inflate its error.
 */
final class WorstCaseSimulation {
    private static final int STEPS = 20;

    private static final int MOST_TRIALS = 4000;

    private static final int SHOWN_STARTS = 4;

    private final Job job;
    private final ShownErrors shown;
    private final Comparer comparer;
    private final int[] leaders;

    WorstCaseSimulation(Job job, ShownErrors shown, Comparer comparer) {
        this.shown = shown;
        this.job = job;
        this.comparer = comparer;
        leaders = job.space().symmetry().leaders();
    }

    private static double secondsPerScreeningTrial(StudyMethod method) {
        return 2 * STEPS * method.symmetry().leaders().length * method.secondsPerTrial();
    }

    private static int screeningTrials(StudyMethod method) {
        return Budget.SIMULATION
                .simulation(method.study(), secondsPerScreeningTrial(method), MOST_TRIALS)
                .trials();
    }

    /** Roughly how long it takes on one core. */
    static double seconds(StudyMethod method) {
        return secondsPerScreeningTrial(method)
                * (screeningTrials(method) + (double) method.study().engine().trials() / STEPS);
    }

    /** The worst case of each class, by its leader. */
    Map<Integer, WorstCase> forEachClass() {
        EngineSettings given = job.method().study().engine();
        int trials = screeningTrials(job.method());
        EngineSettings screening = new EngineSettings(EngineKind.SIMULATION, trials, given.seed() + 1);
        List<WorstCase> common = highest(
                screening,
                k -> Stream.concat(
                        IntStream.rangeClosed(0, STEPS)
                                .mapToObj(step ->
                                        rates(leaders[k], i -> shown.seenAs((double) step / STEPS, leaders[k], i))),
                        shown.starts(leaders[k]).limit(SHOWN_STARTS)));
        List<WorstCase> varied =
                highest(screening, k -> variations(leaders[k], common.get(k).rates()));
        List<WorstCase> measured = highest(
                new EngineSettings(EngineKind.SIMULATION, given.trials(), given.seed()),
                k -> Stream.of(varied.get(k).rates()));
        return IntStream.range(0, leaders.length).boxed().collect(Collectors.toMap(k -> leaders[k], measured::get));
    }

    /** The rates a little lower and higher, and with one or half of the others at 0 or 1. */
    private Stream<List<Double>> variations(int basket, List<Double> best) {
        int[] others = IntStream.range(0, best.size()).filter(i -> i != basket).toArray();
        Stream<List<Double>> shifted = IntStream.rangeClosed(-2, 2)
                .mapToObj(shift -> rates(
                        basket,
                        i -> Math.max(0, Math.min(1, Math.round(3 * STEPS * best.get(i) + shift) / (3.0 * STEPS)))));
        Stream<List<Double>> split = IntStream.of(1, others.length / 2)
                .boxed()
                .flatMap(count -> Stream.of(0.0, 1.0)
                        .map(end -> rates(basket, i -> Arrays.binarySearch(others, i) < count ? end : best.get(i))));
        return Stream.concat(shifted, split);
    }

    private List<Double> rates(int basket, IntToDoubleFunction rateOfOther) {
        List<Basket> baskets = job.method().study().baskets();
        return IntStream.range(0, baskets.size())
                .mapToObj(i -> i == basket ? baskets.get(i).nullRate() : rateOfOther.applyAsDouble(i))
                .toList();
    }

    /** For each class, the one of its candidate rates at which its leader's error is highest. */
    private List<WorstCase> highest(EngineSettings settings, IntFunction<Stream<List<Double>>> candidates) {
        List<Study> studies = IntStream.range(0, leaders.length)
                .mapToObj(k -> job.method()
                        .study()
                        .variant()
                        .engine(settings)
                        .methods(List.of(job.method().candidate()))
                        .scenarios(Stream.concat(
                                        job.method().study().scenarios().stream(),
                                        candidates
                                                .apply(k)
                                                .distinct()
                                                .map(rates -> new Scenario("worst case at " + rates, rates)))
                                .toList())
                        .build())
                .toList();
        List<MethodResult> results = comparer.evaluate(studies, Purpose.SEARCH);
        return IntStream.range(0, leaders.length)
                .mapToObj(k -> results.get(k).scenarios().stream()
                        .skip(job.method().study().scenarios().size())
                        .map(result -> new WorstCase(
                                result.baskets().get(leaders[k]).rejection(),
                                result.scenario().rates()))
                        .max(Comparator.comparingDouble(worst -> worst.error().value()))
                        .orElseThrow())
                .toList();
    }
}
