package dev.basketry.report.format;

import dev.basketry.report.document.Document;
import dev.basketry.report.document.Section;
import dev.basketry.report.document.Table;
import dev.basketry.report.text.PlainMath;
import dev.basketry.report.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a result for a terminal: wrapped paragraphs, and aligned tables that break into blocks when too wide. */
public final class TextFormat implements Format {
    private static final int TEXT_WIDTH = 100;
    private static final int TABLE_WIDTH = 120;
    private static final String INDENT = "    ";
    private static final String GAP = "  ";

    @Override
    public String name() {
        return "table";
    }

    @Override
    public byte[] render(Document document) {
        Stream<Section> lead =
                Stream.of(Section.text(document.title(), document.setting()), Section.text("", document.answer()));
        List<Section> shown = document.sections().stream()
                .filter(section -> section.level() != Section.Level.DETAIL)
                .toList();
        Section more = Section.text(
                "",
                shown.size() < document.sections().size()
                        ? List.of("The option by-scenario adds the tables of each scenario.")
                        : List.of());
        return Format.utf8(Stream.concat(Stream.concat(lead, shown.stream()), Stream.of(more))
                .map(TextFormat::section)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n")));
    }

    private static String section(Section section) {
        StringBuilder text = new StringBuilder();
        if (!section.heading().isEmpty()) {
            wrap(section.heading(), text);
        }
        if (section.level() == Section.Level.CHAPTER) {
            wrap("=".repeat(Math.min(TEXT_WIDTH, width(section.heading()))), text);
        }
        section.lead().forEach(paragraph -> wrap(paragraph, text));
        section.formulas().forEach(passage -> wrap(PlainMath.of(passage), passage.displayed() ? INDENT : "", text));
        section.items().forEach(item -> wrap("- " + item, text));
        section.table().ifPresent(table -> table(table, text));
        section.notes().forEach(paragraph -> wrap(paragraph, text));
        return text.toString();
    }

    private static void wrap(String paragraph, StringBuilder text) {
        wrap(paragraph, "", text);
    }

    private static void wrap(String paragraph, String indent, StringBuilder text) {
        text.append(indent);
        int used = 0;
        for (String word : UserText.printable(paragraph).split(" +", -1)) {
            if (used > 0) {
                boolean full = indent.length() + used + 1 + width(word) > TEXT_WIDTH;
                text.append(full ? "\n" + indent : " ");
                used = full ? 0 : used + 1;
            }
            text.append(word);
            used += width(word);
        }
        text.append('\n');
    }

    private static void table(Table table, StringBuilder text) {
        List<List<String>> lines = new ArrayList<>();
        Stream.concat(Stream.of(table.header()), table.rows().stream())
                .forEach(row -> lines.add(row.stream().map(UserText::printable).toList()));
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> lines.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        List<List<Integer>> blocks =
                table.blocks(1, column -> widths[column] + GAP.length(), TABLE_WIDTH + GAP.length());
        for (List<Integer> columns : blocks) {
            text.append(columns.equals(blocks.get(0)) ? "" : "\n");
            List<Integer> numeric = columns.stream().filter(table::isNumeric).toList();
            for (List<String> line : lines) {
                text.append(columns.stream()
                                .map(column -> pad(line.get(column), widths[column], numeric.contains(column)))
                                .collect(Collectors.joining(GAP))
                                .stripTrailing())
                        .append('\n');
            }
        }
    }

    private static String pad(String cell, int width, boolean right) {
        String spaces = " ".repeat(width - width(cell));
        return right ? spaces + cell : cell + spaces;
    }

    /** Columns on a terminal: two for East Asian letters, and none for combining marks. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> c < 0x300 ? 1 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
                .sum();
    }

    private static boolean isWide(int c) {
        return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    }
}
