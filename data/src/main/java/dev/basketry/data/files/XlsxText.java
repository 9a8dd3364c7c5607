package dev.basketry.data.files;

import dev.basketry.core.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the texts of an xlsx workbook, without their phonetic guides. */
record XlsxText(String source) {
    private static final int LONGEST = 100_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Reads on to the end of an {@code si} or {@code is} element. */
    RichText rich(XMLStreamReader xml) throws XMLStreamException {
        List<RichText.Run> runs = new ArrayList<>();
        Elements.inside(xml, child -> {
            switch (child.getLocalName()) {
                case "t" -> runs.add(new RichText.Run(plain(child), false, false));
                case "r" -> runs.add(run(child));
                default -> Elements.inside(child, any -> {});
            }
            checkLength(runs.size());
        });
        RichText text = RichText.of(runs);
        checkLength(text.text().length());
        return text;
    }

    private RichText.Run run(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Set<String> looks = new HashSet<>();
        Elements.inside(xml, child -> {
            switch (child.getLocalName()) {
                case "t" -> text.append(plain(child));
                case "strike" -> looks.add(Elements.isOn(child) ? "struck" : "");
                case "vertAlign" -> looks.add(Elements.attribute(child, "val"));
                default -> {}
            }
        });
        return new RichText.Run(text.toString(), looks.contains("superscript"), looks.contains("struck"));
    }

    /** The text of the present element. The format writes a character that XML cannot hold as in {@code _x000D_}. */
    String plain(XMLStreamReader xml) throws XMLStreamException {
        String text = xml.getElementText();
        checkLength(text.length());
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    private void checkLength(int length) {
        if (length > LONGEST) {
            throw Place.file(source)
                    .refusal(
                            "a cell is longer than the limit of " + LONGEST + " characters",
                            "Check that this is the right file.");
        }
    }
}
