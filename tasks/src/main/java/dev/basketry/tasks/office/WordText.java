package dev.basketry.tasks.office;

import dev.basketry.tasks.input.UserText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paragraphs, in Word's XML. Their looks come from their styles alone, so that a template can change them. */
final class WordText {
    static final String WITH_NEXT = "<w:keepNext/>";

    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");
    private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}");

    private WordText() {}

    static String paragraph(String style, String text) {
        return paragraph(style, "", runs(text));
    }

    static String paragraph(String style, String properties, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>";
    }

    /** Word sets text from the right only in a run that says so. */
    static String runs(String text) {
        StringBuilder runs = new StringBuilder();
        Matcher name = UserText.FROM_THE_RIGHT.matcher(text);
        int from = 0;
        while (name.find()) {
            runs.append(fromTheLeft(text, from, name.start())).append(run("<w:rtl/>", name.group()));
            from = name.end();
        }
        return runs + fromTheLeft(text, from, text.length());
    }

    private static String fromTheLeft(String whole, int from, int to) {
        String text = whole.substring(from, to);
        // The language picks the font, and the shapes of the letters that East Asian scripts share.
        String language =
                KANA.matcher(text).find() ? "ja-JP" : HANGUL.matcher(text).find() ? "ko-KR" : "";
        return text.isEmpty()
                ? ""
                : run(
                        language.isEmpty() ? "" : "<w:lang w:eastAsia=\"" + language + "\"/>",
                        (from > 0 ? UserText.LEFT_TO_RIGHT_MARK : "") + text);
    }

    private static String run(String properties, String text) {
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                + "<w:t xml:space=\"preserve\">" + UserText.xml(text) + "</w:t></w:r>";
    }
}
