package dev.basketry.engine.analysis;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.trial.TrialState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Applies the design to the baskets that are still open. */
record OpenBaskets(TrialModel model, Workers workers) {
    private static final double ROUNDING = 1e-12;

    /** What a basket's looks ask of the trial. */
    private record Step(String instruction, boolean pendingCanChange) {}

    private record Advice(Monitoring.Action action, String rule, Status after, List<HeldLook> looks) {
        Optional<HeldLook> waiting() {
            return looks.stream()
                    .filter(look -> after == Status.OPEN && look.awaitsPending())
                    .findFirst();
        }
    }

    /** By the study's index. It adds a warning for each look that a rule leaves unsettled. */
    Map<Integer, Monitoring> monitor(
            TrialFit fit, Map<Integer, Cutoff> cutoffs, boolean interim, List<Warning> warnings) {
        Map<ObservedBasket, Advice> advice = new LinkedHashMap<>();
        TrialState decided = model.trial().state();
        Map<Integer, AwaitedLooks> awaited = new HashMap<>();
        LookHistory history = new LookHistory(model);
        for (ObservedBasket basket : model.trial().baskets()) {
            // A stop that the counts show, and that nobody has marked yet, is news at an interim.
            if (basket.status() != Status.OPEN
                    && !(interim
                            && basket.status().isStopped()
                            && basket.row()
                                    .status()
                                    .filter(stated -> stated.status().isStopped() || basket.status() != Status.TOXIC)
                                    .isEmpty())) {
                continue;
            }
            Advice own = withSafety(basket, advise(basket, history.of(basket)));
            advice.put(basket, own);
            decided.setStatus(basket.index(), own.after());
            own.waiting()
                    .flatMap(look -> AwaitedLooks.of(model.trial(), basket))
                    .ifPresent(looks -> awaited.put(basket.index(), looks));
            if (model.trial().study().plan().rule().isPresent() && own.after() == Status.OPEN) {
                own.looks().stream()
                        .reduce((earlier, later) -> later)
                        .filter(last -> last.decision().isEmpty())
                        .ifPresent(last -> warnings.add(
                                Warning.of("look_unsettled", basket.name() + " is " + last.words() + ".")));
            }
        }
        Optional<List<Estimate>> chances = advice.isEmpty() || cutoffs.isEmpty()
                ? Optional.empty()
                : Optional.of(new Prediction(model, fit.forecasts(), cutoffs, decided, awaited).chances(workers));
        int toFill = advice.keySet().stream()
                .filter(basket -> decided.status(basket.index()) == Status.OPEN)
                .mapToInt(basket ->
                        model.trial().finalSize(basket) - model.trial().enrolled(basket))
                .sum();
        if (chances.isPresent() && toFill > model.trial().placesLeft()) {
            warnings.add(Warning.of(
                    "beyond_max_total",
                    "the predictive chances take the open baskets to their planned sizes, which needs " + toFill
                            + " more patients, and max_total leaves room for "
                            + model.trial().placesLeft() + "."));
        }
        Map<Integer, Monitoring> monitored = new HashMap<>();
        advice.forEach((basket, own) -> {
            Optional<Estimate> predictive = chances.map(all -> all.get(basket.index()));
            Step step = nextStep(basket, own, predictive);
            monitored.put(
                    basket.index(),
                    new Monitoring(own.action(), own.rule(), predictive, step.instruction(), step.pendingCanChange()));
        });
        return monitored;
    }

    /** Toxicity comes before any other decision, so only a stop for futility need not wait for it. */
    private Advice withSafety(ObservedBasket basket, Advice advice) {
        List<ToxicityLook> looks = model.trial().toxicityLooks(basket);
        Optional<ToxicityLook> stop = ToxicityLook.stop(looks);
        if (stop.isPresent()) {
            return new Advice(
                    Monitoring.Action.STOP_FOR_TOXICITY,
                    stop.get().rule() + ": " + stop.get().found(),
                    Status.TOXIC,
                    advice.looks());
        }
        Optional<ToxicityLook> open = looks.stream()
                .filter(ToxicityLook::isUnsettled)
                .findFirst()
                .filter(any -> advice.after() != Status.FUTILE);
        if (open.filter(look -> look.awaitsPending() || advice.after() == Status.OPEN)
                .isPresent()) {
            return new Advice(
                    open.get().awaitsPending() ? Monitoring.Action.NOT_YET_DUE : Monitoring.Action.LOOK_PASSED,
                    open.get().rule() + ": " + open.get().found(),
                    Status.OPEN,
                    advice.looks());
        }
        return looks.stream()
                .filter(look -> look.patients() == look.seen().patients()
                        && advice.after() == Status.OPEN
                        && advice.waiting().isEmpty())
                .findFirst()
                .map(look -> new Advice(
                        advice.action() == Monitoring.Action.NOT_YET_DUE
                                        && look.patients()
                                                < model.trial()
                                                        .schedule(basket.index())
                                                        .size()
                                ? Monitoring.Action.CONTINUE
                                : advice.action(),
                        look.rule() + "; " + advice.rule(),
                        Status.OPEN,
                        advice.looks()))
                .orElse(advice);
    }

