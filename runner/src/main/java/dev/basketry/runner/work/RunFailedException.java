package dev.basketry.runner.work;

/** A long run broke off for a reason outside the study. Its finished chunks are kept, and the message says how to go on. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunFailedException(String message) {
        super(message);
    }

    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
