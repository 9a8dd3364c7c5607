package dev.basketry.engine.search;

import dev.basketry.core.design.DesignSpec;
import dev.basketry.core.design.Look;
import dev.basketry.core.design.Schedule;
import dev.basketry.core.plugin.Parameter;
import dev.basketry.engine.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A design's arguments at other sizes. It knows a design's looks and boundaries by the names that {@link Look} gives them. */
final class MovedLooks {
    private static final String LOOKS = "looks";
    private static final String AT_MOST = "stop_at_most";
    private static final String AT_LEAST = "stop_at_least";

    private final Study study;

    MovedLooks(Study study) {
        this.study = study;
    }

    boolean canMove() {
        return isDeclared(LOOKS) && study.plan().looks() > 0;
    }

    private boolean isDeclared(String name) {
        return study.design().plugin().descriptor().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name) && parameter.type() == Parameter.Type.INTEGERS);
    }

    DesignSpec design(List<Integer> sizes) {
        Map<String, Object> arguments =
                new LinkedHashMap<>(study.designContext().resolved());
        // A default is left out, so that it can follow the size too.
        arguments.keySet().removeIf(name -> !study.design().arguments().given().containsKey(name));
        arguments.putAll(at(sizes));
        return DesignSpec.of(study.design().plugin(), arguments);
    }

    /** Each look keeps its share of the size, to the nearest patient, and each typed boundary stops at no other rate than before. */
    Map<String, Object> at(List<Integer> sizes) {
        List<List<Look>> looks = IntStream.range(0, sizes.size())
                .mapToObj(i -> moved(study.plan().schedules().get(i), sizes.get(i)))
                .toList();
        Map<String, Object> arguments = new LinkedHashMap<>();
        BiConsumer<String, Function<Look, Integer>> put = (name, value) -> {
            List<List<Integer>> each =
                    looks.stream().map(own -> own.stream().map(value).toList()).toList();
            if (isDeclared(name)) {
                arguments.put(name, Set.copyOf(each).size() == 1 ? each.get(0) : each);
            }
        };
        put.accept(LOOKS, Look::patients);
        put.accept(AT_MOST, Look::stopAtMost);
        if (study.design().arguments().given().containsKey(AT_LEAST)) {
            // A design spells "never" as -1 if it accepts that, and else as a Look does.
            boolean takesNever = study.design().plugin().descriptor().parameters().stream()
                    .anyMatch(parameter -> parameter.name().equals(AT_LEAST)
                            && parameter.lowerBound().equals(OptionalDouble.of(-1)));
            put.accept(AT_LEAST, look -> takesNever && look.stopAtLeast() > look.patients() ? -1 : look.stopAtLeast());
        }
        return arguments;
    }

    /** In a small basket two looks can meet, and the later one goes. */
    private static List<Look> moved(Schedule planned, int size) {
        Map<Integer, Look> looks = new LinkedHashMap<>();
        for (Look look : planned.looks()) {
            int patients = Searches.inProportion(look.patients(), size, planned.size());
            long atMost = look.stopAtMost() < 0 ? -1 : (long) look.stopAtMost() * patients / look.patients();
            long atLeast = -Math.floorDiv(-(long) look.stopAtLeast() * patients, look.patients());
            looks.putIfAbsent(patients, new Look(patients, (int) atMost, (int)
                    Math.min(patients + 1L, Math.max(atMost + 1, atLeast))));
        }
        return List.copyOf(looks.values());
    }
}
