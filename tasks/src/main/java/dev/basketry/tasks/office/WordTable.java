package dev.basketry.tasks.office;

import dev.basketry.tasks.document.Citation;
import dev.basketry.tasks.document.Outline;
import dev.basketry.tasks.document.Table;
import dev.basketry.tasks.drawing.Type;
import dev.basketry.tasks.input.UserText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table that fits the page. One with too many columns comes in blocks, each of which repeats the first. */
final class WordTable {
    /** Of the text, in points: A4 within margins of 2.25 cm, or US Letter within margins of an inch. */
    static final int PAGE = 468;

    private static final Type CELL = Type.PLAIN.sized(8.5);
    private static final Type HEADING = CELL.boldIf(true);
    private static final Pattern BREAK =
            Pattern.compile("(?<![<>]) (?![<>])|(?<=\\p{L}-)|(?=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}])");
    private static final Pattern STAR = Pattern.compile(" ?\\*$");
    private static final double PADDING = 9;
    private static final int INDENT = 6;
    private static final int HEADING_LINES = 4;
    private static final double WRAPS_AT = 96;
    private static final double LONGEST_WORD = 130;
    private static final int KEPT_TOGETHER = 24; // lines
    private static final int TWIPS = 20;
    private static final int WHOLE_WIDTH = 5000;

    private final Table table;

    /** For each column: the width that it needs, that at which no cell wraps, and that at which its heading does not. */
    private final double[] least;

    private final double[] cells;
    private final double[] most;
    private final List<Boolean> numeric;

    /** For each column, the width of any star after its figures. */
    private final double[] stars;

    WordTable(Table table) {
        this.table = table;
        int count = table.header().size();
        numeric = IntStream.range(0, count).mapToObj(table::isNumeric).toList();
        least = new double[count];
        cells = new double[count];
        most = new double[count];
        stars = new double[count];
        for (int column = 0; column < count; column++) {
            double heading = HEADING.width(table.header().get(column));
            double word = longestWord(table.header().get(column), HEADING);
            double widest = 0;
            for (List<String> row : table.rows()) {
                Matcher star = STAR.matcher(row.get(column));
                stars[column] = Math.max(stars[column], star.find() ? CELL.width(star.group()) : 0);
                word = Math.max(word, longestWord(row.get(column), CELL));
                widest = Math.max(
                        widest,
                        CELL.width(
                                STAR.matcher(row.get(column)).replaceFirst("").strip()));
            }
            double padding = PADDING + stars[column] + (isIndented(column) ? INDENT : 0);
            least[column] = padding + Math.max(word, Math.min(WRAPS_AT, Math.max(heading / HEADING_LINES, widest)));
            cells[column] = Math.max(least[column], padding + widest);
            most[column] = Math.max(cells[column], padding + heading);
        }
    }

    /** Words would run into the figures on their left. */
    private boolean isIndented(int column) {
        return column > 0 && numeric.get(column - 1) && !numeric.get(column);
    }

    private static double longestWord(String text, Type type) {
        double longest = type.widest(List.of(BREAK.split(text, -1)));
        return longest > LONGEST_WORD ? WRAPS_AT : longest;
    }

    /** With a caption over each block. Its last row stays with the paragraph after it, if that is its note. */
    static String xml(Outline.Captioned captioned, WordCaptions captions) {
        WordTable table = new WordTable(captioned.table());
        String caption = captioned.caption();
        List<List<Integer>> blocks = table.blocks();
        StringBuilder xml = new StringBuilder();
        for (int k = 0; k < blocks.size(); k++) {
            xml.append(captions.caption(
                    Citation.Kind.TABLE,
                    captioned.number(),
                    k > 0,
                    (k > 0 ? ", continued" : "") + (caption.isEmpty() ? "" : ". " + caption)));
            if (k == 0) {
                captioned
                        .lead()
                        .forEach(text ->
                                xml.append(WordText.paragraph("BodyText", WordText.WITH_NEXT, WordText.runs(text))));
            }
            xml.append(table.block(blocks.get(k), caption, !captioned.notes().isEmpty() && k + 1 == blocks.size()));
        }
        return xml.toString();
    }

