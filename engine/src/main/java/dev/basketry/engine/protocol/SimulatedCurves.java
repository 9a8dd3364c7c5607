package dev.basketry.engine.protocol;

import dev.basketry.engine.evaluate.Purpose;
import dev.basketry.engine.job.Comparer;
import dev.basketry.engine.job.Job;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.result.MethodResult;
import dev.basketry.engine.result.PowerCurve;
import dev.basketry.engine.run.Budget;
import dev.basketry.engine.study.EngineSettings;
import dev.basketry.engine.study.Scenario;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Power curves where the outcomes are too many to list, on a coarser grid. */
final class SimulatedCurves {
    private static final int FINE = 20;
    private static final int COARSE = 10;
    private static final int AMPLE_TRIALS = 1000;
    static final int MOST_TRIALS = 20_000;

    private final Job job;
    private final Study study;
    private final int[] leaders;
    private final boolean targets;

    SimulatedCurves(Job job) {
        this.job = job;
        study = job.method().study();
        leaders = job.method().symmetry().leaders();
        targets =
                study.baskets().stream().allMatch(basket -> basket.targetRate().isPresent());
    }

    private double secondsPerRate() {
        return (1 + leaders.length * (targets ? 2 : 1)) * job.method().secondsPerTrial();
    }

    private List<Double> rates() {
        return PowerCurve.rates(Budget.SIMULATION.allows(secondsPerRate() * FINE * AMPLE_TRIALS) ? FINE : COARSE);
    }

    private EngineSettings settings() {
        return Budget.SIMULATION.simulation(study, secondsPerRate() * rates().size(), MOST_TRIALS);
    }

    /** Roughly how long it takes on one core. */
    double seconds() {
        return secondsPerRate() * rates().size() * settings().trials();
    }

    /** A curve for each basket. */
    List<PowerCurve> run(Comparer comparer) {
        List<Double> rates = rates();
        EngineSettings settings = settings();
        List<Study> studies = new ArrayList<>(List.of(along(rates, settings, (i, rate) -> rate)));
        for (int leader : leaders) {
            studies.add(along(
                    rates,
                    settings,
                    (i, rate) -> i == leader ? rate : study.baskets().get(i).nullRate()));
        }
        for (int leader : targets ? leaders : new int[0]) {
            studies.add(along(
                    rates,
                    settings,
                    (i, rate) -> i == leader
                            ? rate
                            : study.baskets().get(i).targetRate().orElseThrow()));
        }
        List<MethodResult> results = comparer.evaluate(studies, Purpose.SEARCH);
        return IntStream.range(0, study.baskets().size())
                .mapToObj(i -> {
                    int leader = job.method().symmetry().leader(i);
                    int k = 1 + Arrays.binarySearch(leaders, leader);
                    return new PowerCurve(
                            power(results.get(k), leader),
                            targets ? Optional.of(power(results.get(k + leaders.length), leader)) : Optional.empty(),
                            power(results.get(0), leader));
                })
                .toList();
    }

    /** The study with a further scenario for each rate of a curve. */
    private Study along(List<Double> rates, EngineSettings settings, BiFunction<Integer, Double, Double> rateOf) {
        Stream<Scenario> points = rates.stream()
                .map(rate -> new Scenario(
                        "power curve at " + rate,
                        IntStream.range(0, study.baskets().size())
                                .mapToObj(i -> rateOf.apply(i, rate))
                                .toList()));
        return study.variant()
                .engine(settings)
                .methods(List.of(job.method().candidate()))
                .scenarios(Stream.concat(study.scenarios().stream(), points).toList())
                .build();
    }

    private List<Estimate> power(MethodResult result, int basket) {
        return result.scenarios().stream()
                .skip(study.scenarios().size())
                .map(scenario -> scenario.baskets().get(basket).rejection())
                .toList();
    }
}
