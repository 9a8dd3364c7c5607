package dev.basketry.report.text;

import dev.basketry.core.notation.Passage;
import dev.basketry.core.notation.Term;
import dev.basketry.core.notation.Term.Row;
import java.util.stream.Collectors;

/** Formulas for a browser, in MathML Core. */
public final class MathMl {
    private MathMl() {}

    /** A paragraph that is both HTML and XML, with all its text escaped. */
    public static String of(Passage passage) {
        String math = "<math xmlns=\"http://www.w3.org/1998/Math/MathML\""
                + (passage.displayed() ? " display=\"block\">" : ">");
        return passage.pieces().stream()
                .map(piece -> UserText.xml(piece.words())
                        + (piece.formula().isEmpty() ? "" : math + markup(piece.formula()) + "</math>"))
                .collect(Collectors.joining(
                        "", "<p xmlns=\"http://www.w3.org/1999/xhtml\" class=\"formulas\">", "</p>"));
    }

    private static String markup(Term term) {
        if (term instanceof Term.Token token) {
            String text = UserText.xml(token.text());
            return switch (token.kind()) {
                case VARIABLE -> element("mi", text);
                case NUMBER -> element("mn", text);
                case OPERATOR -> element("mo", text);
                case NAME -> "<mi mathvariant=\"normal\">" + text + "</mi>";
                case TEXT, SPACE -> element("mtext", text.replace(' ', '\u00a0'));
            };
        } else if (term instanceof Term.Fraction fraction) {
            return element("mfrac", markup(fraction.above()) + markup(fraction.below()));
        } else if (term instanceof Term.Root root) {
            return element("msqrt", markup(root.of()));
        } else if (term instanceof Term.Accent accent) {
            String mark =
                    accent.mark().replace('\u0302', 'ˆ').replace('\u0303', '˜').replace('\u0305', '¯');
            // Told that it is an accent, Chromium sets the mark against its letter, where it is lost.
            return element("mover", markup(accent.base()) + "<mo stretchy=\"false\">" + mark + "</mo>");
        } else if (term instanceof Term.Scripts scripts) {
            return scripts(markup(scripts.base()), scripts.sub(), scripts.sup(), scripts.isLimit());
        } else if (term instanceof Term.Large large) {
            return element(
                    "mrow",
                    scripts(element("mo", large.sign()), large.from(), large.to(), !large.isIntegral())
                            + markup(large.of()));
        } else if (term instanceof Term.Bracketed bracketed) {
            String inside = markup(bracketed.inside());
            // Browsers swell a bracket for a mere subscript, and space a bar as they would a relation.
            String mo = "<mo lspace=\"0\" rspace=\"0\" stretchy=\""
                    + (inside.contains("<mfrac") || inside.contains("<munder")) + "\">";
            return element("mrow", mo + bracketed.open() + "</mo>" + inside + mo + bracketed.close() + "</mo>");
        }
        return element("mrow", ((Row) term).terms().stream().map(MathMl::markup).collect(Collectors.joining()));
    }

    private static String scripts(String base, Row sub, Row sup, boolean stacked) {
        String name =
                (sub.isEmpty() ? "" : stacked ? "under" : "sub") + (sup.isEmpty() ? "" : stacked ? "over" : "sup");
        return name.isEmpty()
                ? base
                : element("m" + name, base + (sub.isEmpty() ? "" : markup(sub)) + (sup.isEmpty() ? "" : markup(sup)));
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
