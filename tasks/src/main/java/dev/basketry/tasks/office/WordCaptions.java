package dev.basketry.tasks.office;

import dev.basketry.tasks.document.Citation;
import dev.basketry.tasks.document.Document;
import dev.basketry.tasks.document.Outline;
import java.util.List;
import java.util.stream.Collectors;

/** Captions, and references to them. Both are fields, which Word counts again in the document that they are pasted into. */
final class WordCaptions {
    private final String prefix;

    /** Bookmarks are named after the document, so that two can be pasted into one. */
    WordCaptions(Document document) {
        prefix = "_Ref"
                + Integer.toUnsignedString(List.of(document.kind(), document.title(), document.answer())
                        .hashCode());
    }

    String caption(Citation.Kind kind, int number, boolean continued, String text) {
        String name = WordText.runs(kind.word() + " ")
                + field("SEQ " + kind.word() + (continued ? " \\c" : "") + " \\* ARABIC", String.valueOf(number));
        return WordText.paragraph(
                "Caption",
                WordText.WITH_NEXT,
                (continued ? name : marked(id(kind, number), name)) + WordText.runs(text));
    }

    String guide(Outline.Guide guide) {
        return WordText.paragraph(
                "BodyText",
                "",
                guide.references().stream()
                        .map(reference -> field(
                                        "REF " + prefix
                                                + id(reference.citation().kind(), reference.number()) + " \\h",
                                        reference.name())
                                + WordText.runs(" " + reference.citation().says()))
                        .collect(Collectors.joining(WordText.runs(" "))));
    }

    private String marked(int id, String runs) {
        return "<w:bookmarkStart w:id=\"" + id + "\" w:name=\"" + prefix + id + "\"/>" + runs + "<w:bookmarkEnd w:id=\""
                + id + "\"/>";
    }

    private static int id(Citation.Kind kind, int number) {
        return 2 * number + (kind == Citation.Kind.TABLE ? 0 : 1);
    }

    private static String field(String instruction, String shown) {
        return "<w:fldSimple w:instr=\" " + instruction + " \">" + WordText.runs(shown) + "</w:fldSimple>";
    }
}
