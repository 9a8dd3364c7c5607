package dev.basketry.data.listing;

import dev.basketry.core.InvalidInputException;
import dev.basketry.core.Phrase;
import dev.basketry.core.Problem;
import dev.basketry.data.cells.CellValues;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowFilter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The column of a CDISC file that says what each row measures. Only a best response is taken unasked. */
record ParameterColumn(DataTable table, int column) {
    private static final Pattern BEST_CODE = Pattern.compile(
            "i?[cu]?(bor|rsp|orr?|bcp)(c|u|conf|inv|irc|bicr|\\d+)*|(c|conf)?(best|obj)re?sp|c?resp(onse|onder)?");
    private static final Pattern BEST_LABEL = Pattern.compile(
            "(?!.*(target|date|time|duration|prior|benefit|control)).*(best.*response|objectiveresponse).*");
    private static final Pattern CONFIRMED =
            Pattern.compile("i?c(bor|rsp|orr?|bcp|resp).*|.*(?<!un|not|without)confirm(ed|ation(?!not)).*");

    static Optional<ParameterColumn> of(DataTable table) {
        return Stream.of("paramcd", "rstestcd", "param|parameter(code)?", "rstest")
                .flatMap(name -> table.header().unused(name).stream())
                .findFirst()
                .map(column -> new ParameterColumn(table, column));
    }

    /** Whether a filter on this column chooses among the parameters. */
    static boolean isOne(String headerKey) {
        return headerKey.matches("param(cd|n|eter(code)?)?|rstest(cd)?");
    }

    /** Whether a header's or a parameter's key says that its responses are confirmed. */
    static boolean saysConfirmed(String key) {
        return CONFIRMED.matcher(key).matches();
    }

    /** Refuses rows of several parameters, or of one that is no best response, unless the user has named them. */
    void check(List<Row> kept, List<RowFilter> filters) {
        boolean named = filters.stream()
                .anyMatch(filter -> filter.operator().equals("=")
                        && isOne(table.header().headings().keys().get(filter.column())));
        Map<String, Row> firstOfEach = new LinkedHashMap<>();
        kept.stream()
                .filter(row -> !row.cell(column).isEmpty())
                .forEach(row -> firstOfEach.putIfAbsent(row.cell(column).toUpperCase(Locale.ROOT), row));
        List<Row> all = List.copyOf(firstOfEach.values());
        if (named || all.isEmpty() || (all.size() == 1 && isBest(all.get(0)))) {
            return;
        }
        // Most protocols count confirmed responses, so those come first.
        List<Row> best = all.stream()
                .filter(this::isBest)
                .sorted(Comparator.comparing(row -> !isConfirmed(row)))
                .toList();
        String heading = table.header().row().cell(column);
        Phrase remedy = best.isEmpty()
                ? Phrase.of(
                        "Give the rows of each patient's best response. If %s, name it with {where}.",
                        all.size() == 1 ? "this is it" : "one of these is it")
                : Phrase.of(
                        "Choose the best response that the protocol counts, as in {where %s}%s.",
                        heading + "=" + best.get(0).cell(column),
                        best.size() == 1 ? "" : ", or else " + values(best.subList(1, best.size())));
        String cause = all.size() == 1
                ? heading + " is " + values(all) + ", which is not known to be a best response"
                : heading + " holds several parameters: " + values(all);
        throw new InvalidInputException(table.at(
                all.get(Math.min(1, all.size() - 1)),
                column,
                "",
                Problem.of(cause, remedy).coded("parameter_needed")));
    }

    boolean isConfirmed(Row row) {
        return names(row).anyMatch(ParameterColumn::saysConfirmed);
    }

    private boolean isBest(Row row) {
        return names(row).anyMatch(BEST_CODE.asMatchPredicate().or(BEST_LABEL.asMatchPredicate()));
    }

    /** Its code and any label. */
    private Stream<String> names(Row row) {
        return Stream.concat(Stream.of(column), table.header().headings().matching("param|rstest").stream())
                .map(row::cell)
                .filter(cell -> cell.length() <= 200)
                .map(CellValues::key);
    }

    private String values(List<Row> rows) {
        return CellValues.listed(
                rows.stream().map(row -> CellValues.shortened(row.cell(column))).toList());
    }
}
