package dev.basketry.engine.analysis;

import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what the design asks of each basket under one method, with the baskets as the data mark them. */
final class Adviser {
    /** @param after the basket's status once the advice is taken */
    record Advice(Monitoring.Action action, String words, String rule, Status after, List<HeldLook> looks) {
        Optional<HeldLook> waiting() {
            return looks.stream()
                    .filter(look -> after == Status.OPEN && look.awaitsPending())
                    .findFirst();
        }
    }

    private static final String PASSED = "continue: the look was passed";
    private static final String WAIT = "undecided: results are pending";
    private static final String UNSETTLED = "the data do not settle the look";

    private final Trial trial;
    private final LookHistory history;

    Adviser(TrialModel model) {
        trial = model.trial();
        history = new LookHistory(model);
    }

    /** The open baskets that it tells to stop, by the study's index. One that would lend unknown counts stays as it is marked. */
    Map<Integer, Status> stops() {
        Map<Integer, Status> stops = new HashMap<>();
        for (ObservedBasket basket : trial.open()) {
            Status after = of(basket.index()).after();
            if (after.isStopped()
                    && !(trial.study().stoppedBasketsLend()
                            && ReachedLook.ofStop(trial.looksReached(basket))
                                    .filter(ReachedLook::hasUnknownCounts)
                                    .isPresent())) {
                stops.put(basket.index(), after);
            }
        }
        return stops;
    }

    Advice of(int index) {
        ObservedBasket basket = trial.baskets().stream()
                .filter(each -> each.index() == index)
                .findFirst()
                .orElseThrow();
        return withSafety(basket, byResponses(basket, history.of(basket)));
    }

    /** Toxicity comes before any other decision, so only a stop for futility need not wait for it. */
    private Advice withSafety(ObservedBasket basket, Advice advice) {
        List<ToxicityLook> looks = trial.toxicityLooks(basket);
        Optional<ToxicityLook> stop = ToxicityLook.stop(looks);
        if (stop.isPresent()) {
            return new Advice(
                    Monitoring.Action.STOP_FOR_TOXICITY,
                    "stop for toxicity",
                    stop.get().inWords(),
                    Status.TOXIC,
                    advice.looks());
        }
        Optional<ToxicityLook> open = looks.stream()
                .filter(ToxicityLook::isUnsettled)
                .findFirst()
                .filter(any -> advice.after() != Status.FUTILE);
        if (open.isPresent()) {
            boolean waits = open.get().awaitsPending();
            return new Advice(
                    waits ? Monitoring.Action.NOT_YET_DUE : Monitoring.Action.LOOK_PASSED,
                    waits ? WAIT : UNSETTLED,
                    open.get().inWords(),
                    Status.OPEN,
                    advice.looks());
        }
        boolean goesOn = advice.after() == Status.OPEN
                && advice.waiting().isEmpty()
                && advice.action() != Monitoring.Action.LOOK_PASSED
                && trial.enrolled(basket) < trial.schedule(basket.index()).size();
        return looks.stream()
                .filter(look -> goesOn && look.patients() == look.seen().patients())
                .findFirst()
                .map(look -> new Advice(
                        Monitoring.Action.CONTINUE,
                        PASSED,
                        look.inWords() + "; " + advice.rule(),
                        Status.OPEN,
                        advice.looks()))
                .orElse(advice);
    }

    private Advice byResponses(ObservedBasket basket, List<HeldLook> looks) {
        // Enrolling past a look does not undo what the look decides.
        Optional<HeldLook> stop = looks.stream()
                .filter(HeldLook::stops)
                .findFirst()
                .filter(later -> looks.stream()
                        .takeWhile(look -> !look.stops())
                        .noneMatch(earlier -> earlier.mayOverrule(later)));
        if (stop.isPresent()) {
            boolean futile = stop.get().decision().orElseThrow() == Decision.STOP_FOR_FUTILITY;
            return new Advice(
                    futile ? Monitoring.Action.STOP_FOR_FUTILITY : Monitoring.Action.STOP_FOR_EFFICACY,
                    futile ? "stop for futility" : "stop for efficacy",
                    stop.get().words(),
                    futile ? Status.FUTILE : Status.EFFECTIVE,
                    looks);
        }
        Schedule schedule = trial.schedule(basket.index());
        boolean full = trial.enrolled(basket) >= schedule.size();
        int due = trial.nextLook(basket, looks.size());
        String next = (due < schedule.size() ? "next look at " : "final analysis at ") + due + " patients";
        String meanwhile =
                full ? "wait for the final analysis" : looks.isEmpty() ? "continue: no look is due yet" : PASSED;
        if (looks.isEmpty()) {
            return new Advice(Monitoring.Action.NOT_YET_DUE, meanwhile, next, Status.OPEN, looks);
        }
        HeldLook last =
                looks.stream().filter(HeldLook::awaitsPending).findFirst().orElse(looks.get(looks.size() - 1));
        if (last.decision().isEmpty()) {
            boolean waits = !last.reached().isPassed() || last.reached().awaitsKnownPatients();
            return waits
                    ? new Advice(Monitoring.Action.NOT_YET_DUE, WAIT, last.words(), Status.OPEN, looks)
                    : new Advice(
                            Monitoring.Action.LOOK_PASSED, UNSETTLED, last.words() + "; " + next, Status.OPEN, looks);
        }
        if (last.reached().isNow()) {
            return new Advice(Monitoring.Action.CONTINUE, PASSED, last.words(), Status.OPEN, looks);
        }
        return new Advice(
                basket.patients() > last.reached().look().patients()
                        ? Monitoring.Action.NOT_YET_DUE
                        : Monitoring.Action.CONTINUE,
                meanwhile,
                last.words() + "; " + next,
                Status.OPEN,
                looks);
    }
}
