package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Header;
import dev.basketry.data.table.RowFilter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns of a listing that could change a count, and that no option has settled. */
record ColumnsBesidePatients(DataTable table, List<RowFilter> filters, List<Patient> patients) {
    /** ADaM's flags of the populations that an analysis of response may use. */
    static final String POPULATION = "(fas|m?itt|eff|saf|rand|enrl|pprot|rspevl|resevl)fl";

    private static final String ARM =
            "trt\\d*[pa]n?|(act)?arm(cd)?|(planned|actual|assigned|randomi[sz]ed|study)?(treatment|trt|arm)(arm|group|grp|assigned)?|randomi[sz](ed|ation)(to|arm|group)";
    private static final Pattern CONTROL = Pattern.compile("(?i)(placebo|control arm)\\b.*");
    /** Responses that are no rivals of the best one: those of one visit or lesion, an earlier therapy's, and ADaM's sources. */
    private static final String NO_RIVAL =
            ".*(week|wk|cycle|month|visit|scan|target|prior|previous|first|last|latest).*|[wcv]\\d+.*";

    /** @param responds whether a cell counts as a response */
    Stream<Problem> problems(Predicate<String> responds) {
        return Stream.of(rivalResponse(responds), arm(), population()).flatMap(Optional::stream);
    }

    /** Such as "Confirmed BOR" or "Central review" beside "BOR". It matters only where the two disagree. */
    private Optional<Problem> rivalResponse(Predicate<String> responds) {
        Header header = table.header();
        int chosen = header.column(Role.RESPONSE);
        boolean derived = header.headings().keys().get(chosen).equals("avalc");
        return header.unused("(?!(" + NO_RIVAL + (derived ? "|rs(stresc|orres)|basec" : "") + ")$).*").stream()
                .filter(column -> !header.headings().isGiven(Role.RESPONSE)
                        && header.contents().holdsCategories(column))
                .flatMap(column -> patients.stream()
                        .filter(patient -> responds.test(patient.row().cell(chosen))
                                != responds.test(patient.row().cell(column)))
                        .limit(1)
                        .map(patient -> table.at(
                                patient.row(),
                                column,
                                patient.about(),
                                header.ambiguous(Role.RESPONSE, List.of(chosen, column)))))
                .findFirst();
    }

    /** A basket's response rate is that of one treatment. */
    private Optional<Problem> arm() {
        if (isFiltered(ARM)) {
            return Optional.empty();
        }
        for (int column : table.header().unused()) {
            boolean isArm = table.header().headings().keys().get(column).matches(ARM)
                    || (table.header().contents().values(column).limit(1000).anyMatch(CONTROL.asMatchPredicate())
                            && filters.stream().noneMatch(filter -> filter.column() == column));
            Map<String, String> arms = new HashMap<>();
            for (Patient patient : isArm ? patients : List.<Patient>of()) {
                String arm = patient.row().cell(column);
                String first = CellValues.isMissing(arm) ? arm : arms.computeIfAbsent(patient.basket(), any -> arm);
                if (!first.equalsIgnoreCase(arm)) {
                    String drug = CONTROL.matcher(first).matches() ? arm : first;
                    return Optional.of(table.at(
                            patient.row(),
                            column,
                            patient.about(),
                            Problem.of(
                                            heading(column) + " shows more than one treatment in "
                                                    + CellValues.shortened(patient.basket()) + ": '"
                                                    + CellValues.shortened(first) + "' and '"
                                                    + CellValues.shortened(arm) + "'",
                                            Phrase.of(
                                                    "Choose one, as in {where %s}, or pool them with %s.",
                                                    heading(column) + "=" + drug, ignoring(column)))
                                    .coded("several_arms")));
                }
            }
        }
        return Optional.empty();
    }

    /** The per-protocol set is seldom the main one, so its flag asks nothing. */
    private Optional<Problem> population() {
        return table.header().unused("(?!pprot)" + POPULATION).stream()
                .filter(column -> !isFiltered(POPULATION))
                .flatMap(column -> patients.stream()
                        .filter(patient ->
                                !Categories.name(patient.row().cell(column)).equals("Y"))
                        .limit(1)
                        .filter(any -> table.header()
                                .contents()
                                .values(column)
                                .findAny()
                                .isPresent())
                        .map(patient -> table.at(
                                patient.row(),
                                column,
                                patient.about(),
                                Problem.of(
                                                heading(column) + " leaves this patient out of its population",
                                                Phrase.of(
                                                        "Give {where %s} to count only that population, or %s to count everyone.",
                                                        heading(column) + "=Y", ignoring(column)))
                                        .coded("population_needed"))))
                .findFirst();
    }

    private boolean isFiltered(String keyPattern) {
        return filters.stream()
                .anyMatch(filter ->
                        table.header().headings().keys().get(filter.column()).matches(keyPattern)
                                && !table.header().uses(filter.column()));
    }

    private String heading(int column) {
        return table.header().row().cell(column);
    }

    private Phrase ignoring(int column) {
        return table.header().headings().ignoring(column);
    }
}
