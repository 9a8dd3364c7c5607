package dev.basketry.data.counts;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.options.DataOptions;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.Contents;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Header;
import dev.basketry.data.table.Headings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a table of counts that could change a count, and are not understood. */
record ColumnsBesideCounts(DataTable table, DataOptions options) {
    static final String RATES =
            "(c|confirmed)?(orr|(objective|overall)?responserate)(percent)?(9[05]percentci)?|percent";

    private static final String ASSESSOR = "(b?icr|irc|irr|inv(estigator)?|(central|local|independent)(review)?)";
    private static final String RESPONSES_OF_ASSESSOR =
            ASSESSOR + "(assessed)?respon(ses?|ders?)n?|respon(ses?|ders?)(by|per)?" + ASSESSOR + "n?";

    void check() {
        Place place = Place.row(table.source(), header().row().number());
        // The first kind of problem says most.
        Stream.of(
                        confirmations(),
                        categories(),
                        rivals(Role.PATIENTS),
                        rivals(Role.RESPONSES),
                        pending(),
                        outsideTheSum())
                .forEach(problems -> InvalidInputException.throwIfAny(
                        problems.map(place::problem).toList()));
    }

    /** Whether n can only be the sum of the categories. */
    boolean sumsCategories() {
        return !header().has(Role.PATIENTS)
                && !header().has(Role.RESPONSES)
                && table.rows().stream()
                        .anyMatch(row -> row.filled() > 1
                                && CountCell.sizeIn(table.cell(row, Role.BASKET))
                                        .isEmpty());
    }

    /** "Confirmed" and "Unconfirmed" divide the responses of another column. */
    private Stream<Problem> confirmations() {
        List<Integer> parts = headings()
                .matching(
                        "(of(which|whom)|including)?(not|un)?confirmed(crpr|[cp]r|(partial|complete|objective)?respon(ses?|ders?))?(included)?(n|no|number)?(percent)?|(awaiting|pending)confirmation")
                .stream()
                .filter(column -> holdsCounts(column) && column != header().column(Role.PENDING))
                .toList();
        List<Integer> wholes = header().has(Role.RESPONSES)
                ? header().counts().responses()
                : header().counts().categories().entrySet().stream()
                        .filter(entry -> entry.getValue().matches("[CP]R")
                                && parts.stream()
                                        .anyMatch(part -> mayDivide(parts, part, entry.getKey(), entry.getValue())))
                        .map(Map.Entry::getKey)
                        .toList();
        if (parts.isEmpty() || wholes.isEmpty() || headings().isGiven(Role.RESPONSES) || parts.containsAll(wholes)) {
            return Stream.empty();
        }
        String names = parts.stream().map(headings()::quoted).distinct().collect(Collectors.joining(" and "));
        int whole = wholes.get(wholes.size() - 1);
        return Stream.of(Problem.of(
                        "the table gives " + names + " beside " + headings().quoted(whole)
                                + ", so it is ambiguous which responses count",
                        parts.stream()
                                        .noneMatch(part ->
                                                headings().keys().get(part).matches("(of(which|whom))?confirmed.*"))
                                ? Phrase.of(
                                        "If the unconfirmed are no part of %s, or count, give {ignore-column} for %s. Otherwise take them out of it in the file.",
                                        headings().quoted(whole), names)
                                : header().has(Role.RESPONSES)
                                        ? Phrase.of("Name the column of those that do with {responses-column}.")
                                        : Phrase.of(
                                                "To count all, give {ignore-column} for %s. To count the confirmed, give %s, and list the parts under {also-responding} and {not-responding}.",
                                                names, headings().ignoring(whole)))
                .coded("unconfirmed"));
    }

    /** A bare "Confirmed" follows its whole. "Confirmed PR" may stand anywhere, and "Unconfirmed PR" is a category of its own. */
    private boolean mayDivide(List<Integer> parts, int part, int whole, String category) {
        String key = headings().keys().get(part);
        if (key.matches(".*([cp]r|partial|complete).*")) {
            return key.matches(category.equals("PR") ? "confirmed(pr|partial).*" : "confirmed(cr|complete).*");
        }
        return part > whole && IntStream.range(whole + 1, part).allMatch(parts::contains);
    }

