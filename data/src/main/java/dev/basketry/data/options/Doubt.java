package dev.basketry.data.options;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import java.util.Locale;
import java.util.Map;

/** Evidence against the plain reading of a file, which only the user can set aside. */
public enum Doubt {
    /** Percentages contradict the counts, or the counts look like percentages. */
    COUNTS("to take the counts as they stand"),
    /** At an interim, some patients are in no category. */
    UNCATEGORISED("to count them as no response"),
    /** A best response was derived from assessments after the data cut-off. */
    DERIVED_DATES("to count each response as known from its one date"),
    /** A spreadsheet may have swapped days and months. */
    SWAPPED_DATES("to take them as they stand"),
    /** An assessment is dated before the patient's enrolment. */
    EARLY_DATES("to count such a response as known");

    private final String effect;

    Doubt(String effect) {
        this.effect = effect;
    }

    /** As the option takes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The refusal, with the remedy for the other reading first. That has no full stop. */
    public Problem problem(String cause, CharSequence otherwise) {
        return Problem.of(cause, Phrase.of("%s, or give {accept %s} %s.", otherwise, word(), effect))
                .coded("doubt", Map.of("accept", word()));
    }
}
