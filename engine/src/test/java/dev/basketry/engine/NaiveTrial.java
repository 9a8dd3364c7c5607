package dev.basketry.engine;

import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Fit;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.engine.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Every path of a trial, one by one, with no symmetry, pruning or cache. It is what the engine must agree with. */
final class NaiveTrial {
    /** One path's end. A stopped basket's q is -1 or 2, so that it is below or above every cutoff. */
    record End(double probability, Counts data, List<Status> statuses, List<Double> q, List<Posterior> posteriors) {}

    private final Study study;
    private final Model model;
    private final List<Double> rates;
    private final List<End> ends = new ArrayList<>();
    private final int baskets;

    private NaiveTrial(Study study, List<Double> rates) {
        this.study = study;
        this.rates = rates;
        MethodSpec method = study.methods().get(0).method();
        model = method.model(study.context(method));
        baskets = rates.size();
    }

    /** The ends under the study's first method. */
    static List<End> ends(Study study, List<Double> rates) {
        NaiveTrial trial = new NaiveTrial(study, rates);
        trial.enrol(
                0,
                0,
                1,
                Counts.of(new int[rates.size()], new int[rates.size()]),
                Collections.nCopies(rates.size(), Status.OPEN));
        return trial.ends;
    }

    /** Ends with the same q's as one, which is all that a cutoff can tell apart. */
    static List<End> byProbabilities(List<End> ends) {
        Map<List<Double>, End> merged = new LinkedHashMap<>();
        ends.forEach(end -> merged.merge(
                end.q(),
                end,
                (one, other) -> new End(
                        one.probability() + other.probability(),
                        one.data(),
                        one.statuses(),
                        one.q(),
                        one.posteriors())));
        return List.copyOf(merged.values());
    }

    static double mean(List<End> ends, ToDoubleFunction<End> value) {
        return ends.stream()
                .mapToDouble(end -> end.probability() * value.applyAsDouble(end))
                .sum();
    }

    private void enrol(int look, int basket, double probability, Counts data, List<Status> statuses) {
        if (basket == baskets) {
            decide(look, probability, data, statuses);
        } else if (statuses.get(basket) != Status.OPEN) {
            enrol(look, basket + 1, probability, data, statuses);
        } else {
            Schedule schedule = study.plan().schedules().get(basket);
            int patients = schedule.patientsAt(look);
            int more = patients - data.patients(basket);
            List<Status> next = new ArrayList<>(statuses);
            next.set(basket, patients == schedule.size() ? Status.COMPLETE : Status.OPEN);
            double ways = 1;
            for (int y = 0; y <= more; y++) {
                double chance = ways * Math.pow(rates.get(basket), y) * Math.pow(1 - rates.get(basket), more - y);
                enrol(
                        look,
                        basket + 1,
                        probability * chance,
                        data.with(basket, patients, data.responses(basket) + y),
                        next);
                ways = ways * (more - y) / (y + 1);
            }
        }
    }

    private void decide(int look, double probability, Counts data, List<Status> statuses) {
        Counts analysed = data;
        for (int i = 0; i < baskets; i++) {
            analysed = statuses.get(i).isStopped() && !study.stoppedBasketsLend() ? analysed.with(i, 0, 0) : analysed;
        }
        Fit fit = model.fit(analysed);
        List<Posterior> posteriors = IntStream.range(0, baskets)
                .mapToObj(i -> statuses.get(i).isStopped() && !study.stoppedBasketsLend()
                        ? study.baskets().get(i).prior().after(data.responses(i), data.failures(i))
                        : fit.posterior(i))
                .toList();
        List<Double> q = IntStream.range(0, baskets)
                .mapToObj(i -> statuses.get(i) == Status.FUTILE
                        ? -1
                        : statuses.get(i) == Status.EFFECTIVE
                                ? 2
                                : posteriors
                                        .get(i)
                                        .survival(study.baskets().get(i).nullRate()))
                .toList();
        if (!statuses.contains(Status.OPEN)) {
            ends.add(new End(probability, data, statuses, q, posteriors));
            return;
        }
        Interim interim = new State(look, data, statuses, q);
        enrol(
                look + 1,
                0,
                probability,
                data,
                IntStream.range(0, baskets)
                        .mapToObj(i -> statuses.get(i) == Status.OPEN
                                ? study.plan().decide(interim, i).status()
                                : statuses.get(i))
                        .toList());
    }

    private record State(int look, Counts data, List<Status> statuses, List<Double> q) implements Interim {
        @Override
        public Status status(int basket) {
            return statuses.get(basket);
        }

        @Override
        public double probability(int basket) {
            return q.get(basket);
        }
    }
}
