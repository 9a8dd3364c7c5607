package dev.basketry.data.table;

import dev.basketry.data.options.Role;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The columns of a table of counts that give its patients and its responses.
 *
 * @param categories the columns for CR, PR and so on, where they stand in for one of responses
 * @param guessed whether the responses are in a column such as "n", which does not say so
 */
public record CountColumns(
        List<Integer> patients, List<Integer> responses, Map<Integer, String> categories, boolean guessed) {
    static final CountColumns NONE = new CountColumns(List.of(), List.of(), Map.of(), false);

    // A column such as uPR or VGPR must be classed by the user, and not be left out without a word.
    private static final Pattern LIKE_A_CATEGORY = Pattern.compile(
            "(?!DCR$)[A-Z]{0,2}(CR|PR)[A-Z]?|MR|NED|.*\\b(CR|PR|(COMPLETE|PARTIAL|MINOR) (RESPONSE|REMISSION))\\b.*");

    static CountColumns of(Headings headings, Contents contents, Categories meanings) {
        List<Integer> patients = patients(headings, contents);
        if (headings.isGiven(Role.RESPONSES)) {
            List<Integer> given = headings.candidates(Role.RESPONSES);
            return new CountColumns(without(patients, patients.size() > 1 ? given : List.of()), given, Map.of(), false);
        }
        List<Integer> responses = without(headings.candidates(Role.RESPONSES), rowNumbers(headings, contents));
        if (responses.isEmpty()) {
            responses = headings.mayHoldResponses().stream()
                    .filter(contents::holdsCompoundCounts)
                    .toList();
        }
        if (!responses.isEmpty()) {
            return new CountColumns(patients, responses, Map.of(), false);
        }
        Map<Integer, String> categories = new TreeMap<>(headings.categories());
        categories
                .values()
                .removeIf(name -> meanings.meaning(name).isEmpty()
                        && !LIKE_A_CATEGORY.matcher(name).matches());
        categories.keySet().removeIf(column -> isPercentage(headings, contents, column));
        if (categories.values().stream().anyMatch(meanings::responds)) {
            return new CountColumns(patients, List.of(), categories, false);
        }
        List<String> cells = headings.row().cells();
        List<Integer> part = cells.containsAll(List.of("N", "n"))
                ? List.of(cells.indexOf("n"))
                : headings.matching("n(percent|n|npercent)").stream()
                        .filter(column -> !patients.isEmpty() || contents.holdsFractions(column))
                        .toList();
        return new CountColumns(without(patients, part), part, Map.of(), !part.isEmpty());
    }

    /** A first column N that counts the rows gives way to another column of patients. */
    private static List<Integer> patients(Headings headings, Contents contents) {
        List<Integer> named = headings.candidates(Role.PATIENTS);
        List<Integer> others = without(Role.PATIENTS.byUsualNames(headings.keys()), List.of(0));
        return !headings.isGiven(Role.PATIENTS) && named.contains(0) && !others.isEmpty() && contents.numbersRows(0)
                ? others
                : named;
    }

    private static boolean isPercentage(Headings headings, Contents contents, int column) {
        String key = headings.keys().get(column);
        return key.endsWith("percent")
                && !key.matches(".*(n|no|number)percent")
                && !contents.holdsCompoundCounts(column);
    }

    /** R calls its column of row names X when it reads them back. They stand before the baskets. */
    private static List<Integer> rowNumbers(Headings headings, Contents contents) {
        int basket = headings.candidates(Role.BASKET).stream().findFirst().orElse(1);
        return headings.matching("[xyr]").stream()
                .filter(column -> column < basket
                        && (contents.numbersRows(column)
                                || (headings.row().cell(column).equals("X") && !contents.repeats(column))))
                .toList();
    }

    private static List<Integer> without(List<Integer> columns, List<Integer> others) {
        return columns.stream().filter(column -> !others.contains(column)).toList();
    }
}
