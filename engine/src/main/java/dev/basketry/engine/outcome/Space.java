package dev.basketry.engine.outcome;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.ToxicityBoundary;
import dev.basketry.engine.trial.TrialState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the ways that a trial can go: each basket's cells, and which baskets are interchangeable. */
public final class Space {
    private final List<Schedule> schedules;
    private final boolean hasRule;
    private final List<Object> identity;
    private final Symmetry symmetry;
    private final Cells[] cells;
    private final boolean packable;
    private final boolean monitored;
    private final boolean mergeStops;

    /** With {@code mergeStops}, stopped baskets keep no data. */
    public Space(Plan plan, List<ToxicityBoundary> toxicity, Symmetry symmetry, boolean mergeStops) {
        this.mergeStops = mergeStops;
        monitored = toxicity.stream().anyMatch(boundary -> !boundary.looks().isEmpty());
        schedules = plan.schedules();
        hasRule = plan.rule().isPresent();
        identity = List.of(
                schedules, toxicity, hasRule, symmetry, mergeStops && (monitored || (!hasRule && plan.looks() > 0)));
        this.symmetry = symmetry;
        Map<List<Object>, Cells> shared = new HashMap<>();
        cells = IntStream.range(0, schedules.size())
                .mapToObj(i -> shared.computeIfAbsent(
                        List.of(schedules.get(i), toxicity.get(i)),
                        key -> hasRule
                                ? new PathCells(schedules.get(i), toxicity.get(i))
                                : EndingCells.of(schedules.get(i), toxicity.get(i), mergeStops)))
                .toArray(Cells[]::new);
        packable = Stream.of(cells).mapToDouble(Cells::count).reduce(1, (a, b) -> a * b) < 0x1p62;
    }

    /** The most looks that any basket has. */
    public int looks() {
        return schedules.stream()
                .mapToInt(schedule -> schedule.looks().size())
                .max()
                .orElse(0);
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    public int baskets() {
        return cells.length;
    }

    public Cells cells(int basket) {
        return cells[basket];
    }

    /** Whether the looks see the whole trial, so that outcomes depend on the method. */
    public boolean hasRule() {
        return hasRule;
    }

    /** Whether a rule meets stops for toxicity. The share of the paths that lead to some counts then depends on the scenario. */
    public boolean hasToxicPaths() {
        return hasRule && monitored;
    }

    boolean mergesStops() {
        return mergeStops;
    }

    Schedule schedule(int basket) {
        return schedules.get(basket);
    }

    /** How many canonical outcomes there are, none pruned. */
    public double dataSets() {
        return symmetry.dataSets(basket -> cells[basket].count());
    }

    /** Whether {@link #pack} can be used. */
    public boolean isPackable() {
        return packable;
    }

    /** One number, 0 or more, for an outcome. */
    public long pack(int[] outcome) {
        long key = 0;
        for (int i = 0; i < cells.length; i++) {
            key = key * cells[i].count() + outcome[i];
        }
        return key;
    }

    /** An outcome's counts. Unless they lend, stopped baskets have none. */
    public Counts counts(int[] outcome, boolean withStopped) {
        int[] patients = new int[cells.length];
        int[] responses = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            if (withStopped || !cells[i].status(outcome[i]).isStopped()) {
                patients[i] = cells[i].patients(outcome[i]);
                responses[i] = cells[i].responses(outcome[i]);
            }
        }
        return Counts.of(patients, responses);
    }

    /** Where the baskets of an outcome stand. */
    public TrialState state(int[] outcome) {
        TrialState state = TrialState.start(cells.length);
        for (int i = 0; i < cells.length; i++) {
            state.set(i, cells[i].patients(outcome[i]), cells[i].responses(outcome[i]), cells[i].status(outcome[i]));
        }
        return state;
    }

    /** The reverse of {@link #state}, where a rule decides. */
    public int[] outcome(TrialState state) {
        int[] outcome = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            outcome[i] = paths(i).of(state.patients(i), state.responses(i), state.status(i));
        }
        return outcome;
    }

    /** About how much memory it takes. */
    public long bytes() {
        return Stream.of(cells).distinct().mapToLong(own -> 16L * own.count()).sum();
    }

    /** Spaces with the same cells and symmetry number their outcomes alike, whatever rule leads there. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Space that && identity.equals(that.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }

    PathCells paths(int basket) {
        return (PathCells) cells[basket];
    }
}
