package dev.basketry.tasks.plan;

import dev.basketry.core.Basket;
import dev.basketry.engine.result.Protocol;
import dev.basketry.engine.study.Study;
import dev.basketry.tasks.figures.Column;
import dev.basketry.tasks.figures.Columns;
import dev.basketry.tasks.figures.Figures;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a protocol says of a worst case, of one basket or of the family, named once for tables, JSON and CSV. */
final class WorstColumns {
    /** A worst case under one method. The family's has the basket -1. */
    record Row(Study study, Protocol.WorstCase worst, boolean exact, int basket) {}

    static final int DECIMALS = 4;
    private static final int MOST_NAMES = 3;

    private WorstColumns() {}

    /** The error and the bound have one key in the JSON, and another in the sheet. */
    static Columns<Row> of(String error, String bound) {
        return Columns.of(Column.<Row>figure(
                                error,
                                "Worst error",
                                "",
                                row -> Optional.of(row.worst().error()),
                                Row::exact)
                        .decimals(DECIMALS))
                .withPrecision()
                .and(Column.of(
                        bound,
                        "Proved bound",
                        row -> row.worst().bound(),
                        row -> bound(row.worst()) + (row.worst().isLoose() ? " (loose)" : "")))
                .and(Column.data("loose", row -> row.worst().isLoose()))
                .and(Column.of(
                        "rates", "At these true rates", row -> row.worst().rates(), WorstColumns::rates));
    }

    static Row row(Protocol protocol, int method, int basket) {
        return new Row(
                protocol.comparison().study(),
                basket < 0
                        ? protocol.methods().get(method).worstFwer()
                        : protocol.methods().get(method).worstCases().get(basket),
                protocol.methods().get(method).exhaustive(),
                basket);
    }

    /** Rounded up, so that it stays true as printed. */
    static String bound(Protocol.WorstCase worst) {
        return worst.bound().isEmpty()
                ? "searched, not proved"
                : BigDecimal.valueOf(worst.bound().getAsDouble())
                        .setScale(DECIMALS, RoundingMode.CEILING)
                        .toPlainString();
    }

    private static String rates(Row row) {
        List<Basket> baskets = row.study().baskets();
        Map<String, List<String>> namesByRate = new TreeMap<>(Comparator.reverseOrder());
        for (int j = 0; j < baskets.size(); j++) {
            if (j != row.basket()) {
                namesByRate
                        .computeIfAbsent(Figures.fixed(row.worst().rates().get(j), 2), rate -> new ArrayList<>())
                        .add(baskets.get(j).name());
            }
        }
        Stream<String> own = IntStream.of(row.basket())
                .filter(i -> i >= 0
                        && (baskets.size() == 1
                                || row.worst().rates().get(i) != baskets.get(i).nullRate()))
                .mapToObj(i -> "itself at " + Figures.fixed(row.worst().rates().get(i), 2));
        // In a large trial, the names of all would fill the page.
        String commonest = namesByRate.entrySet().stream()
                .filter(same -> same.getValue().size() > MOST_NAMES)
                .max(Comparator.comparingInt(same -> same.getValue().size()))
                .map(Map.Entry::getKey)
                .orElse("");
        Stream<String> others = namesByRate.entrySet().stream()
                .sorted(Comparator.comparing(same -> same.getKey().equals(commonest)))
                .map(same -> (namesByRate.size() == 1
                                ? row.basket() < 0 ? "all" : "all others"
                                : same.getKey().equals(commonest) ? "the rest" : String.join(", ", same.getValue()))
                        + " at " + same.getKey());
        return Stream.concat(own, others).collect(Collectors.joining("; "));
    }
}
