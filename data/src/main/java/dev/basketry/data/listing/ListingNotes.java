package dev.basketry.data.listing;

import dev.basketry.data.cells.TotalNames;
import dev.basketry.data.options.Role;
import dev.basketry.data.table.Categories;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowSieve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells the notes, headings and totals in a listing from its patients. */
final class ListingNotes {
    private static final int SAMPLE = 200;

    private final DataTable table;
    private final Map<String, Integer> rowsByBasket = new HashMap<>();
    private final boolean idsHaveDigits;
    private final long spacesInIds;

    ListingNotes(DataTable table) {
        this.table = table;
        table.rows().forEach(row -> rowsByBasket.merge(table.cell(row, Role.BASKET), 1, Integer::sum));
        List<String> ids = table.rows().stream()
                .limit(SAMPLE)
                .map(row -> table.cell(row, Role.SUBJECT))
                .toList();
        idsHaveDigits = 2 * ids.stream().filter(ListingNotes::hasDigit).count() > ids.size();
        spacesInIds = ids.stream().map(ListingNotes::spaces).sorted().toList().get((ids.size() - 1) / 2);
    }

    Optional<RowSieve.Reason> reason(Row row) {
        String id = table.cell(row, Role.SUBJECT);
        String basket = table.cell(row, Role.BASKET);
        String response = table.cell(row, Role.RESPONSE);
        boolean oddId = id.isEmpty()
                ? table.header().has(Role.SUBJECT)
                : spaces(id) > spacesInIds || (idsHaveDigits && !hasDigit(id));
        boolean knownBasket = !basket.isEmpty() && rowsByBasket.getOrDefault(basket, 0) > 1;
        if (knownBasket && !oddId && !response.isEmpty()) {
            return Optional.empty();
        }
        boolean assessed = !response.isEmpty() && Categories.isKnown(Categories.name(response));
        if (TotalNames.isTotal(row.lead()) && (oddId || basket.isEmpty() || response.isEmpty())) {
            return Optional.of(RowSieve.Reason.TOTAL);
        }
        if (row.looksLikeNote() && !row.hasCommentSign() && !assessed && (oddId || !knownBasket)) {
            return Optional.of(RowSieve.Reason.NOTE);
        }
        if (row.filled() == 1 && oddId && !assessed) {
            return Optional.of(spaces(row.lead()) > 2 ? RowSieve.Reason.NOTE : RowSieve.Reason.HEADING);
        }
        // A sentence that holds the separator spills into the columns, as "CR, complete response; PR, partial response"
        // does.
        boolean sentence = spaces(id + basket + response) > 0
                && !id.isEmpty()
                && oddId
                && !knownBasket
                && (!assessed || basket.matches(".*[;=].*"));
        boolean spilt = !knownBasket
                && !assessed
                && spaces(basket) > 2
                && row.lead().equals(basket)
                && basket.matches(".*[:.=].*");
        return sentence || spilt ? Optional.of(RowSieve.Reason.NOTE) : Optional.empty();
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static long spaces(String text) {
        return text.chars().filter(c -> c == ' ').count();
    }
}
