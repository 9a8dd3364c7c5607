package dev.basketry.tasks.data.listing;

import dev.basketry.core.Problem;
import dev.basketry.tasks.RefusedException;
import dev.basketry.tasks.data.Role;
import dev.basketry.tasks.data.cells.Categories;
import dev.basketry.tasks.data.cells.CellValues;
import dev.basketry.tasks.data.table.DataTable;
import dev.basketry.tasks.data.table.Row;
import dev.basketry.tasks.data.table.RowFilter;
import dev.basketry.tasks.document.ShellCommand;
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
    void check(List<Row> kept, List<RowFilter> filters, List<String> warnings) {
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
        String option = "--where " + ShellCommand.quote(heading + "=" + likeliest);
        Row last = List.copyOf(firstOfEach.values()).get(Math.min(1, values.size() - 1));
        if (values.size() > 1) {
            throw refusal(
                    last,
                    heading + " holds several parameters: " + CellValues.listed(values),
                    "Choose the one that is the response, as in " + option + ".");
        }
        boolean yesOrNo = kept.stream()
                .map(row -> table.cell(row, Role.RESPONSE))
                .distinct()
                .anyMatch(cell -> Categories.name(cell).equals("Y"));
        String doubt = heading + " is " + likeliest + ", which does not look like a response";
        if (SOMETHING_ELSE.matcher(Role.key(likeliest)).matches()) {
            throw refusal(last, doubt, "Give the rows of the best response, or confirm these with " + option + ".");
        }
        if (yesOrNo && !isResponse(likeliest)) {
            warnings.add(table.source() + ": " + doubt + ", and its Y counts as one. " + option + " confirms that.");
        }
    }

    private static boolean isResponse(String parameter) {
        return RESPONSE.matcher(Role.key(parameter)).matches();
    }

    private RefusedException refusal(Row row, String cause, String remedy) {
        return new RefusedException(List.of(table.at(row, column, "", Problem.of(cause, remedy))));
    }
}
