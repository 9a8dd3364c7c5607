package dev.basketry.report.office;

import dev.basketry.report.document.Citation;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Outline;
import java.math.BigInteger;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;

/** Captions, and references to them. Both are fields, which Word counts again in the document that they are pasted into. */
final class WordCaptions {
    private final XWPFDocument file;
    private final String prefix;

    /** Bookmarks are named after the document, so that two can be pasted into one. */
    WordCaptions(XWPFDocument file, Document document) {
        this.file = file;
        prefix = "_Ref"
                + Integer.toUnsignedString(List.of(document.kind(), document.title(), document.answer())
                        .hashCode());
    }

    void caption(Citation.Kind kind, int number, boolean continued, String text) {
        WordText caption = WordText.of(file.createParagraph(), "Caption").withNext();
        CTP xml = caption.paragraph().getCTP();
        BigInteger id = BigInteger.valueOf(id(kind, number));
        if (!continued) {
            CTBookmark start = xml.addNewBookmarkStart();
            start.setId(id);
            start.setName(prefix + id);
        }
        caption.text(kind.word() + " ")
                .field("SEQ " + kind.word() + (continued ? " \\c" : "") + " \\* ARABIC", String.valueOf(number));
        if (!continued) {
            xml.addNewBookmarkEnd().setId(id);
        }
        caption.text(text);
    }

    void guide(Outline.Guide guide) {
        WordText paragraph = WordText.of(file.createParagraph(), "BodyText");
        String gap = "";
        for (Outline.Reference reference : guide.references()) {
            paragraph
                    .text(gap)
                    .field(
                            "REF " + prefix + id(reference.citation().kind(), reference.number()) + " \\h",
                            reference.name())
                    .text(" " + reference.citation().says());
            gap = " ";
        }
    }

    private static int id(Citation.Kind kind, int number) {
        return 2 * number + (kind == Citation.Kind.TABLE ? 0 : 1);
    }
}
