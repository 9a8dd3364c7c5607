package dev.basketry.tasks.task;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.tasks.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A request's inputs, checked against a task's options. Mistakes are gathered, so that all can be reported at once. */
public final class Inputs {
    private final Request request;
    private final Map<Option<?>, Object> checked = new HashMap<>();
    private final List<Problem> mistakes = new ArrayList<>();

    public Inputs(Request request, List<Option<?>> options) {
        this.request = request;
        List<String> names = options.stream().map(Option::name).toList();
        request.inputs().keySet().stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> note(Place.option(name).problem(Problem.unknown("option", name, names))));
        options.forEach(this::check);
    }

    private void check(Option<?> option) {
        Place place = Place.option(option.name());
        if (isGiven(option)) {
            try {
                checked.put(option, option.reader().apply(values(option)));
            } catch (InvalidInputException e) {
                e.problems().forEach(problem -> note(place.problem(problem.withPath(List.of()))));
            }
        } else if (option.is(Option.Trait.REQUIRED)) {
            note(place.problem("it is missing", "Give it.").coded("missing"));
        }
    }

    public List<Object> values(Option<?> option) {
        return request.inputs().getOrDefault(option.name(), List.of());
    }

    /** Whether it was given, soundly or not. */
    public boolean isGiven(Option<?> option) {
        return !values(option).isEmpty();
    }

    /** Empty if it was not given, or is at fault. */
    @SuppressWarnings("unchecked") // the option's own reader made the value
    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable((T) checked.get(option));
    }

    public List<String> list(Option<List<String>> option) {
        return get(option).orElse(List.of());
    }

    public boolean isSet(Option<Boolean> flag) {
        return get(flag).orElse(false);
    }

    public void note(Problem mistake) {
        mistakes.add(mistake);
    }

    /** Runs a step, and notes its refusal. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException e) {
            mistakes.addAll(e.problems());
            return Optional.empty();
        }
    }

    public void refuseIfAny() {
        InvalidInputException.throwIfAny(mistakes);
    }
}
