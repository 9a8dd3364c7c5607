package dev.basketry.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.core.design.Look;
import dev.basketry.core.design.Plan;
import dev.basketry.core.design.Schedule;
import dev.basketry.engine.study.Study;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exported values hold what they were given, and no more. */
class ValuesTest {
    @Test
    void aSizeResizesAPlanThatWasGiven() {
        Plan given =
                Plan.of(Collections.nCopies(2, new Schedule(10, List.of(Look.futility(4, 0), Look.futility(8, 1)))));
        Study study = Toys.study(2, 20)
                .plan(given)
                .method("M", Toys.method(Toys.ALONE))
                .build();
        assertThat(study.plan().sizes()).containsExactly(10, 10);
        assertThat(study.toBuilder().size(6).build().toBuilder().build().plan().schedules())
                .containsOnly(new Schedule(6, List.of(Look.futility(4, 0))));
    }

    @Test
    void noExportedRecordKeepsItsCallersListOrMap() throws Exception {
        int checked = 0;
        for (String name : List.of("result", "analysis")) {
            try (Stream<Path> files = Files.list(Path.of(
                    "target",
                    System.getProperty("quick") == null ? "" : "quick",
                    "classes/dev/basketry/engine",
                    name))) {
                for (Path file : files.toList()) {
                    Class<?> type = Class.forName("dev.basketry.engine." + name + "."
                            + file.getFileName().toString().replace(".class", ""));
                    checked += type.isRecord() && Modifier.isPublic(type.getModifiers()) ? assertCopies(type) : 0;
                }
            }
        }
        assertThat(checked).isGreaterThan(25);
    }

    private static int assertCopies(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] parts = type.getRecordComponents();
        Class<?>[] types = Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        if (Stream.of(types).noneMatch(part -> part == List.class || part == Map.class)) {
            return 0;
        }
        Object[] given = Stream.of(types)
                .map(part -> part == List.class
                        ? new ArrayList<>()
                        : part == Map.class
                                ? new HashMap<>()
                                : part == Optional.class ? Optional.empty() : Array.get(Array.newInstance(part, 1), 0))
                .toArray();
        Object value = type.getDeclaredConstructor(types).newInstance(given);
        int checked = 0;
        for (int k = 0; k < parts.length; k++) {
            if (types[k] == List.class || types[k] == Map.class) {
                assertThat(parts[k].getAccessor().invoke(value))
                        .as("%s.%s", type, parts[k].getName())
                        .isNotSameAs(given[k]);
                checked++;
            }
        }
        return checked;
    }
}
