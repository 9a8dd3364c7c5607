package dev.basketry.tasks.data.files;

import dev.basketry.tasks.data.cells.CellValues;
import dev.basketry.tasks.input.Place;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A workbook's text as a reader takes it: without footnote marks, phonetic guides, or words that are struck out.
 *
 * @param struck whether all of it is struck out, in which case the text is kept
 */
record RichText(String text, boolean struck) {
    private static final int LONGEST = 100_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    // Other superscripts belong to a name, as V600E does to BRAF.
    private static final Pattern FOOTNOTE = Pattern.compile("[(\\[]?(\\d{1,2}|[a-z])(, ?(\\d{1,2}|[a-z])){0,9}[)\\]]?");

    private static final class Run {
        String text = "";
        boolean raised;
        boolean struck;
    }

    /** Reads on to the end of an {@code si} or {@code is} element. */
    static RichText read(String source, XMLStreamReader xml) throws XMLStreamException {
        StringBuilder kept = new StringBuilder();
        StringBuilder struck = new StringBuilder();
        WorkbookParts.inside(xml, child -> {
            switch (child.getLocalName()) {
                case "t" -> kept.append(text(source, child));
                case "r" -> {
                    Run run = run(source, child);
                    if (!(run.raised && isFootnote(run.text.strip(), kept))) {
                        (run.struck ? struck : kept).append(run.text);
                    }
                }
                default -> WorkbookParts.inside(child, any -> {});
            }
            checkLength(source, kept);
        });
        boolean allStruck = kept.toString().isBlank() && !struck.isEmpty();
        return new RichText((allStruck ? struck : kept).toString(), allStruck);
    }

    private static boolean isFootnote(String mark, StringBuilder before) {
        return FOOTNOTE.matcher(mark).matches()
                ? !before.isEmpty()
                : CellValues.isFigure(before.toString().strip()) && !mark.matches("st|nd|rd|th");
    }

    private static Run run(String source, XMLStreamReader xml) throws XMLStreamException {
        Run run = new Run();
        WorkbookParts.inside(xml, child -> {
            switch (child.getLocalName()) {
                case "t" -> run.text = text(source, child);
                case "strike" -> run.struck = WorkbookParts.isOn(child);
                case "vertAlign" ->
                    run.raised = WorkbookParts.attribute(child, "val").equals("superscript");
                default -> {}
            }
        });
        return run;
    }

    /** The text of the present element. The format writes a character that XML cannot hold as in {@code _x000D_}. */
    static String text(String source, XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamReader.END_ELEMENT) {
            if (xml.isStartElement()) {
                throw new XMLStreamException("an element stands in a text");
            }
            if (xml.hasText() && xml.getEventType() != XMLStreamReader.COMMENT) {
                checkLength(source, text.append(xml.getText()));
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    private static void checkLength(String source, StringBuilder text) {
        if (text.length() > LONGEST) {
            throw Place.file(source)
                    .refusal(
                            "a cell is longer than the limit of " + LONGEST + " characters",
                            "Check that this is the right file.");
        }
    }
}
