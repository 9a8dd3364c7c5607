package dev.basketry.report.office;

import dev.basketry.core.notation.Passage;
import dev.basketry.core.notation.Term;
import dev.basketry.core.notation.Term.Kind;
import dev.basketry.core.notation.Term.Row;
import dev.basketry.report.text.UserText;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.xmlbeans.XmlCursor;

/** Formulas as Word's own equations (OMML). They are written by cursor, since POI's small jar of schemas lacks their types. */
final class WordMath {
    private static final String MATH = "http://schemas.openxmlformats.org/officeDocument/2006/math";
    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final String FONT = "Cambria Math";

    private final XmlCursor cursor;

    private WordMath(XmlCursor cursor) {
        this.cursor = cursor;
    }

    static void add(WordText paragraph, Passage passage) {
        for (Passage.Piece piece : passage.pieces()) {
            paragraph.text(piece.words());
            if (!piece.formula().isEmpty()) {
                try (XmlCursor cursor = paragraph.paragraph().getCTP().newCursor()) {
                    cursor.toEndToken();
                    new WordMath(cursor).equation(piece.formula(), passage.displayed());
                }
            }
        }
    }

    private void equation(Row formula, boolean displayed) {
        if (displayed) {
            element("oMathPara", () -> part("oMath", formula));
        } else {
            part("oMath", formula);
        }
    }

    private void write(Term term) {
        if (term instanceof Term.Token token) {
            element("r", () -> run(token));
        } else if (term instanceof Term.Fraction fraction) {
            element("f", () -> {
                part("num", fraction.above());
                part("den", fraction.below());
            });
        } else if (term instanceof Term.Root root) {
            element("rad", () -> {
                properties("radPr", "degHide", "1");
                part("deg", Row.EMPTY);
                part("e", root.of());
            });
        } else if (term instanceof Term.Accent accent) {
            element("acc", () -> {
                properties("accPr", "chr", accent.mark());
                part("e", accent.base());
            });
        } else if (term instanceof Term.Scripts scripts) {
            scripts(scripts);
        } else if (term instanceof Term.Large large) {
            element("nary", () -> {
                properties(
                        "naryPr",
                        "chr",
                        large.sign(),
                        "limLoc",
                        large.isIntegral() ? "subSup" : "undOvr",
                        "subHide",
                        large.from().isEmpty() ? "1" : "0",
                        "supHide",
                        large.to().isEmpty() ? "1" : "0");
                part("sub", large.from());
                part("sup", large.to());
                part("e", large.of());
            });
        } else if (term instanceof Term.Bracketed bracketed) {
            element("d", () -> {
                properties("dPr", "begChr", bracketed.open(), "endChr", bracketed.close());
                part("e", bracketed.inside());
            });
        } else {
            ((Row) term).terms().forEach(this::write);
        }
    }

    private void scripts(Term.Scripts scripts) {
        String name =
                "s" + (scripts.sub().isEmpty() ? "" : "Sub") + (scripts.sup().isEmpty() ? "" : "Sup");
        element(scripts.isLimit() ? "limLow" : name, () -> {
            part("e", scripts.base());
            if (!scripts.sub().isEmpty()) {
                part(scripts.isLimit() ? "lim" : "sub", scripts.sub());
            }
            if (!scripts.sup().isEmpty()) {
                part("sup", scripts.sup());
            }
        });
    }

    private void run(Term.Token token) {
        // Normal text is the one upright style that LibreOffice honours too.
        if (token.kind() == Kind.NAME || token.kind() == Kind.TEXT || token.kind() == Kind.SPACE) {
            properties("rPr", "nor", "1");
        }
        element(
                new QName(WORD, "rPr", "w"),
                () -> element(new QName(WORD, "rFonts", "w"), () -> {
                    cursor.insertAttributeWithValue(new QName(WORD, "ascii", "w"), FONT);
                    cursor.insertAttributeWithValue(new QName(WORD, "hAnsi", "w"), FONT);
                }));
        element("t", () -> {
            cursor.insertAttributeWithValue(new QName(XMLConstants.XML_NS_URI, "space", "xml"), "preserve");
            cursor.insertChars(UserText.printable(token.text()));
        });
    }

    private void properties(String name, String... keysAndValues) {
        element(name, () -> {
            for (int k = 0; k < keysAndValues.length; k += 2) {
                String value = keysAndValues[k + 1];
                element(keysAndValues[k], () -> cursor.insertAttributeWithValue(new QName(MATH, "val", "m"), value));
            }
        });
    }

    private void part(String name, Term content) {
        element(name, () -> write(content));
    }

    private void element(String name, Runnable content) {
        element(new QName(MATH, name, "m"), content);
    }

    private void element(QName name, Runnable content) {
        cursor.beginElement(name);
        content.run();
        cursor.toNextToken();
    }
}
