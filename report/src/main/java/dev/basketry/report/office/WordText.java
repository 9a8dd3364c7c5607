package dev.basketry.report.office;

import dev.basketry.report.text.UserText;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.impl.xb.xmlschema.SpaceAttribute;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSimpleField;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTText;

/** A paragraph. Its looks come from its style alone, so that a template can change them. */
record WordText(XWPFParagraph paragraph) {
    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");
    private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}");

    static WordText of(XWPFParagraph paragraph, String style) {
        paragraph.setStyle(style);
        return new WordText(paragraph);
    }

    /** Keeps it on the page of the next paragraph. */
    WordText withNext() {
        paragraph.getCTP().getPPr().addNewKeepNext();
        return this;
    }

    WordText text(String text) {
        runs(paragraph.getCTP()::addNewR, text);
        return this;
    }

    /** A field, which Word works out again, with what it shows until then. */
    WordText field(String instruction, String shown) {
        CTSimpleField field = paragraph.getCTP().addNewFldSimple();
        field.setInstr(" " + instruction + " ");
        runs(field::addNewR, shown);
        return this;
    }

    /** Word sets text from the right only in a run that says so. */
    private static void runs(Supplier<CTR> runs, String text) {
        Matcher name = UserText.FROM_THE_RIGHT.matcher(text);
        int from = 0;
        for (; name.find(); from = name.end()) {
            fromTheLeft(runs, text, from, name.start());
            run(runs, name.group()).addNewRPr().addNewRtl();
        }
        fromTheLeft(runs, text, from, text.length());
    }

    private static void fromTheLeft(Supplier<CTR> runs, String whole, int from, int to) {
        String text = whole.substring(from, to);
        if (text.isEmpty()) {
            return;
        }
        CTR run = run(runs, (from > 0 ? UserText.LEFT_TO_RIGHT_MARK : "") + text);
        // The language picks the font, and the shapes of the letters that East Asian scripts share.
        String language =
                KANA.matcher(text).find() ? "ja-JP" : HANGUL.matcher(text).find() ? "ko-KR" : "";
        if (!language.isEmpty()) {
            run.addNewRPr().addNewLang().setEastAsia(language);
        }
    }

    private static CTR run(Supplier<CTR> runs, String text) {
        CTR run = runs.get();
        CTText content = run.addNewT();
        content.setStringValue(UserText.printable(text));
        content.setSpace(SpaceAttribute.Space.PRESERVE);
        return run;
    }
}
