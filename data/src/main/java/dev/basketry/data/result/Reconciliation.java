package dev.basketry.data.result;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where every row of a file of patients went.
 *
 * @param rowsRead the rows below the header that hold anything
 * @param patientsKept those that count towards an n
 * @param dropped how many of the others were dropped for each reason
 * @param categories the patients who passed the filters, by their response
 * @param patientsRead the different patients in the file, kept or not
 * @param cutoff the last day whose data count
 */
public record Reconciliation(
        int rowsRead,
        int patientsKept,
        Map<String, Integer> dropped,
        List<Category> categories,
        int patientsRead,
        Optional<LocalDate> cutoff) {
    /** What a response counts as. */
    public enum Meaning {
        RESPONSE,
        NO_RESPONSE,
        DROPPED,
        PENDING
    }

    /** One value of the response column, with its patients in each basket. */
    public record Category(String name, Meaning meaning, List<Integer> patients) {}
}
