package dev.basketry.testkit;

import dev.basketry.core.Basket;
import dev.basketry.core.Counts;
import dev.basketry.core.design.Interim;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A trial at one look, in which each basket's q comes from its own data. */
record Snapshot(List<Basket> baskets, int look, Counts data, List<Status> statuses) implements Interim {
    private static final int PER_LOOK = 100;

    /** Trials at each look of a plan, with responses from none to all, and with some baskets stopped earlier. */
    static List<Snapshot> of(List<Basket> baskets, Plan plan) {
        RandomGenerator random = new SplittableRandom(1);
        return IntStream.range(0, plan.looks() * PER_LOOK)
                .mapToObj(k -> draw(baskets, plan, k / PER_LOOK, random))
                .toList();
    }

    private static Snapshot draw(List<Basket> baskets, Plan plan, int look, RandomGenerator random) {
        int[] patients = new int[baskets.size()];
        int[] responses = new int[baskets.size()];
        List<Status> statuses = new ArrayList<>();
        for (int i = 0; i < patients.length; i++) {
            Schedule schedule = plan.schedules().get(i);
            int earlierLooks = Math.min(look, schedule.looks().size());
            if (earlierLooks > 0 && random.nextInt(4) == 0) {
                patients[i] = schedule.patientsAt(random.nextInt(earlierLooks));
                statuses.add(random.nextBoolean() ? Status.FUTILE : Status.EFFECTIVE);
            } else {
                patients[i] = schedule.patientsAt(look);
                statuses.add(look < schedule.looks().size() ? Status.OPEN : Status.COMPLETE);
            }
            // Squared, since rules change their mind at low rates.
            responses[i] = (int) (Math.pow(random.nextDouble(), 2) * (patients[i] + 1));
        }
        return new Snapshot(baskets, look, Counts.of(patients, responses), statuses);
    }

    @Override
    public Status status(int basket) {
        return statuses.get(basket);
    }

    @Override
    public double probability(int basket) {

        return baskets.get(basket)
                .prior()
                .after(data.responses(basket), data.failures(basket))
                .survival(baskets.get(basket).nullRate());
    }

    Snapshot swapped(int i, int j) {
        List<Status> moved = new ArrayList<>(statuses);
        Collections.swap(moved, i, j);
        return new Snapshot(baskets, look, Clauses.swapped(data, i, j), moved);
    }

    /** This trial, in which all but one basket have the counts and statuses of another. */
    Snapshot beside(int basket, Snapshot others) {
        List<Status> mixed = new ArrayList<>(others.statuses);
        mixed.set(basket, status(basket));
        return new Snapshot(
                baskets, look, others.data.with(basket, data.patients(basket), data.responses(basket)), mixed);
    }

    /** Each basket's status after the plan has decided. */
    List<Status> decidedBy(Plan plan) {
        return Clauses.guarded(
                () -> "Deciding at " + this,
                () -> IntStream.range(0, baskets.size())
                        .mapToObj(i -> status(i) == Status.OPEN
                                ? Objects.requireNonNull(plan.decide(this, i), "the rule gave no decision")
                                        .status()
                                : status(i))
                        .toList());
    }

    @Override
    public String toString() {
        return "look " + (look + 1) + " with the data " + data + " and the statuses " + statuses;
    }
}
