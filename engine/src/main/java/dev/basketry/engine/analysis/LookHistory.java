package dev.basketry.engine.analysis;

import dev.basketry.core.Counts;
import dev.basketry.core.design.Decision;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Status;
import dev.basketry.engine.trial.TrialState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the looks that a trial's baskets have reached, under one method, each once. It belongs to one thread. */
final class LookHistory {
    private final TrialModel model;
    private final Map<Holder, HeldLook> held = new HashMap<>();

    LookHistory(TrialModel model) {
        this.model = model;
    }

    /** In order. */
    List<HeldLook> of(ObservedBasket basket) {
        return holders(basket).map(this::hold).toList();
    }

    private Stream<Holder> holders(ObservedBasket basket) {
        List<ReachedLook> reached = model.trial().looksReached(basket);
        return IntStream.range(0, reached.size()).mapToObj(k -> new Holder(this, model, basket, k, reached.get(k)));
    }

    // Not computeIfAbsent: holding one look holds the earlier ones of other baskets.
    private HeldLook hold(Holder holder) {
        HeldLook look = held.get(holder);
        if (look == null) {
            look = holder.hold();
            held.put(holder, look);
        }
        return look;
    }

    /** The trial on the day that it had these counts. A basket that an earlier look stopped stands as it did there. */
    private TrialState state(Counts then) {
        List<ObservedBasket> baskets = model.trial().baskets();
        TrialState state = TrialState.start(baskets.size());
        for (int k = 0; k < Math.min(baskets.size(), then.baskets()); k++) {
            ObservedBasket other = baskets.get(k);
            Optional<HeldLook> stop = stopBefore(other, then);
            if (stop.isPresent()) {
                ReachedLook look = stop.get().reached();
                Status status = stop.get().decision().orElseThrow().status();
                state.set(other.index(), look.look().patients(), look.bounds().fewest(), status);
            } else {
                Status status = then.patients(k) >= endsAt(other) ? other.status() : Status.OPEN;
                state.set(other.index(), then.patients(k), then.responses(k), status);
            }
        }
        return state;
    }

    /** A stop counts whether or not it has been marked yet, unless the basket's status says that it was overruled. */
    private Optional<HeldLook> stopBefore(ObservedBasket basket, Counts then) {
        return holders(basket)
                .filter(holder -> holder.then()
                        .filter(own -> own.totalPatients() < then.totalPatients())
                        .isPresent())
                .map(this::hold)
                .filter(HeldLook::stops)
                .findFirst()
                .filter(stop -> basket.status() == Status.OPEN
                        || basket.status() == stop.decision().orElseThrow().status());
    }

    /** Any other stop is taken to have come once the last of the basket's looks was assessed. */
    private int endsAt(ObservedBasket basket) {
        if (basket.status() == Status.TOXIC) {
            return Math.min(
                    basket.patients(),
                    ToxicityLook.stop(model.trial().toxicityLooks(basket))
                            .map(ToxicityLook::patients)
                            .orElse(basket.patients()));
        }
        return model.trial().looksReached(basket).stream()
                .filter(look -> basket.status().isStopped())
                .mapToInt(look -> look.look().patients())
                .max()
                .orElse(basket.patients());
    }

    private record Holder(
            LookHistory history, TrialModel model, ObservedBasket basket, int index, ReachedLook reached) {
        HeldLook hold() {
            Optional<Decision> byBoundaries = reached.certainDecision();
            if (byBoundaries.isPresent() || plan().rule().isEmpty()) {
                return new HeldLook(
                        reached,
                        possible(reached.look()::decide),
                        byBoundaries,
                        reached.isNow() ? found() + rules("") : reached.inWords());
            }
            Enrolment.Responses bounds = reached.bounds();
            Optional<Counts> then = then();
            if (bounds.fewest() == bounds.most() && (then.isPresent() || basket.patients() == patients())) {
                TrialState state = then.map(history::state).orElseGet(model.trial()::state);
                String others = then.isPresent() ? asTheyStood(state) : outOfStep();
                return HeldLook.decided(reached, decide(state, bounds.fewest()), found() + rules(others));
            }
            if (!model.method().claims().independent()) {
                return new HeldLook(reached, possible(reached.look()::decide), Optional.empty(), reached.inWords());
            }
            Set<Decision> possible = possible(responses -> decide(model.trial().state(), responses));
            Optional<Decision> only = possible.stream().findFirst().filter(any -> possible.size() == 1);
            return new HeldLook(reached, possible, only, reached.inWords(only));
        }

        /** Every basket's counts on the day of this look. */
        Optional<Counts> then() {
            return reached.enrolment().trialAt().apply(patients());
        }

        private Set<Decision> possible(IntFunction<Decision> byResponses) {
            return IntStream.rangeClosed(
                            reached.bounds().fewest(), reached.bounds().most())
                    .mapToObj(byResponses)
                    .collect(Collectors.toSet());
        }

        private Decision decide(TrialState state, int responses) {
            state.set(basket.index(), patients(), responses, Status.OPEN);
            return model.walk().decide(state, index, basket.index());
        }

        private String found() {
            return reached.bounds().fewest() + (reached.isPassed() ? " of the first " : " of ") + patients()
                    + " responded; ";
        }

        private String rules(String others) {
            Look look = reached.look();
            List<String> rules = new ArrayList<>();
            if (look.stopAtMost() >= 0) {
                rules.add((look.stopAtMost() == 0 ? "none" : "at most " + look.stopAtMost()) + " of " + look.patients()
                        + " stops it for futility");
            }
            if (look.stopAtLeast() <= look.patients()) {
                rules.add("at least " + look.stopAtLeast() + " of " + look.patients() + " stops it for efficacy");
            }
            if (reached.certainDecision().isEmpty()) {
                rules.add(plan().ruleInWords().replaceFirst("\\.$", "") + others);
            }
            return rules.isEmpty() ? "this look never stops it" : String.join("; ", rules);
        }

        private String asTheyStood(TrialState state) {
            return inBrackets(
                    "with the others as they stood at that look: ",
                    others().map(other ->
                            other.name() + " " + state.responses(other.index()) + "/" + state.patients(other.index())
                                    + (state.status(other.index()).isStopped() ? " and stopped" : "")));
        }

        /** A rule is planned for a trial whose baskets all reach a look together. */
        private String outOfStep() {
            return inBrackets(
                    "applied with other counts than planned for this look in ",
                    others().filter(other -> !other.status().isStopped()
                                    && other.patients()
                                            != model.trial()
                                                    .schedule(other.index())
                                                    .patientsAt(index))
                            .map(ObservedBasket::name));
        }

        private static String inBrackets(String lead, Stream<String> items) {
            String all = items.collect(Collectors.joining(", "));
            return all.isEmpty() ? "" : " (" + lead + all + ")";
        }

        private Stream<ObservedBasket> others() {
            return model.trial().baskets().stream().filter(other -> !other.equals(basket));
        }

        private int patients() {
            return reached.look().patients();
        }

        private Plan plan() {
            return model.trial().study().plan();
        }
    }
}
