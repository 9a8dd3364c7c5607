package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.core.Warning;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowFilter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The column of a CDISC file that says what each row measures. A Y is a response under one parameter only. */
record ParameterColumn(DataTable table, int column) {
    private static final Pattern RESPONSE = Pattern.compile(".*(bor|resp|rsp|orr).*|c?or");
    private static final Pattern SOMETHING_ELSE = Pattern.compile(
            ".*(death|dth|dead|progress|benefit|control|dcr|cbr|lesion|adverse).*|c?cb|dc|pd|os|pfs|s?ae");

    static Optional<ParameterColumn> of(DataTable table) {
        return Stream.of("paramcd", "rstestcd", "param|parameter(code)?", "rstest")
                .flatMap(name -> table.header().headings().matching(name).stream())
                .filter(column -> !table.header().uses(column))
                .findFirst()
                .map(column -> new ParameterColumn(table, column));
    }

    /** Whether a filter on this column chooses among the parameters. */
    static boolean isOne(String headerKey) {
        return headerKey.matches("param(cd|n|eter(code)?)?|rstest(cd)?");
    }

    /** Refuses rows of several parameters, or of one that is no response, unless the user has named them. */
    void check(List<Row> kept, List<RowFilter> filters, List<Warning> warnings) {
        boolean named = filters.stream()
                .anyMatch(filter -> filter.operator().equals("=")
                        && isOne(table.header().headings().keys().get(filter.column())));
        Map<String, Row> firstOfEach = new LinkedHashMap<>();
        kept.stream()
                .filter(row -> !row.cell(column).isEmpty())
                .forEach(row -> firstOfEach.putIfAbsent(row.cell(column).toUpperCase(Locale.ROOT), row));
        if (named || firstOfEach.isEmpty()) {
            return;
        }
        String heading = table.header().row().cell(column);
        List<String> values = firstOfEach.values().stream()
                .map(row -> CellValues.shortened(row.cell(column)))
                .toList();
        String likeliest =
                values.stream().filter(ParameterColumn::isResponse).findFirst().orElse(values.get(0));
        Phrase option = Phrase.of("{where %s}", heading + "=" + likeliest);
        Row last = List.copyOf(firstOfEach.values()).get(Math.min(1, values.size() - 1));
        if (values.size() > 1) {
            throw refusal(
                    last,
                    heading + " holds several parameters: " + CellValues.listed(values),
                    Phrase.of("Choose the one that is the response, as in %s.", option));
        }
        boolean yesOrNo = kept.stream()
                .map(row -> table.cell(row, Role.RESPONSE))
                .distinct()
                .anyMatch(cell -> Categories.name(cell).equals("Y"));
        String doubt = heading + " is " + likeliest + ", which does not look like a response";
        if (SOMETHING_ELSE.matcher(CellValues.key(likeliest)).matches()) {
            throw refusal(
                    last, doubt, Phrase.of("Give the rows of the best response, or confirm these with %s.", option));
        }
        if (yesOrNo && !isResponse(likeliest)) {
            warnings.add(Warning.of(
                    "doubtful_parameter",
                    table.source() + ": " + doubt + ", and its Y counts as one.",
                    Phrase.of("%s confirms that.", option)));
        }
    }

    private static boolean isResponse(String parameter) {
        return RESPONSE.matcher(CellValues.key(parameter)).matches();
    }

    private InvalidInputException refusal(Row row, String cause, Phrase remedy) {
        return new InvalidInputException(
                table.at(row, column, "", Problem.of(cause, remedy).coded("parameter_needed")));
    }
}
