package dev.basketry.engine.analysis;

import dev.basketry.core.Warning;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.analysis.Adviser.Advice;
import dev.basketry.engine.result.Estimate;
import dev.basketry.engine.run.Workers;
import dev.basketry.engine.study.Accrual;
import dev.basketry.engine.trial.TrialState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Applies the design to the baskets that are still open. */
record OpenBaskets(TrialModel model, Adviser adviser, Workers workers) {
    private static final double ROUNDING = 1e-12;

    /** What a basket's looks ask of the trial. */
    private record Step(String instruction, boolean pendingCanChange) {}

    /** By the study's index. It adds a warning for each look that a rule leaves unsettled. */
    Map<Integer, Monitoring> monitor(
            TrialFit fit, Map<Integer, Cutoff> cutoffs, boolean interim, List<Warning> warnings) {
        Map<ObservedBasket, Advice> advice = new LinkedHashMap<>();
        TrialState decided = model.trial().state();
        Map<Integer, AwaitedLooks> awaited = new HashMap<>();

        for (ObservedBasket basket : model.trial().baskets()) {
            // A stop that the counts show, and that nobody has marked yet, is news at an interim.
            if (basket.status() != Status.OPEN
                    && !(interim
                            && basket.status().isStopped()
                            && basket.row()
                                    .status()
                                    .filter(stated -> stated.status().isStopped())
                                    .isEmpty())) {
                continue;
            }
            Advice own = adviser.of(basket.index());
            advice.put(basket, own);
            decided.setStatus(basket.index(), basket.status().isStopped() ? basket.status() : own.after());
            own.waiting()
                    .filter(any -> basket.status() == Status.OPEN)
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
                    new Monitoring(
                            own.action(),
                            own.words(),
                            own.rule(),
                            predictive,
                            step.instruction(),
                            step.pendingCanChange()));
        });
        return monitored;
    }

    private Step nextStep(ObservedBasket basket, Advice advice, Optional<Estimate> predictive) {
        if (advice.after().isStopped() || basket.status().isStopped()) {
            return new Step("stop enrolment", false);
        }
        Schedule schedule = model.trial().schedule(basket.index());
        int pending = model.trial().enrolment(basket).pending();
        Optional<ToxicityLook> awaited = model.trial().toxicityLooks(basket).stream()
                .filter(ToxicityLook::awaitsPending)
                .findFirst();
        if (awaited.isPresent()) {
            return new Step("enrol no more: the look at " + awaited.get().patients() + " waits for toxicities", true);
        }
        int goal = model.trial().nextLook(basket, advice.looks().size());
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
            return new Step("give the counts of that look", false);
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
