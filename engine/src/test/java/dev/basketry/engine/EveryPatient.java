package dev.basketry.engine;

import dev.basketry.core.Counts;
import dev.basketry.core.Posterior;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.MethodSpec;
import dev.basketry.core.method.Model;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brute force: every sequence of responses of every patient, with none of the engine's classes. */
final class EveryPatient {
    /** The end of one sequence. A stopped basket's q is -1 or 2, and that of one with too few responses is -1. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record End(
            int responders,
            double[] q,
            double[] means,
            Status[] statuses,
            Counts data,
            double[] aboveTarget,
            double[] borrowed) {}

    private final Study study;
    private final Model model;
    private final List<Integer> sizes;
    private final int[] firstPatients;
    private final List<End> ends;

    EveryPatient(Study study) {
        this.study = study;
        MethodSpec method = study.methods().get(0).method();
        model = method.model(study.context(method));
        sizes = study.plan().sizes();
        firstPatients = IntStream.rangeClosed(0, sizes.size())
                .map(basket ->
                        sizes.stream().limit(basket).mapToInt(Integer::intValue).sum())
                .toArray();
        ends = IntStream.range(0, 1 << firstPatients[sizes.size()])
                .mapToObj(this::run)
                .toList();
    }

    double mean(List<Double> rates, ToDoubleFunction<End> value) {
        return weighted((i, y) -> Math.pow(rates.get(i), y) * Math.pow(1 - rates.get(i), sizes.get(i) - y), value);
    }

    Stream<End> ends() {
        return ends.stream();
    }

    /** By the chance of one sequence of a basket's patients, given its responses in all. */
    double weighted(ToDoubleBiFunction<Integer, Integer> sequence, ToDoubleFunction<End> value) {
        double[][] chances = IntStream.range(0, sizes.size())
                .mapToObj(i -> IntStream.rangeClosed(0, sizes.get(i))
                        .mapToDouble(y -> sequence.applyAsDouble(i, y))
                        .toArray())
                .toArray(double[][]::new);
        double sum = 0;
        for (End end : ends) {
            double chance = 1;
            for (int i = 0; i < sizes.size(); i++) {
                chance *= chances[i][responses(end.responders(), i, sizes.get(i))];
            }
            sum += chance * value.applyAsDouble(end);
        }
        return sum;
    }

    private int responses(int responders, int basket, int seen) {
        return Integer.bitCount((responders >> firstPatients[basket]) & ((1 << seen) - 1));
    }

    private End run(int responders) {
        int baskets = sizes.size();
        Status[] statuses = new Status[baskets];
        Arrays.fill(statuses, Status.OPEN);
        Counts data = Counts.of(new int[baskets], new int[baskets]);
        for (int look = 0; look <= study.plan().looks(); look++) {
            for (int i = 0; i < baskets; i++) {
                if (statuses[i] == Status.OPEN) {
                    int seen = study.plan().schedules().get(i).patientsAt(look);
                    data = data.with(i, seen, responses(responders, i, seen));
                    statuses[i] = seen == sizes.get(i) ? Status.COMPLETE : Status.OPEN;
                }
            }
            Shown trial = new Shown(look, data, statuses.clone());
            Arrays.setAll(
                    statuses,
                    i -> trial.status(i) == Status.OPEN
                            ? study.plan().decide(trial, i).status()
                            : trial.status(i));
        }
        Shown end = new Shown(0, data, statuses);
        double[] q = IntStream.range(0, baskets)
                .mapToDouble(i -> statuses[i] == Status.FUTILE
                                || end.data.responses(i) < study.minResponses().get(i)
                        ? -1
                        : statuses[i] == Status.EFFECTIVE ? 2 : end.probability(i))
                .toArray();
        return new End(
                responders,
                q,
                IntStream.range(0, baskets)
                        .mapToDouble(i -> end.posterior(i).mean())
                        .toArray(),
                statuses,
                data,
                IntStream.range(0, baskets)
                        .mapToDouble(i -> end.posterior(i)
                                .survival(study.baskets().get(i).targetRate().orElse(0)))
                        .toArray(),
                IntStream.range(0, baskets)
                        .mapToDouble(i -> statuses[i].isStopped()
                                ? 0
                                : model.fit(end.fitted())
                                        .weights()
                                        .map(weights -> weights.patientsBorrowed(i, end.fitted()))
                                        .orElse(0.0))
                        .toArray());
    }

    private final class Shown implements Interim {
        private final int look;
        private final Counts data;
        private final Status[] statuses;

        Shown(int look, Counts data, Status[] statuses) {
            this.look = look;
            this.data = data;
            this.statuses = statuses;
        }

        Counts fitted() {
            Counts fitted = data;
            for (int i = 0; i < statuses.length; i++) {
                fitted = statuses[i].isStopped() && !study.stoppedBasketsLend() ? fitted.with(i, 0, 0) : fitted;
            }
            return fitted;
        }

        Posterior posterior(int basket) {
            Counts fitted = fitted();
            return fitted.patients(basket) > 0
                    ? model.fit(fitted).posterior(basket)
                    : study.baskets().get(basket).prior().after(data.responses(basket), data.failures(basket));
        }

        @Override
        public int look() {
            return look;
        }

        @Override
        public Counts data() {
            return data;
        }

        @Override
        public Status status(int basket) {
            return statuses[basket];
        }

        @Override
        public double probability(int basket) {
            return posterior(basket).survival(study.baskets().get(basket).nullRate());
        }
    }
}
