package dev.basketry.data.options;

import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.DateOrder;
import dev.basketry.data.cells.DayNumbers;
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

/**
 * What the user says about a data file.
 *
 * @param columns the headers of columns that the user named
 * @param ignored the columns that say nothing about the counts
 * @param accepted the doubts that the user has set aside
 * @param renamed the name that a basket in the file is to have, by the key of the name that it has
 * @param statuses statuses as typed, by basket, in place of the file's
 * @param plannedBaskets the names of all baskets, from the study or an option; empty if neither gives them
 * @param readout whether the trial is over
 * @param hasToxicityRule whether the study needs toxicities
 */
public record DataOptions(
        FileOptions file,
        Map<Role, String> columns,
        List<String> ignored,
        Set<Doubt> accepted,
        RowOptions rows,
        ResponseOptions responses,
        DateOptions dates,
        Map<String, String> renamed,
        Map<String, String> statuses,
        List<String> plannedBaskets,
        Readout readout,
        boolean hasToxicityRule) {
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
     * @param readHidden whether the rows that a workbook hides are read
     * @param allBaskets whether each row is a basket, unless its name can only mean a total
     */
    public record RowOptions(
            List<String> filters,
            Set<Integer> skipped,
            Set<Integer> kept,
            List<String> notTotals,
            boolean idsRestart,
            Optional<Boolean> readHidden,
            boolean allBaskets) {}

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
     * @param numbers whose day numbers the file holds
     * @param undatedKnown whether a response counts as known at the cut-off where its date does not tell
     * @param overdueAfter the months from enrolment after which a patient with no response is not evaluable
     * @param assessment the months that the study expects an assessment to take; 0 if it does not say
     */
    public record DateOptions(
            Optional<String> cutoff,
            Optional<DateOrder> order,
            Optional<DayNumbers> numbers,
            Optional<Boolean> undatedKnown,
            Optional<Double> overdueAfter,
            double assessment) {}

    /** Whether a basket's patients who are marked pending count as not evaluable. That takes the end of the trial. */
    public boolean givesUpOnPending(Optional<StatedStatus> status) {
        return readout == Readout.FINAL && !status.equals(Optional.of(StatedStatus.OPEN));
    }

    /** Whether the user or the study has said that this is the name of a basket. */
    public boolean vouchesFor(String name) {
        return isAmong(name, rows.notTotals()) || ((rows.allBaskets() || isPlanned(name)) && !TotalNames.isTotal(name));
    }

    public boolean isPlanned(String name) {
        return isAmong(name, plannedBaskets);
    }

    private static boolean isAmong(String name, List<String> names) {
        return !names.isEmpty() && names.stream().map(Observation::key).anyMatch(Observation.key(name)::equals);
    }

    public boolean doubts(Doubt doubt) {
        return !accepted.contains(doubt);
    }

    /** Whether a basket may still have patients who wait to be assessed. A status wins over what was said of the trial. */
    public boolean isRunning(Optional<StatedStatus> status) {
        boolean interim = readout == Readout.INTERIM || dates.cutoff().isPresent();
        return status.map(stated -> stated == StatedStatus.OPEN || (interim && stated != StatedStatus.COMPLETE))
                .orElse(interim);
    }

    public DataOptions withRenamed(Map<String, String> names) {
        return new DataOptions(
                file,
                columns,
                ignored,
                accepted,
                rows,
                responses,
                dates,
                names,
                statuses,
                plannedBaskets,
                readout,
                hasToxicityRule);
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

    /** A column of toxicities that nothing needs may hold grades or words, and is left alone. */
    public boolean readsToxicity() {
        return hasToxicityRule || columns.containsKey(Role.TOXICITY);
    }
}
