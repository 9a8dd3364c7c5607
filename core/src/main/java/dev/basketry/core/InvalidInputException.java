package dev.basketry.core;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input or an impossible request. It holds every mistake that was found, so that all can be shown at once. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** Reports several problems. */
    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** Reports one problem. */
    public InvalidInputException(Problem problem) {
        this(List.of(problem));
    }

    /** Throws unless the list is empty. */
    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems.stream().distinct().toList());
        }
    }

    /** The mistakes, in the order that they were found. */
    public List<Problem> problems() {
        return problems;
    }

    /** The same problems, seen from further out. */
    public InvalidInputException under(String... keys) {
        return new InvalidInputException(
                problems.stream().map(problem -> problem.under(keys)).toList());
    }

    /** The same problems, at a place. */
    public InvalidInputException at(Place place) {
        return new InvalidInputException(problems.stream().map(place::problem).toList());
    }
}
