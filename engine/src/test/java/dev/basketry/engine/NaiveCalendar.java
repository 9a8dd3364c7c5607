package dev.basketry.engine;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.core.method.Model;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.study.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One trial in calendar time, event by event, with arrivals by thinning and no cache. The engine must agree with it. */
final class NaiveCalendar {
    /** An arrival, or the assessment of a patient. */
    private record Event(double month, int basket, boolean arrival) {}

    final int[] enrolled;
    final int[] assessed;
    final Status[] statuses;
    final double[] firstLook;
    final double[] closed;
    double duration;

    private final int[] responses;
    private final int[] looks;
    private final Study study;
    private final Accrual accrual;
    private final Model model;
    private final SplittableRandom random;
    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::month));

    NaiveCalendar(Study study, Model model, List<Double> rates, SplittableRandom random) {
        this.study = study;
        this.model = model;
        this.random = random;
        accrual = study.accrual().orElseThrow();
        int baskets = rates.size();
        enrolled = new int[baskets];
        assessed = new int[baskets];
        responses = new int[baskets];
        looks = new int[baskets];
        statuses = new Status[baskets];
        firstLook = new double[baskets];
        closed = new double[baskets];
        Arrays.fill(statuses, Status.OPEN);
        Arrays.fill(firstLook, Double.NaN);
        Arrays.fill(closed, accrual.maxMonths().orElse(Double.POSITIVE_INFINITY));
        for (int i = 0; i < baskets; i++) {
            expectArrival(i, accrual.opens().get(i));
        }
        while (!events.isEmpty()) {
            Event event = events.remove();
            if (event.arrival()) {
                arrive(event.basket(), event.month());
            } else {
                assess(event.basket(), event.month(), random.nextDouble() < rates.get(event.basket()));
            }
        }
        duration = Math.max(duration, Arrays.stream(closed).max().orElseThrow());
    }

    private void expectArrival(int i, double after) {
        events.add(
                new Event(after + random.nextExponential() / accrual.perMonth().get(i), i, true));
    }

    private void arrive(int i, double month) {
        if (month >= closed[i]) {
            return;
        }
        expectArrival(i, month);
        boolean thinned = random.nextDouble() * accrual.rampMonths().get(i)
                > month - accrual.opens().get(i);
        if (thinned || (accrual.pauseAtLooks() && enrolled[i] == schedule(i).patientsAt(looks[i]))) {
            return;
        }
        events.add(new Event(month + accrual.assessment(), i, false));
        if (++enrolled[i] == schedule(i).size()) {
            closed[i] = month;
        }
        if (IntStream.of(enrolled).sum() == accrual.maxTotal().orElse(-1)) {
            Arrays.setAll(closed, j -> Math.min(closed[j], month));
        }
    }

    private void assess(int i, double month, boolean responds) {
        duration = month;
        if (statuses[i].isStopped()) {
            return;
        }
        assessed[i]++;
        responses[i] += responds ? 1 : 0;
        if (assessed[i] == schedule(i).size()) {
            statuses[i] = Status.COMPLETE;
        } else if (assessed[i] == schedule(i).patientsAt(looks[i])) {
            firstLook[i] = looks[i] == 0 ? month : firstLook[i];
            statuses[i] = study.plan().decide(new Now(looks[i]++), i).status();
            closed[i] = statuses[i].isStopped() ? Math.min(closed[i], month) : closed[i];
        }
    }

    boolean isPromising(int i, double cutoff) {
        return statuses[i].isStopped() ? statuses[i] == Status.EFFECTIVE : assessed[i] > 0 && q(i) > cutoff;
    }

    private double q(int basket) {
        Counts data = Counts.of(assessed, responses);
        for (int i = 0; i < assessed.length; i++) {
            data = statuses[i].isStopped() && !study.stoppedBasketsLend() ? data.with(i, 0, 0) : data;
        }
        return model.fit(data)
                .posterior(basket)
                .survival(study.baskets().get(basket).nullRate());
    }

    private Schedule schedule(int i) {
        return study.plan().schedules().get(i);
    }

    private final class Now implements Interim {
        private final int look;

        Now(int look) {
            this.look = look;
        }

        @Override
        public int look() {
            return look;
        }

        @Override
        public Counts data() {
            return Counts.of(assessed, responses);
        }

        @Override
        public Status status(int basket) {
            return statuses[basket];
        }

        @Override
        public double probability(int basket) {
            return q(basket);
        }
    }
}
