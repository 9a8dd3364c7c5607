package dev.basketry.tasks.timeline;

import dev.basketry.engine.result.Timeline;
import java.util.List;
import java.util.stream.IntStream;

/** One method's trials in one scenario. */
record Run(Timeline.OfMethod method, Timeline.OfScenario result) {
    static List<Run> all(Timeline timeline) {
        return of(timeline.methods());
    }

    /** The runs whose courses differ. Boundaries stop a basket in the same way under every method. */
    static List<Run> courses(Timeline timeline) {
        return of(
                differByMethod(timeline)
                        ? timeline.methods()
                        : timeline.methods().subList(0, 1));
    }

    /** The places of at most this many scenarios, spread from the first to the last. */
    static List<Integer> spread(Timeline timeline, int most) {
        int all = timeline.methods().get(0).scenarios().size();
        int count = Math.min(most, all);
        return IntStream.range(0, count)
                .mapToObj(k -> count == 1 ? 0 : k * (all - 1) / (count - 1))
                .toList();
    }

    static boolean differByMethod(Timeline timeline) {
        return timeline.study().plan().rule().isPresent() && timeline.methods().size() > 1;
    }

    private static List<Run> of(List<Timeline.OfMethod> methods) {
        return methods.stream()
                .flatMap(method -> method.scenarios().stream().map(result -> new Run(method, result)))
                .toList();
    }

    String label() {
        return method.candidate().label();
    }

    String scenario() {
        return result.scenario().name();
    }
}
