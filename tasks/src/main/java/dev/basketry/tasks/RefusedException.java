package dev.basketry.tasks;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Problem;
import java.util.List;

/** A request was refused, for bad input or because it is impossible. It holds every mistake that was found. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Mistake> mistakes;

    private record Found(Problem problem) implements Mistake {
        @Override
        public String toString() {
            return problem.toString();
        }
    }

    /** Reports the problems that a task has traced to their places. */
    public RefusedException(InvalidInputException refusal) {
        super(refusal.getMessage(), refusal);
        mistakes =
                refusal.problems().stream().distinct().<Mistake>map(Found::new).toList();
    }

    /** The mistakes. Those of one file are in the order of its lines. */
    public List<Mistake> mistakes() {
        return mistakes;
    }
}
