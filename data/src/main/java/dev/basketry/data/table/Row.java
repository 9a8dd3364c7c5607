package dev.basketry.data.table;

import dev.basketry.data.cells.CellValues;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a table, with its cells tidied.
 *
 * @param number its line in a text file, its row in a sheet, or its observation in a SAS file, from 1
 * @param indent how far its first words stand in
 * @param hidden whether a workbook hides it
 * @param struck the columns whose cells are struck through
 */
public record Row(int number, List<String> cells, int indent, boolean hidden, Set<Integer> struck) {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A$|NO VALUE$)|//");
    private static final Pattern NOTE = Pattern.compile(
            "(?iU)(?!\\*\\*.+\\*\\*)[#*\\u2020\\u2021\\u00A7\\u00B9\\u00B2\\u00B3\\u1D43-\\u1D9C]|//|-{3}|`{3}|\\(?\\d+ (rows?|records?)\\b"
                    + "|(notes?|footnotes?|sources?|abbreviations?|generated|exported|printed|created|prepared"
                    + "|data (cut|as of|are)|cut-?off|page \\d+|end of|confidential)\\b");

    public static Row of(int number, List<String> cells) {
        return new Row(number, cells, 0, false, Set.of());
    }

    /** Without stray spaces, invisible marks, or the {@code ="..."} that keeps a spreadsheet from converting it. */
    public static String tidy(String cell) {
        if (cell.chars().allMatch(c -> c > '"' && c <= '~')) {
            return cell;
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll("");
        String text = SPACE.matcher(visible).replaceAll(" ").strip();
        Matcher wrapped = KEPT_AS_TEXT.matcher(text);
        return wrapped.matches() ? wrapped.group(1).strip() : text;
    }

    /** Empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        changed.set(column, cell);
        return new Row(number, changed, indent, hidden, struck);
    }

    /** With the cells of another row where its own are empty. */
    Row filledFrom(Row other) {
        return Row.of(
                number,
                IntStream.range(0, Math.max(cells.size(), other.cells.size()))
                        .mapToObj(k -> cell(k).isEmpty() ? other.cell(k) : cell(k))
                        .toList());
    }

    /** How many cells hold anything. */
    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The first cell that holds anything. */
    public String lead() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    /** Whether it begins as comments and footnotes do. */
    public boolean looksLikeNote() {
        return NOTE.matcher(lead()).lookingAt() && !lead().equals(CellValues.NO_VALUE) && !lead().equals("#N/A");
    }

    public boolean hasCommentSign() {
        return COMMENT.matcher(lead()).lookingAt();
    }
}
