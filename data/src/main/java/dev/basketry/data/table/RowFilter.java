package dev.basketry.data.table;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Place;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.Magnitude;
import dev.basketry.data.options.DataOptions;
import dev.basketry.engine.analysis.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A condition on one column, such as {@code PARAMCD=CBOR}, {@code ARM=A|B} or {@code NSCANS>=1}. */
public record RowFilter(String text, int column, String operator, Set<String> values) {
    private static final Pattern OPERATOR = Pattern.compile("!=|<>|[\\^~]=|<=|>=|==?|[<>\\u2264\\u2265\\u2260]");
    private static final Map<String, String> SPELLINGS =
            Map.of("==", "=", "<>", "!=", "^=", "!=", "~=", "!=", "\u2260", "!=", "\u2264", "<=", "\u2265", ">=");

    /** The user's conditions, checked against the rows that they will meet. */
    public static List<RowFilter> all(DataOptions options, DataTable table, List<Row> rows, List<Warning> warnings) {
        List<RowFilter> filters = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (String text : options.rows().filters()) {
            try {
                RowFilter filter = parse(text, table.header().headings());
                filter.check(rows, warnings);
                filters.add(filter);
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (problems.isEmpty()
                && !filters.isEmpty()
                && rows.stream().noneMatch(row -> filters.stream().allMatch(filter -> filter.keeps(row)))) {
            problems.add(Problem.of(
                    "no row meets all of " + String.join(", ", options.rows().filters()),
                    "Check them together, with any under the study's data."));
        }
        InvalidInputException.throwIfAny(
                problems.stream().map(Place.option("where")::problem).toList());
        return filters;
    }

    /** The first sign is the operator, unless a header holds it, as "Age>=65" does. */
    private static RowFilter parse(String text, Headings headings) {
        List<MatchResult> signs = OPERATOR.matcher(text)
                .results()
                .filter(sign -> sign.start() > 0)
                .toList();
        if (signs.isEmpty()) {
            throw refusal("'" + text + "' is not a condition", "Write COLUMN=VALUE, or use !=, <, <=, > or >=.");
        }
        MatchResult sign = signs.stream()
                .filter(each -> headings.row().cells().stream()
                        .anyMatch(text.substring(0, each.start()).strip()::equalsIgnoreCase))
                .reduce((earlier, later) -> later)
                .orElse(signs.get(0));
        int column = headings.only(text.substring(0, sign.start()).strip());
        String operator = SPELLINGS.getOrDefault(sign.group(), sign.group());
        String value = text.substring(sign.end()).strip();
        RowFilter filter = new RowFilter(
                text,
                column,
                operator,
                Stream.of(value.split("\\|", -1)).map(RowFilter::key).collect(Collectors.toSet()));
        if (filter.compares() && Magnitude.of(value).isEmpty()) {
            throw refusal(
                    "'" + value + "' in " + text + " is neither a number nor a date",
                    "Write a number such as 1.5, or a date such as 2025-03-31.");
        }
        return filter.compares() ? new RowFilter(text, filter.column(), operator, Set.of(value)) : filter;
    }

    /** 1 and 1.0 are one value, and 01 is another. */
    private static String key(String value) {
        String key = Observation.key(value);
        return key.endsWith(".0") && CellValues.isFigure(key) ? key.substring(0, key.length() - 2) : key;
    }

    private boolean compares() {
        return !operator.equals("=") && !operator.equals("!=");
    }

    private void check(List<Row> rows, List<Warning> warnings) {
        List<String> present =
                rows.stream().map(row -> row.cell(column)).distinct().toList();
        if (compares()) {
            List<String> others = present.stream()
                    .filter(cell -> !CellValues.isMissing(cell) && order(cell).isEmpty())
                    .map(CellValues::shortened)
                    .toList();
            if (!others.isEmpty()) {
                throw refusal(
                        text + " cannot be tested on " + CellValues.listed(others),
                        Phrase.of(
                                "Numbers compare with numbers, and dates such as 2025-03-31 with dates. Correct such cells, or leave their rows out with {skip-row}."));
            }
        } else if (!present.stream()
                .map(RowFilter::key)
                .collect(Collectors.toSet())
                .containsAll(values)) {
            // A value that no row has is most likely misspelt.
            String cause = "a value in " + text + " is in no row";
            String listing = "The column holds: "
                    + CellValues.listed(
                            present.stream().map(CellValues::shortened).toList()) + ".";
            if (rows.stream().noneMatch(this::keeps)) {
                throw refusal(cause, listing);
            }
            warnings.add(Warning.of("unused_option", Phrase.of("{where}: %s.", cause), listing));
        }
    }

    /** A missing value meets no comparison. */
    public boolean keeps(Row row) {
        String cell = row.cell(column);
        if (!compares()) {
            return values.contains(key(cell)) == operator.equals("=");
        }
        return order(cell)
                .filter(sign -> sign == 0 ? operator.endsWith("=") : operator.startsWith(sign < 0 ? "<" : ">"))
                .isPresent();
    }

    private Optional<Integer> order(String cell) {
        Magnitude bound = Magnitude.of(values.iterator().next()).orElseThrow();
        return Magnitude.of(cell)
                .filter(found -> found.isDate() == bound.isDate())
                .map(found -> found.value().compareTo(bound.value()));
    }

    private static InvalidInputException refusal(String cause, CharSequence remedy) {
        return new InvalidInputException(Problem.of(cause, remedy));
    }
}
