package dev.basketry.data.options;

import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateOrder;
import dev.basketry.data.cells.TotalNames;
import dev.basketry.engine.analysis.Observation;
import dev.basketry.engine.analysis.Readout;
import dev.basketry.engine.analysis.StatedStatus;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the user says about a data file.
 *
 * @param columns the headers of columns that the user named
 * @param renamed the name that a basket in the file is to have, by the key of the name that it has
 * @param statuses statuses as typed, by basket, in place of the file's
 * @param plannedBaskets the study's names, which a file of patients cannot show while they have none
 * @param readout whether the trial is over
 */
public record DataOptions(
        FileOptions file,
        Map<Role, String> columns,
        RowOptions rows,
        ResponseOptions responses,
        DateOptions dates,
        Map<String, String> renamed,
        Map<String, String> statuses,
        List<String> plannedBaskets,
        Readout readout) {
    /**
     * How to get at the table.
     *
     * @param sheet the sheet of a workbook, or the data set of a transport file
     */
    public record FileOptions(Optional<String> sheet, Optional<Charset> encoding) {
        public <T> T sheetAmong(List<T> sheets, Function<T, String> name) {
            String wanted = sheet.orElseThrow();
            return sheets.stream()
                    .filter(each -> name.apply(each).strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .orElseThrow(() -> Place.option("sheet")
                            .refusal(Problem.unknown(
                                    "sheet", wanted, sheets.stream().map(name).toList())));
        }
    }

    /**
     * Which rows are data.
     *
     * @param filters conditions such as {@code PARAMCD=CBOR}, all of which a row must meet
     * @param skipped the numbers of rows to leave out
     * @param kept the numbers of rows to read, though they are struck through or look like notes
     * @param notTotals names of baskets whose rows look like totals or notes
     * @param idsRestart whether an id tells patients apart only within a basket
     */
    public record RowOptions(
            List<String> filters,
            Set<Integer> skipped,
            Set<Integer> kept,
            List<String> notTotals,
            boolean idsRestart) {}

    /**
     * What the categories of response count as.
     *
     * @param responding the values that count as a response; empty for the usual ones
     * @param alsoResponding more values that count as one
     * @param notResponding more values that count as none
     * @param notEvaluable more values that mean not evaluable
     * @param pending more values that mean not assessed yet
     * @param dropNotEvaluable whether patients who are not evaluable are left out of n
     */
    public record ResponseOptions(
            List<String> responding,
            List<String> alsoResponding,
            List<String> notResponding,
            List<String> notEvaluable,
            List<String> pending,
            boolean dropNotEvaluable) {
        public boolean areGiven() {
            return !equals(new ResponseOptions(List.of(), List.of(), List.of(), List.of(), List.of(), false));
        }
    }

    /**
     * How a listing's dates are read, and what they decide.
     *
     * @param cutoff the last day whose data count, as typed
     * @param overdueAfter the months from enrolment after which a patient with no response is not evaluable
     * @param assessment the months that the study expects an assessment to take; 0 if it does not say
     */
    public record DateOptions(
            Optional<String> cutoff, Optional<DateOrder> order, Optional<Double> overdueAfter, double assessment) {}

    /** Whether a basket's patients who are marked pending count as not evaluable. That takes the end of the trial. */
    public boolean givesUpOnPending(Optional<StatedStatus> status) {
        return readout == Readout.FINAL && !status.equals(Optional.of(StatedStatus.OPEN));
    }

    /** Whether the user or the study has said that this is the name of a basket. */
    public boolean vouchesFor(String name) {
        String key = Observation.key(name);
        return Stream.concat(
                        rows.notTotals().stream(),
                        plannedBaskets.stream().filter(planned -> !TotalNames.isTotal(planned)))
                .anyMatch(given -> Observation.key(given).equals(key));
    }

    public String basketName(String inFile) {
        return renamed.isEmpty() ? inFile : renamed.getOrDefault(Observation.key(inFile), inFile);
    }

    /** The status that an option gives a basket. One that cannot be read is reported elsewhere. */
    public Optional<StatedStatus> status(String basket) {
        return statuses.entrySet().stream()
                .filter(entry -> Observation.key(entry.getKey()).equals(Observation.key(basket)))
                .flatMap(entry -> CellValues.knownStatus(entry.getValue()).stream())
                .reduce((earlier, later) -> later);
    }
}
