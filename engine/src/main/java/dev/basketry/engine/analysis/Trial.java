package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.trial.Hypothesis;
import dev.basketry.engine.trial.TrialState;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A study with its data. The baskets are listed in the data's order, and every index and array is the study's. */
record Trial(Study study, List<ObservedBasket> baskets) {
    /** No cutoff, no verdict. Nor has an open basket one: the cutoff is meant for its final size. */
    Optional<Boolean> verdict(ObservedBasket basket, double probability, Optional<Cutoff> cutoff) {
        return cutoff.filter(any -> basket.status() != Status.OPEN && basket.patients() > 0)
                .map(found ->
                        found.isPassedBy(Hypothesis.of(study, basket.index()).score(state(), probability)));
    }

    Enrolment enrolment(ObservedBasket basket) {
        return basket.row().enrolment();
    }

    Schedule schedule(int basket) {
        return study.plan().schedules().get(basket);
    }

    /** Its patients, pending ones too. */
    int enrolled(ObservedBasket basket) {
        return basket.patients() + enrolment(basket).pending();
    }

    /** Where it ends if no look stops it: at its planned size, or beyond if it has enrolled more. */
    int finalSize(ObservedBasket basket) {
        return Math.min(Counts.MAX_PATIENTS, Math.max(schedule(basket.index()).size(), enrolled(basket)));
    }

    /** The plan with each basket at its final size. */
    Plan planAhead() {
        return study.plan()
                .withSchedules(schedules(basket -> schedule(basket.index()).resized(finalSize(basket))));
    }

    /** A schedule for each basket, in the study's order. */
    List<Schedule> schedules(Function<ObservedBasket, Schedule> of) {
        return baskets.stream()
                .sorted(Comparator.comparingInt(ObservedBasket::index))
                .map(of)
                .toList();
    }

    /** The patients who may still be enrolled under the accrual's cap on the total. */
    int placesLeft() {
        int cap = study.accrual()
                .map(accrual -> accrual.maxTotal().orElse(Integer.MAX_VALUE))
                .orElse(Integer.MAX_VALUE);
        return Math.max(0, cap - baskets.stream().mapToInt(this::enrolled).sum());
    }

    List<ReachedLook> looksReached(ObservedBasket basket) {
        return ReachedLook.all(study.plan(), basket.index(), basket.row());
    }

    /** A fresh copy of where the trial stands. */
    TrialState state() {
        TrialState state = TrialState.start(baskets.size());
        for (ObservedBasket basket : baskets) {
            // A stopped basket lends what it had at its look, as in the design.
            Optional<ReachedLook> stop = basket.status().isStopped() && study.stoppedBasketsLend()
                    ? ReachedLook.ofStop(study, basket.index(), basket.row(), basket.status())
                            .filter(ReachedLook::hasOverrun)
                    : Optional.empty();
            state.set(
                    basket.index(),
                    stop.map(look -> look.look().patients()).orElse(basket.patients()),
                    stop.map(look -> look.bounds().fewest()).orElse(basket.responses()),
                    basket.status());
        }
        return state;
    }

    /** The data as a model sees them. */
    Counts fitted() {
        return state().counts(study.stoppedBasketsLend());
    }

    List<ObservedBasket> open() {
        return baskets.stream().filter(basket -> basket.status() == Status.OPEN).toList();
    }

    /** Every patient who has been assessed, in stopped baskets too. */
    Counts observed() {
        int[] patients = new int[baskets.size()];
        int[] responses = new int[baskets.size()];
        for (ObservedBasket basket : baskets) {
            patients[basket.index()] = basket.patients();
            responses[basket.index()] = basket.responses();
        }
        return Counts.of(patients, responses);
    }

    List<ToxicityLook> toxicityLooks(ObservedBasket basket) {
        return ToxicityLook.all(study, basket.index(), basket.row());
    }

    /** The trial once these baskets have stopped, by the study's index. */
    Trial withStops(Map<Integer, Status> stops) {
        return new Trial(
                study,
                baskets.stream()
                        .map(basket -> new ObservedBasket(
                                basket.name(),
                                basket.index(),
                                basket.patients(),
                                basket.responses(),
                                stops.getOrDefault(basket.index(), basket.status()),
                                basket.row()))
                        .toList());
    }

    /** The patients at its next look of any kind, or else its size, once it has reached so many of the design's looks. */
    int nextLook(ObservedBasket basket, int reached) {
        return toxicityLooks(basket).stream()
                .mapToInt(ToxicityLook::patients)
                .filter(look -> look > enrolled(basket))
                .reduce(schedule(basket.index()).patientsAt(reached), Math::min);
    }
}
