package dev.basketry.report.office;

import dev.basketry.report.document.Citation;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.Table;
import dev.basketry.report.drawing.Type;
import dev.basketry.report.text.UserText;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblCellMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STVerticalJc;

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
    private static final int CELL_MARGIN = 70;
    /** Only the first row has a look of its own. */
    private static final byte[] LOOK = {0x06, 0x20};

    private final XWPFDocument file;
    private final Table table;

    /** For each column: the width that it needs, that at which no cell wraps, and that at which its heading does not. */
    private final double[] least;

    private final double[] cells;
    private final double[] most;
    private final List<Boolean> numeric;

    /** For each column, the width of any star after its figures. */
    private final double[] stars;

    WordTable(XWPFDocument file, Table table) {
        this.file = file;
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
    void add(Outline.Captioned captioned, WordCaptions captions) {
        String caption = captioned.caption();
        List<List<Integer>> blocks = blocks();
        for (int k = 0; k < blocks.size(); k++) {
            captions.caption(
                    Citation.Kind.TABLE,
                    captioned.number(),
                    k > 0,
                    (k > 0 ? ", continued" : "") + (caption.isEmpty() ? "" : ". " + caption));
            if (k == 0) {
                captioned
                        .lead()
                        .forEach(text -> WordText.of(file.createParagraph(), "BodyText")
                                .withNext()
                                .text(text));
            }
            block(blocks.get(k), caption, !captioned.notes().isEmpty() && k + 1 == blocks.size());
        }
    }

    /** One block with no caption, for a table that is known to fit. */
    void addPlain(String title) {
        block(IntStream.range(0, least.length).boxed().toList(), title, false);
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

    private void block(List<Integer> columns, String title, boolean noted) {
        double[] widths = widths(columns);
        double lines = table.rows().stream()
                .mapToDouble(row -> IntStream.range(0, widths.length)
                        .mapToDouble(k -> Math.ceil(CELL.width(row.get(columns.get(k))) / (widths[k] - PADDING)))
                        .reduce(1, Math::max))
                .sum();
        CTTbl block = newBlock(title, widths);
        int count = table.rows().size();
        for (int row = -1; row < count; row++) {
            boolean kept = row == count - 1 ? noted : lines <= KEPT_TOGETHER || row < 1 || row == count - 2;
            CTRow line = block.addNewTr();
            line.addNewTrPr().addNewCantSplit();
            if (row < 0) {
                line.getTrPr().addNewTblHeader();
            }
            for (int k = 0; k < widths.length; k++) {
                String text = (row < 0 ? table.header() : table.rows().get(row))
                        .get(columns.get(k))
                        .strip();
                CTTc cell = line.addNewTc();
                measure(cell.addNewTcPr().addNewTcW(), Math.round(widths[k] * WHOLE_WIDTH / PAGE), STTblWidth.PCT);
                if (row < 0) {
                    cell.getTcPr().addNewVAlign().setVal(STVerticalJc.BOTTOM);
                }
                WordText words =
                        WordText.of(new XWPFParagraph(cell.addNewP(), file), row < 0 ? "TableHeading" : "TableText");
                align(
                        (kept ? words.withNext() : words).text(text).paragraph(),
                        columns.get(k),
                        row < 0 || text.endsWith("*"));
            }
        }
    }

    private CTTbl newBlock(String title, double[] widths) {
        CTTbl block = file.getDocument().getBody().addNewTbl();
        CTTblPr properties = block.addNewTblPr();
        properties.addNewTblStyle().setVal("TableGrid");
        measure(properties.addNewTblW(), WHOLE_WIDTH, STTblWidth.PCT);
        properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
        CTTblCellMar margins = properties.addNewTblCellMar();
        measure(margins.addNewLeft(), CELL_MARGIN, STTblWidth.DXA);
        measure(margins.addNewRight(), CELL_MARGIN, STTblWidth.DXA);
        properties.addNewTblLook().setVal(LOOK);
        properties.addNewTblCaption().setVal(UserText.printable(title));
        CTTblGrid grid = block.addNewTblGrid();
        Arrays.stream(widths).forEach(width -> grid.addNewGridCol().setW((int) (width * TWIPS)));
        return block;
    }

    private static void measure(CTTblWidth width, long amount, STTblWidth.Enum unit) {
        width.setW(amount);
        width.setType(unit);
    }

    /** A figure with no star leaves room for one, so that the digits line up. */
    private void align(XWPFParagraph cell, int column, boolean flush) {
        if (numeric.get(column)) {
            cell.setAlignment(ParagraphAlignment.RIGHT);
            if (!flush && stars[column] > 0) {
                cell.setIndentationRight((int) Math.round(stars[column] * TWIPS));
            }
        } else if (isIndented(column)) {
            cell.setIndentationLeft(INDENT * TWIPS);
        }
    }
}
