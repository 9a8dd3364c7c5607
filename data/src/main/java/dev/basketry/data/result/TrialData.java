package dev.basketry.data.result;

import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.engine.analysis.Observation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A trial's counts, as read from a file.
 *
 * @param source the file's name, with its sheet if it has one
 * @param baskets the counts, in the file's order
 *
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
        List<Warning> warnings) {
    public TrialData withWarnings(List<Warning> more) {
        return new TrialData(
                source,
                baskets,
                rows,
                reading,
                reconciliation,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** With more sentences on how it was read. */
    public TrialData withReading(String more) {
        return new TrialData(source, baskets, rows, reading + more, reconciliation, warnings);
    }

    /** The last day whose data count, where one was given. */
    public Optional<LocalDate> cutoff() {
        return reconciliation.flatMap(Reconciliation::cutoff);
    }

    /** A problem that the engine has with the data, traced to its row. */
    public Problem locate(Problem problem) {
        List<String> basket = problem.path().stream().skip(1).toList();
        return Place.row(source, basket.isEmpty() ? 0 : rows.getOrDefault(basket.get(0), 0))
                .problem(problem.withPath(basket));
    }
}
