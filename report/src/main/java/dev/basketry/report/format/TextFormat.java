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
    private static final int WHOLE = Integer.MAX_VALUE;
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
        lines(UserText.printable(paragraph), TEXT_WIDTH - indent.length())
                .forEach(line -> text.append(indent).append(line).append('\n'));
    }

    private static List<String> lines(String words, int room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : words.split(" +", -1)) {
            if (!line.isEmpty() && width(line) + 1 + width(word) > room) {
                lines.add(line);
                line = "";
            }
            line += (line.isEmpty() ? "" : " ") + word;
        }
        lines.add(line);
        return lines;
    }

    private static void table(Table table, StringBuilder text) {
        // Long cells wrap as little as will do, and then the headings, if that keeps each row in one piece.
        List<List<String>> lines = Stream.concat(
                        Stream.of(TABLE_WIDTH, 80, 60, 50, 40, 32, 28, 24).map(room -> ruled(table, WHOLE, room)),
                        Stream.of(12).map(room -> ruled(table, room, 24)))
                .filter(tried -> IntStream.of(widths(tried))
                                .map(width -> width + GAP.length())
                                .sum()
                        <= TABLE_WIDTH + GAP.length())
                .findFirst()
                .orElseGet(() -> ruled(table, WHOLE, WHOLE));
        int[] widths = widths(lines);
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

    /** The header, a rule and the rows, with this much room for a heading and for a cell. */
    private static List<List<String>> ruled(Table table, int headingRoom, int cellRoom) {
        List<List<String>> lines = new ArrayList<>(wrapped(table.header(), headingRoom));
        int rule = lines.size();
        table.rows().forEach(row -> lines.addAll(wrapped(row, cellRoom)));
        lines.add(rule, IntStream.of(widths(lines)).mapToObj("-"::repeat).toList());
        return lines;
    }

    /** A row in one line or more. Its name stays whole. */
    private static List<List<String>> wrapped(List<String> row, int room) {
        List<List<String>> cells = new ArrayList<>();
        for (String given : row) {
            String cell = UserText.printable(given);
            cells.add(cells.isEmpty() || width(cell) <= room ? List.of(cell) : lines(cell, room));
        }
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(k -> cells.stream()
                        .map(cell -> k < cell.size() ? cell.get(k) : "")
                        .toList())
                .toList();
    }

    private static int[] widths(List<List<String>> lines) {
        return IntStream.range(0, lines.get(0).size())
                .map(column -> lines.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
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
