package dev.basketry.tasks;

import dev.basketry.core.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One problem with a request, and its place. Its text gives all of that on one line. Only Basketry implements it. */
public interface Mistake {
    /** The problem as a value, with its code and with the options that would mend it. */
    Problem problem();

    /** The name of the file that it is in. */
    default Optional<String> source() {
        return problem().place().source();
    }

    /** Its line in a study file, or its row in the data, from 1. */
    default OptionalInt line() {
        return problem().place().line();
    }

    /** The header of its column in the data, where one cell is at fault. */
    default Optional<String> column() {
        return problem().place().column();
    }

    /** The input of the request that is at fault, such as {@code seed}, where no file is. */
    default Optional<String> option() {
        return problem().place().option();
    }

    /** The keys that lead to it in a study, such as {@code [methods, A, delta]}; in the data, its basket or patient. */
    default List<String> path() {
        return problem().path();
    }

    /** What is wrong. */
    default String cause() {
        return problem().cause();
    }

    /** What to do about it, as a sentence. */
    default String remedy() {
        return problem().remedy();
    }
}
