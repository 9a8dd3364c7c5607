package dev.basketry.engine.result;

import dev.basketry.core.Counts;
import dev.basketry.core.plugin.Faults;
import dev.basketry.engine.study.Candidate;

/** A model threw, or gave something that is not a probability. No result is better than one that hides this. */
public final class FitFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Names the method and the data. */
    public FitFailedException(Candidate candidate, Counts data, Throwable cause) {
        super(
                "The method " + candidate.label() + " (" + candidate.method().id() + ") failed on the data " + data
                        + ": " + inWords(cause),
                cause);
    }

    private static String inWords(Throwable cause) {
        String what = cause instanceof IllegalStateException && cause.getMessage() != null
                ? cause.getMessage()
                : cause.toString();
        return what + (what.endsWith(".") ? "" : ".") + Faults.where(cause);
    }
}
