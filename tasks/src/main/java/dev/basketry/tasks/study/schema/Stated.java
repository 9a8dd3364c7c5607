package dev.basketry.tasks.study.schema;

import dev.basketry.engine.study.Departures;
import dev.basketry.engine.study.SizeSearch;
import dev.basketry.engine.study.Study;
import dev.basketry.engine.study.Tuning;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a study file states, checked.
 *
 * @param data the values of the {@link DataSchema}'s keys that are given
 */
public record Stated(
        Study study,
        Optional<Tuning> tuning,
        Optional<SizeSearch> sizing,
        Optional<Departures> departures,
        Map<String, Object> data) {
    public static Stated of(Study study) {
        return new Stated(study, Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
    }

    /** In the keys of a study file, with every default filled in. Read back, it gives the same results. */
    public Map<String, @Nullable Object> echo() {
        return StudyKey.echo(StudySchema.KEYS, this);
    }
}