    /** One block with no caption, for a table that is known to fit. */
    String plain(String title) {
        return block(IntStream.range(0, least.length).boxed().toList(), title, false);
    }

    /** As few as fit, and then as even as they can be. */
    private List<List<Integer>> blocks() {
        List<List<Integer>> blocks = blocks(PAGE);
        for (int room = PAGE - 10; blocks.size() > 1 && room > 0 && blocks(room).size() == blocks.size(); room -= 10) {
            blocks = blocks(room);
        }
        return blocks;
    }

    private List<List<Integer>> blocks(double room) {
        return table.blocks(table.keyColumns(), column -> least[column], room);
    }

    private static double sum(double[] widths, List<Integer> columns) {
        return columns.stream().mapToDouble(column -> widths[column]).sum();
    }

    /** Spare room goes first to the cells that wrap, then to the headings that do, and then to all alike. */
    private double[] widths(List<Integer> columns) {
        double[] from = new double[least.length];
        for (double[] to : List.of(least, cells, most)) {
            if (sum(to, columns) > PAGE) {
                double[] start = from;
                double share = (PAGE - sum(from, columns)) / (sum(to, columns) - sum(from, columns));
                return columns.stream()
                        .mapToDouble(k -> start[k] + share * (to[k] - start[k]))
                        .toArray();
            }
            from = to;
        }
        double spare = (PAGE - sum(most, columns)) / columns.size();
        return columns.stream().mapToDouble(k -> most[k] + spare).toArray();
    }

    private String block(List<Integer> columns, String title, boolean noted) {
        double[] widths = widths(columns);
        double lines = table.rows().stream()
                .mapToDouble(row -> IntStream.range(0, widths.length)
                        .mapToDouble(k -> Math.ceil(CELL.width(row.get(columns.get(k))) / (widths[k] - PADDING)))
                        .reduce(1, Math::max))
                .sum();
        StringBuilder rows = new StringBuilder();
        int count = table.rows().size();
        for (int row = -1; row < count; row++) {
            boolean kept = row == count - 1 ? noted : lines <= KEPT_TOGETHER || row < 1 || row == count - 2;
            rows.append("<w:tr><w:trPr><w:cantSplit/>")
                    .append(row < 0 ? "<w:tblHeader/>" : "")
                    .append("</w:trPr>");
            for (int k = 0; k < widths.length; k++) {
                String text = (row < 0 ? table.header() : table.rows().get(row)).get(columns.get(k));
                String properties = (kept ? WordText.WITH_NEXT : "")
                        + alignment(columns.get(k), row < 0 || text.strip().endsWith("*"));
                rows.append("<w:tc><w:tcPr><w:tcW w:w=\"" + Math.round(widths[k] * WHOLE_WIDTH / PAGE)
                                + "\" w:type=\"pct\"/>")
                        .append(row < 0 ? "<w:vAlign w:val=\"bottom\"/></w:tcPr>" : "</w:tcPr>")
                        .append(WordText.paragraph(
                                row < 0 ? "TableHeading" : "TableText", properties, WordText.runs(text.strip())))
                        .append("</w:tc>");
            }
            rows.append("</w:tr>");
        }
        String grid = Arrays.stream(widths)
                .mapToObj(width -> "<w:gridCol w:w=\"" + (int) (width * TWIPS) + "\"/>")
                .collect(Collectors.joining());
        return Xml.template(
                "word/table.xml", Map.of("title", UserText.xml(title), "grid", grid, "rows", rows.toString()));
    }

    /** A figure with no star leaves room for one, so that the digits line up. */
    private String alignment(int column, boolean flush) {
        if (!numeric.get(column)) {
            return isIndented(column) ? "<w:ind w:left=\"" + INDENT * TWIPS + "\"/>" : "";
        }
        long room = flush ? 0 : Math.round(stars[column] * TWIPS);
        return (room > 0 ? "<w:ind w:right=\"" + room + "\"/>" : "") + "<w:jc w:val=\"right\"/>";
    }
}