    private Advice advise(ObservedBasket basket, List<HeldLook> looks) {
        // Enrolling past a look does not undo what the look decides.
        Optional<HeldLook> stop = looks.stream()
                .filter(HeldLook::stops)
                .findFirst()
                .filter(later -> looks.stream()
                        .takeWhile(look -> !look.stops())
                        .noneMatch(earlier -> earlier.mayOverrule(later)));
        if (stop.isPresent()) {
            Decision decision = stop.get().decision().orElseThrow();
            Monitoring.Action action = decision == Decision.STOP_FOR_FUTILITY
                    ? Monitoring.Action.STOP_FOR_FUTILITY
                    : Monitoring.Action.STOP_FOR_EFFICACY;
            return new Advice(action, stop.get().words(), decision.status(), looks);
        }
        Schedule schedule = model.trial().schedule(basket.index());
        String next = looks.size() < schedule.looks().size()
                ? "next look at " + schedule.patientsAt(looks.size()) + " patients"
                : "final analysis at " + schedule.size() + " patients";
        BiFunction<Monitoring.Action, String, Advice> goOn =
                (action, rule) -> new Advice(action, rule, Status.OPEN, looks);
        if (looks.isEmpty()) {
            return goOn.apply(Monitoring.Action.NOT_YET_DUE, next);
        }
        HeldLook last =
                looks.stream().filter(HeldLook::awaitsPending).findFirst().orElse(looks.get(looks.size() - 1));
        if (last.decision().isEmpty()) {
            boolean waits = !last.reached().isPassed() || last.reached().awaitsKnownPatients();
            return waits
                    ? goOn.apply(Monitoring.Action.NOT_YET_DUE, last.words())
                    : goOn.apply(Monitoring.Action.LOOK_PASSED, last.words() + "; " + next);
        }
        if (last.reached().isNow()) {
            return goOn.apply(Monitoring.Action.CONTINUE, last.words());
        }
        return basket.patients() > last.reached().look().patients()
                ? goOn.apply(Monitoring.Action.NOT_YET_DUE, next)
                : goOn.apply(Monitoring.Action.CONTINUE, last.words() + "; " + next);
    }

    private Step nextStep(ObservedBasket basket, Advice advice, Optional<Estimate> predictive) {
        if (advice.after().isStopped()) {
            return new Step("stop enrolment", false);
        }
        Schedule schedule = model.trial().schedule(basket.index());
        int pending = model.trial().enrolment(basket).pending();
        List<ToxicityLook> safety = model.trial().toxicityLooks(basket);
        Optional<ToxicityLook> awaited =
                safety.stream().filter(ToxicityLook::awaitsPending).findFirst();
        if (awaited.isPresent()) {
            return new Step("enrol no more: the look at " + awaited.get().patients() + " waits for toxicities", true);
        }
        int goal = safety.stream()
                .mapToInt(ToxicityLook::patients)
                .filter(look -> look > model.trial().enrolled(basket))
                .reduce(schedule.patientsAt(advice.looks().size()), Math::min);
        int wanted = goal - model.trial().enrolled(basket);
        int places = model.trial().placesLeft();
        String enrol = wanted > places
                ? "enrol at most " + places + " more, shared with the other baskets, up to max_total"
                : "enrol " + wanted + " more, up to " + (goal < schedule.size() ? "the look at " : "its size of ")
                        + goal;
        if (advice.waiting().isPresent()) {
            ReachedLook look = advice.waiting().get().reached();
            String waits = "the look at " + look.look().patients() + " waits for "
                    + (look.awaitsKnownPatients() ? "" : "up to ") + responses(look.mayAwait());
            Optional<Boolean> pauses = model.trial().study().accrual().map(Accrual::pauseAtLooks);
            String meanwhile =
                    wanted <= 0 || places == 0 || advice.looks().stream().anyMatch(HeldLook::stops)
                            ? "enrol no more: "
                            : pauses.map(pause -> pause ? "pause enrolment: " : "go on enrolling: ")
                                    .orElse("");
            return new Step(meanwhile + waits, true);
        }
        if (advice.action() == Monitoring.Action.LOOK_PASSED) {
            return new Step("settle its last look", false);
        }
        if (wanted > 0) {
            return places == 0
                    ? new Step("enrol no more: the trial has reached max_total", pending > 0)
                    : new Step(enrol, false);
        }
        boolean certain = predictive
                .filter(Estimate::isExact)
                .filter(chance -> chance.value() == 0 || chance.value() > 1 - ROUNDING)
                .isPresent();
        return pending > 0
                ? new Step("enrol no more: wait for " + responses(pending), !certain)
                : new Step("enrol no more: it is full", false);
    }

    private static String responses(int count) {
        return count + (count == 1 ? " response" : " responses");
    }
}
