package dev.basketry.engine.analysis;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.design.Status;
import dev.basketry.engine.trial.TrialState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds the baskets' statuses against what the design's looks decide under each method. */
final class StopChecks {
    private final Trial trial;
    private final Map<TrialModel, LookHistory> histories = new LinkedHashMap<>();

    StopChecks(Trial trial, List<TrialModel> models) {
        this.trial = trial;
        models.forEach(model -> histories.put(model, new LookHistory(model)));
    }

    /** A status is the same under every method, so it is enough that the rule calls for a stop under one. */
    void refuseUnexplainedStops() {
        List<Problem> problems = new ArrayList<>();
        for (ObservedBasket basket :
                trial.study().plan().rule().isPresent() ? trial.baskets() : List.<ObservedBasket>of()) {
            StatedStatus stated = basket.row().status().orElse(StatedStatus.OPEN);
            if (basket.status() == Status.TOXIC) {
                continue;
            }
            if (stated == StatedStatus.STOPPED) {
                Set<Status> shown = histories.keySet().stream()
                        .flatMap(model -> firstStop(model, basket).stream())
                        .map(stop -> stop.decision().orElseThrow().status())
                        .collect(Collectors.toSet());
                if (!shown.equals(Set.of(Status.FUTILE))) {
                    problems.add(StatusRule.reasonWanted(basket.row(), shown.contains(Status.EFFECTIVE), true));
                }
            } else if (stated == StatedStatus.EFFECTIVE
                    && histories.keySet().stream().allMatch(model -> contradicts(model, basket))) {
                problems.add(StatusRule.notCalledFor(basket.row()));
            }
        }
        InvalidInputException.throwIfAny(problems);
    }

    /** The cutoffs count on the stops, so a basket that went on against one cannot be called promising at alpha. */
    void refuseOverruledStops(TrialModel model, MethodAnalysis found) {
        List<Problem> problems = new ArrayList<>();
        for (int k = 0; k < trial.baskets().size(); k++) {
            ObservedBasket basket = trial.baskets().get(k);
            if (basket.status() == Status.COMPLETE
                    && found.baskets().get(k).promising().orElse(false)) {
                firstStop(model, basket)
                        .filter(stop -> stop.reached().isPassed()
                                && stop.decision().orElseThrow() == Decision.STOP_FOR_FUTILITY)
                        .ifPresent(stop -> problems.add(Problem.of(
                                        "it would be promising under " + found.label() + ", but its look at "
                                                + stop.reached().look().patients()
                                                + " patients stopped it for futility, and the cutoffs count on that stop",
                                        "Mark it futile. If the protocol's stops do not bind, take them out of the study, so that the cutoffs do not count on them.")
                                .coded("stop_overruled")
                                .under(Observation.DATA, basket.name())));
            }
        }
        InvalidInputException.throwIfAny(problems);
    }

    /** Where one method's rule would have ended a basket otherwise than it did end. */
    List<Warning> warnings(TrialModel model) {
        List<Warning> warnings = new ArrayList<>();
        for (ObservedBasket basket :
                trial.study().plan().rule().isPresent() ? trial.baskets() : List.<ObservedBasket>of()) {
            if (basket.status().isStopped() && basket.status() != Status.TOXIC && contradicts(model, basket)) {
                warnings.add(Warning.of(
                        "stop_not_called_for",
                        basket.name() + " stopped for " + reason(basket.status()) + " at " + basket.responses() + "/"
                                + basket.patients() + ", which the rule of that look does not call for."));
            } else if (basket.status() == Status.COMPLETE) {
                firstStop(model, basket)
                        .filter(stop ->
                                stop.reached().isPassed() && !stop.reached().stopsForCertain())
                        .ifPresent(stop -> warnings.add(Warning.of(
                                "stop_overruled",
                                basket.name() + " counts as complete, but the rule of its look at "
                                        + stop.reached().look().patients() + " patients stops it for "
                                        + reason(stop.decision().orElseThrow().status()) + ".")));
            }
        }
        return warnings;
    }

    private static String reason(Status stop) {
        return stop == Status.FUTILE ? "futility" : "efficacy";
    }

    private Optional<HeldLook> firstStop(TrialModel model, ObservedBasket basket) {
        return Objects.requireNonNull(histories.get(model)).of(basket).stream()
                .filter(HeldLook::stops)
                .findFirst();
    }

    /** A rule that reads the other baskets can be applied again only while none has gone past the look. */
    private boolean contradicts(TrialModel model, ObservedBasket basket) {
        List<ReachedLook> reached = trial.looksReached(basket);
        int look = reached.size() - 1;
        if (look < 0 || !reached.get(look).isNow() || reached.get(look).stopsForCertain()) {
            return false;
        }
        TrialState state = trial.state();
        for (ObservedBasket other : trial.baskets()) {
            Schedule schedule = trial.schedule(other.index());
            if (other.patients() == schedule.patientsAt(look)) {
                state.setStatus(other.index(), look < schedule.looks().size() ? Status.OPEN : other.status());
            } else if ((other.patients() > schedule.patientsAt(look)
                            || !other.status().isStopped())
                    && !model.method().claims().independent()) {
                return false;
            }
        }
        return model.walk().decide(state, look, basket.index()).status() != basket.status();
    }
}
