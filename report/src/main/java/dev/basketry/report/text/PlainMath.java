package dev.basketry.report.text;

import dev.basketry.core.notation.Passage;
import dev.basketry.core.notation.Term;
import dev.basketry.core.notation.Term.Kind;
import dev.basketry.core.notation.Term.Row;
import dev.basketry.core.notation.Term.Token;
import java.util.List;
import java.util.stream.Collectors;

/** Formulas on one line of plain text, as in w_ij = min((a_i n_i) / N, 1). */
public final class PlainMath {
    private PlainMath() {}

    public static String of(Passage passage) {
        return passage.pieces().stream()
                .map(piece -> piece.words() + text(piece.formula()))
                .collect(Collectors.joining());
    }

    private static String text(Term term) {
        if (term instanceof Token token) {
            return token.kind() == Kind.SPACE ? " " : token.text();
        } else if (term instanceof Term.Fraction fraction) {
            return operand(fraction.above()) + " / " + operand(fraction.below());
        } else if (term instanceof Term.Root root) {
            return "√(" + text(root.of()) + ")";
        } else if (term instanceof Term.Accent accent) {
            return operand(accent.base()) + accent.mark();
        } else if (term instanceof Term.Scripts scripts) {
            String base = scripts.base() instanceof Row group ? "(" + text(group) + ")" : text(scripts.base());
            return base + scripts(scripts.sub(), scripts.sup());
        } else if (term instanceof Term.Large large) {
            return large.sign() + scripts(large.from(), large.to()) + " " + text(large.of());
        } else if (term instanceof Term.Bracketed bracketed) {
            return bracketed.open() + text(bracketed.inside()) + bracketed.close();
        }
        return row(((Row) term).terms());
    }

    private static String row(List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            boolean afterFactor = k > 0 && !isOperator(terms.get(k - 1));
            if (isOperator(term)) {
                String sign = text(term);
                boolean isSign = !afterFactor
                        && sign.matches("[−+]")
                        && !(k > 0 && text(terms.get(k - 1)).equals("!"));
                text.append(
                        isSign || sign.matches("[!.]") ? sign : sign.matches("[,;:]") ? sign + " " : " " + sign + " ");
            } else {
                // A fraction beside a factor needs brackets, which its bar made needless.
                boolean factor = term instanceof Term.Fraction
                        && (afterFactor
                                || (k + 1 < terms.size() && !isOperator(terms.get(k + 1)))
                                || (k > 0 && text(terms.get(k - 1)).equals("/")));
                boolean applied = term instanceof Term.Bracketed
                        && k > 0
                        && terms.get(k - 1) instanceof Token name
                        && name.kind() == Kind.NAME;
                text.append(afterFactor && !applied ? " " : "").append(factor ? "(" + text(term) + ")" : text(term));
            }
        }
        return text.toString().replaceAll(" +", " ").strip();
    }

    private static boolean isOperator(Term term) {
        return term instanceof Token token && token.kind() == Kind.OPERATOR;
    }

    private static String operand(Row row) {
        Term first = row.terms().get(0);
        boolean whole = row.terms().size() == 1
                ? !(first instanceof Term.Fraction || first instanceof Term.Large || first instanceof Row)
                : row.terms().size() == 2 && first instanceof Token name && name.kind() == Kind.NAME;
        return whole ? text(row) : "(" + text(row) + ")";
    }

    private static String scripts(Row sub, Row sup) {
        return text(sup).equals("′") ? "′" + script("_", sub) : script("_", sub) + script("^", sup);
    }

    private static String script(String mark, Row row) {
        String text = text(row).replace(" ", "");
        return text.isEmpty() ? "" : mark + (text.matches("[\\p{L}\\d]+") ? text : "{" + text + "}");
    }
}