    private Stream<Problem> categories() {
        Categories meanings = new Categories(options.responses());
        Map<Integer, String> categories = header().counts().categories();
        return categories.entrySet().stream().flatMap(entry -> {
            String name = entry.getValue();
            String column = "the " + noun() + " " + headings().quoted(entry.getKey());
            if (meanings.meaning(name).isEmpty()) {
                return Stream.of(Problem.of(
                                "it is not known whether " + column + " counts responses",
                                Phrase.of(
                                        "List '%s' under {also-responding} or {not-responding}, or give %s if other %ss count its patients.",
                                        name, headings().ignoring(entry.getKey()), noun()))
                        .coded("unknown_category"));
            }
            return (meanings.responds(name) || sumsCategories())
                            && !name.equals("NE")
                            && Collections.frequency(categories.values(), name) > 1
                    ? Stream.of(Problem.of(
                            column + " is one of several for " + name,
                            Phrase.of(
                                    "Keep one, set it aside with {ignore-column %s}, or name a column of all responses with {responses-column}.",
                                    "#" + (entry.getKey() + 1))))
                    : Stream.empty();
        });
    }

    /** Such as "evaluable" beside "n". It matters only where the two differ. */
    private Stream<Problem> rivals(Role role) {
        int chosen = header().column(role);
        return Stream.concat(
                        role.byUsualNames(headings().keys()).stream(),
                        role == Role.RESPONSES ? headings().matching(RESPONSES_OF_ASSESSOR).stream() : Stream.empty())
                .filter(column ->
                        chosen >= 0 && !headings().isGiven(role) && !header().uses(column) && holdsCounts(column))
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> !CountCell.of(row.cell(column))
                                .count()
                                .equals(CountCell.of(row.cell(chosen)).count())))
                .map(column -> header().ambiguous(role, List.of(chosen, column)));
    }

    private Stream<Problem> pending() {
        return header().unused(".*(pending|await|unassessed|notyet|tooearly).*").stream()
                .filter(column -> !headings().isGiven(Role.PENDING) && holdsCounts(column))
                .map(column -> Problem.of(
                                "the " + noun() + " " + headings().quoted(column)
                                        + " may count patients who are not assessed yet",
                                Phrase.of(
                                        "If it does, give {pending-column %s}. If not, give %s.",
                                        header().row().cell(column), headings().ignoring(column)))
                        .coded("unread_column"));
    }

    /** With no n, any other count may be the n, or a category that belongs in it. */
    private Stream<Problem> outsideTheSum() {
        return header().unused("(?!(" + RATES + "|" + Header.TOXICITIES_AT + "|.*(?<!n|no|number)percent)$).*").stream()
                .filter(column -> sumsCategories() && holdsCounts(column))
                .map(column -> Problem.of(
                                "n would be the sum of the categories, and it is not known what the " + noun() + " "
                                        + headings().quoted(column) + " counts",
                                Phrase.of(
                                        "If it is all the patients, give {n-column %s}. If it is a category, list it under {not-responding}, {not-evaluable} or {also-responding}. Otherwise give %s.",
                                        header().row().cell(column), headings().ignoring(column)))
                        .coded("unread_column"));
    }

    private boolean holdsCounts(int column) {
        Contents contents = header().contents();
        return contents.mostly(
                        column,
                        cell -> CountCell.parse(cell)
                                .filter(parts -> parts.count().matches("\\d+(\\.0)?"))
                                .isPresent())
                && !(column == 0 && contents.numbersRows(0));
    }

    private String noun() {
        return table.transposed() ? "row" : "column";
    }

    private Header header() {
        return table.header();
    }

    private Headings headings() {
        return header().headings();
    }
}
