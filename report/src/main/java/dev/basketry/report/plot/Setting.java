package dev.basketry.report.plot;

import dev.basketry.report.drawing.Hint;
import java.util.List;

/**
 * A point of a tuning grid.
 *
 * @param over whether it is over the cap
 * @param adoption the edits to the study that would adopt it
 */
public record Setting(String label, boolean over, boolean chosen, List<?> adoption) {
    Hint hint(String figures) {
        return new Hint(label + ": " + figures + (chosen ? " (chosen)" : ""), adoption);
    }
}
