package dev.basketry.runner.data;

import dev.basketry.core.Problem;
import dev.basketry.engine.analysis.Observation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A trial's counts, as read from a file.
 *
 * @param source the file's name, with its sheet if it has one
 * @param baskets the counts, in the file's order
 * @param rows the row on which each basket first appears, by name
 * @param reading how the file was read, in a sentence or two
 * @param reconciliation present for a file of patients
 * @param warnings what was passed over
 */
public record TrialData(
        String source,
        List<Observation> baskets,
        Map<String, Integer> rows,
        String reading,
        Optional<Reconciliation> reconciliation,
        List<String> warnings) {
    public TrialData withWarnings(List<String> more) {
        return new TrialData(
                source,
                baskets,
                rows,
                reading,
                reconciliation,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** A problem that the engine has with the data, traced to its row. */
    public Problem locate(Problem problem) {
        if (problem.path().size() < 2) {
            return Problem.at(source, problem.cause(), problem.remedy());
        }
        String basket = problem.path().get(1);
        String row = rows.containsKey(basket) ? ", row " + rows.get(basket) : "";
        return Problem.at(source + row, basket + ": " + problem.cause(), problem.remedy());
    }
}
