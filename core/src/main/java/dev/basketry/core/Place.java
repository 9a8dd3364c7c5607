package dev.basketry.core;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where a problem is: in a file, on a line of a study, in a row or a cell of the data, or in an option.
 *
 * @param source the name of the file
 * @param line the line of a study, or the row of the data, from 1
 * @param isRow whether that is a row
 * @param column the header of the column, where one cell is at fault
 * @param option the option that is at fault, where no file is
 */
public record Place(
        Optional<String> source, OptionalInt line, boolean isRow, Optional<String> column, Optional<String> option) {
    /** For a problem that has not been traced, or is one with the request as a whole. */
    public static final Place NOWHERE =
            new Place(Optional.empty(), OptionalInt.empty(), false, Optional.empty(), Optional.empty());

    /** A whole file. */
    public static Place file(String source) {
        return line(source, 0);
    }

    /** A line of a file; with 0, all of it. */
    public static Place line(String source, int line) {
        return new Place(
                Optional.of(source),
                line == 0 ? OptionalInt.empty() : OptionalInt.of(line),
                false,
                Optional.empty(),
                Optional.empty());
    }

    /** A row of a table; with 0, all of it. */
    public static Place row(String source, int row) {
        return new Place(Optional.of(source), line(source, row).line, true, Optional.empty(), Optional.empty());
    }

    /** A cell of a table. */
    public static Place cell(String source, int row, String column) {
        return new Place(Optional.of(source), line(source, row).line, true, Optional.of(column), Optional.empty());
    }

    /** An option, by its name in a request. */
    public static Place option(String name) {
        return new Place(Optional.empty(), OptionalInt.empty(), false, Optional.empty(), Optional.of(name));
    }

    /** The same problem, here. */
    public Problem problem(Problem problem) {
        return new Problem(problem.code(), this, problem.path(), problem.what(), problem.fix(), problem.arguments());
    }

    /** A problem here. */
    public Problem problem(CharSequence cause, CharSequence remedy) {
        return problem(Problem.of(cause, remedy));
    }

    /** The refusal of that problem, here. */
    public InvalidInputException refusal(Problem problem) {
        return new InvalidInputException(problem(problem));
    }

    /** The refusal of a problem here. */
    public InvalidInputException refusal(CharSequence cause, CharSequence remedy) {
        return refusal(Problem.of(cause, remedy));
    }

    /** As it leads a message. */
    Phrase inWords() {
        return source.map(name -> Phrase.plain(
                        name + (line.isEmpty() ? "" : (isRow ? ", row " : ", line ") + line.getAsInt()) + ": "))
                .or(() -> option.map(name -> Phrase.of("%s: ", Phrase.of(new Phrase.Option(name, Optional.empty())))))
                .orElse(Phrase.NONE);
    }
}
