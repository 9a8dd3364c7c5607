package dev.basketry.report.drawing;

import java.util.List;

/**
 * What a page does with a mark.
 *
 * @param tip shown under the mouse; may be empty
 * @param adoption the edits that a click makes, which only pass through here; may be empty
 */
public record Hint(String tip, List<?> adoption) {
    public static final Hint NONE = of("");

    public static Hint of(String tip) {
        return new Hint(tip, List.of());
    }
}
