package dev.basketry.data.listing;

import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Header;
import dev.basketry.data.table.Headings;
import dev.basketry.data.table.RowFilter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a listing that could change a count, and that no option has settled. */
record ColumnsBesidePatients(DataTable table, List<RowFilter> filters, List<Patient> patients) {
    /** ADaM's flags of the populations that an analysis of response may use. */
    static final String POPULATION = "(fas|m?itt|eff|saf|rand|enrl|pprot|rspevl|resevl)fl";

    private static final String ARM =
            "trt\\d*[pa]n?|(act)?arm(cd)?|(planned|actual|assigned|randomi[sz]ed|study)?(treatment|trt|arm)(arm|group|grp|assigned|received)?|randomi[sz](ed|ation)(to|arm|group)";
    private static final Pattern CONTROL = Pattern.compile("(?i).*\\b(placebo|pbo)\\b.*|control( arm\\b.*| group)?");
    private static final Pattern SCREEN_FAILURE = Pattern.compile("(?i)screen(ing)?[ -]fail(ure|ed)?");

    /** Flags that need define no population, but cast doubt on a response where they say no. */
    private static final String ADMITS =
            "eval(uable)?(fl|yn)?|(response|efficacy)evaluable|evaluablefor(response|efficacy)|eligible|.*acptfl";

    private static final String EARLIER = ".*(prior|previous|history).*";
    /** Responses that are no rivals of the best one: those of one visit or lesion, an earlier therapy's, and ADaM's sources. */
    private static final String NO_RIVAL = EARLIER
            + "|.*(target|confirmatory).*|(?!best).*(week|wk|cycle|month|visit|scan|first|last|latest).*|[wcv]\\d+.*";

    /** @param responds whether a cell counts as a response */
    Stream<Problem> problems(Predicate<String> responds) {
        return Stream.of(rivalResponse(responds), arm(), population(responds), screenFailure())
                .flatMap(Optional::stream);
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
        Headings headings = table.header().headings();
        List<Integer> chosen = filters.stream()
                .filter(filter -> filter.operator().equals("="))
                .map(RowFilter::column)
                .toList();
        // One answer settles all the columns that name the arm.
        if (IntStream.range(0, headings.keys().size())
                .filter(column -> !table.header().uses(column)
                        && CellValues.key(CellValues.shortened(heading(column))).matches(ARM))
                .anyMatch(column ->
                        chosen.contains(column) || headings.keys().get(column).isEmpty())) {
            return Optional.empty();
        }
        return table.header().unused("(?!" + EARLIER + ").*").stream()
                .filter(column -> !chosen.contains(column)
                        && (headings.keys().get(column).matches(ARM) || holds(column, CONTROL)))
                .flatMap(column -> severalArms(column).stream())
                .findFirst();
    }

    private boolean holds(int column, Pattern value) {
        return patients.stream()
                .limit(1000)
                .map(patient -> CellValues.shortened(patient.cell(column)))
                .distinct()
                .anyMatch(value.asMatchPredicate());
    }

    private Optional<Problem> severalArms(int column) {
        List<Patient> assigned = patients.stream()
                .filter(patient -> !CellValues.isMissing(patient.cell(column)))
                .toList();
        Map<String, String> firstOfBasket = new HashMap<>();
        return assigned.stream()
                .filter(patient -> !firstOfBasket
                        .computeIfAbsent(patient.basket(), any -> patient.cell(column))
                        .equalsIgnoreCase(patient.cell(column)))
                .findFirst()
                .map(patient -> {
                    List<String> arms = assigned.stream()
                            .map(each -> CellValues.shortened(each.cell(column)))
                            .distinct()
                            .toList();
                    List<String> drugs = arms.stream()
                            .filter(CONTROL.asMatchPredicate()
                                    .or(SCREEN_FAILURE.asMatchPredicate())
                                    .negate())
                            .limit(5)
                            .toList();
                    String example =
                            drugs.isEmpty() || drugs.size() == arms.size() ? arms.get(0) : String.join("|", drugs);
                    return table.at(
                            patient.row(),
                            column,
                            patient.about(),
                            Problem.of(
                                            heading(column) + " shows more than one treatment in "
                                                    + CellValues.shortened(patient.basket()) + "; it holds "
                                                    + CellValues.listed(arms),
                                            Phrase.of(
                                                    "Choose those that count, as in {where %s}, or pool all with %s.",
                                                    heading(column) + "=" + example, ignoring(column)))
                                    .coded("several_arms"));
                });
    }

    /** The per-protocol set is seldom the main one, so its flag asks nothing. */
    private Optional<Problem> population(Predicate<String> responds) {
        Stream<Problem> flagged = table.header().unused("(?!pprot)" + POPULATION).stream()
                .filter(column -> !isFiltered(POPULATION)
                        && table.header().contents().values(column).findAny().isPresent())
                .flatMap(column -> leftOut(
                        column,
                        patient -> !Categories.name(patient.cell(column)).equals("Y")));
        Stream<Problem> denied = table.header().unused(ADMITS).stream()
                .filter(column -> !isFiltered(POPULATION + "|" + ADMITS))
                .flatMap(column -> leftOut(
                        column,
                        patient -> responds.test(patient.response())
                                && Categories.name(patient.cell(column)).equals("N")));
        return Stream.concat(flagged, denied).findFirst();
    }

    private Optional<Problem> screenFailure() {
        return table.header().unused().stream()
                .filter(column -> holds(column, SCREEN_FAILURE))
                .flatMap(column -> leftOut(
                        column,
                        patient -> SCREEN_FAILURE.matcher(patient.cell(column)).matches()))
                .findFirst();
    }

    private Stream<Problem> leftOut(int column, Predicate<Patient> isOut) {
        return patients.stream().filter(isOut).limit(1).map(patient -> {
            boolean flag = table.header().headings().keys().get(column).matches(POPULATION);
            String condition = heading(column) + (flag ? "=Y" : "!=" + patient.cell(column));
            return table.at(
                    patient.row(),
                    column,
                    patient.about(),
                    Problem.of(
                                    heading(column) + " leaves this patient out",
                                    Phrase.of(
                                            "Give {where %s} to go by it, or %s to count everyone.",
                                            condition, ignoring(column)))
                            .coded("population_needed"));
        });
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
