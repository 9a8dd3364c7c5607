package dev.basketry.tasks.study;

import dev.basketry.engine.study.Sweep;
import dev.basketry.report.document.Edit;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A sweep as its file states it.
 *
 * @param factors the levels of each factor in words, with the named designs as the first if there are any
 * @param origins how each design was made, by its name
 */
public record Swept(Sweep sweep, Map<String, List<String>> factors, Map<String, Origin> origins) {
    /** The level of each factor, and the edits that turn the study into the design. */
    public record Origin(List<String> levels, List<Edit> edits) {}

    public Origin origin(Sweep.Design design) {
        return Objects.requireNonNull(origins.get(design.name()));
    }
}
