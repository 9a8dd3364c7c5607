package dev.basketry.data.counts;

import dev.basketry.data.cells.CellValues;
import dev.basketry.data.cells.CountCell;
import dev.basketry.data.cells.TotalNames;
import dev.basketry.data.table.DataTable;
import dev.basketry.data.table.Row;
import dev.basketry.data.table.RowSieve;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the notes and section headings in a table of counts from baskets whose counts are missing. */
final class CountNotes {
    private static final int WORDS_IN_A_SENTENCE = 5;
    private static final Pattern HEADING = Pattern.compile(
            "(?i).*(:|\\b(cohorts|baskets|arms|groups|tumou?rs|cancers|malignancies))|(part|stage|phase) \\w+");

    private final DataTable table;
    private final List<Integer> countColumns;
    private final int lastWithCounts;
    private final Set<Integer> overIndented = new HashSet<>();
    private final boolean inSections;

    CountNotes(DataTable table, List<Integer> countColumns) {
        this.table = table;
        this.countColumns = countColumns;
        List<Row> rows = table.rows();
        lastWithCounts = rows.stream()
                .filter(this::hasCounts)
                .mapToInt(Row::number)
                .max()
                .orElse(0);
        for (int k = 1; k < rows.size(); k++) {
            if (rows.get(k).indent() > rows.get(k - 1).indent()) {
                overIndented.add(rows.get(k - 1).number());
            }
        }
        List<Row> body = rows.stream()
                .filter(row -> !row.looksLikeNote() && !TotalNames.isTotal(row.lead()) && row.number() < lastWithCounts)
                .toList();
        // One bare name is a basket whose counts were left out. Sections begin at the top, and are several.
        inSections = !body.isEmpty()
                && body.get(0).filled() == 1
                && body.stream().filter(row -> row.filled() == 1).count() > 1;
    }

    /** A sentence such as "Source: the sponsor, 2024" may spill a figure into the next column. */
    private boolean hasCounts(Row row) {
        return countColumns.stream()
                        .filter(column -> CountCell.parse(row.cell(column)).isPresent())
                        .count()
                > (row.lead().contains(":") && countColumns.size() > 1 ? 1 : 0);
    }

    Optional<RowSieve.Reason> reason(Row row) {
        if (hasCounts(row) || TotalNames.isTotal(row.lead())) {
            return Optional.empty();
        }
        boolean outside = IntStream.range(0, row.cells().size())
                .noneMatch(column ->
                        table.header().uses(column) && !row.cell(column).isEmpty());
        boolean sentence = row.number() > lastWithCounts
                && lastWithCounts > 0
                && countColumns.stream().noneMatch(column -> row.cell(column).equals(CellValues.NO_VALUE))
                && (row.lead().matches(".*(: | = ).*|.* .*\\.")
                        || String.join(" ", row.cells()).strip().split(" +", -1).length > WORDS_IN_A_SENTENCE);
        if (outside || row.looksLikeNote() || sentence) {
            return Optional.of(RowSieve.Reason.NOTE);
        }
        boolean heading = row.filled() == 1
                && row.number() < lastWithCounts
                && (inSections
                        || overIndented.contains(row.number())
                        || HEADING.matcher(row.lead()).matches());
        return heading ? Optional.of(RowSieve.Reason.HEADING) : Optional.empty();
    }
}
