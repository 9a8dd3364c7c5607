package dev.basketry.core.notation;

import java.util.List;

/** A part of a formula. */
public sealed interface Term {
    /** How a token is set. Only a variable is in italics. */
    enum Kind {
        VARIABLE,
        NUMBER,
        OPERATOR,
        NAME,
        TEXT,
        SPACE
    }

    record Token(Kind kind, String text) implements Term {}

    record Row(List<Term> terms) implements Term {
        public static final Row EMPTY = new Row(List.of());

        public boolean isEmpty() {
            return terms.isEmpty();
        }
    }

    record Fraction(Row above, Row below) implements Term {}

    record Root(Row of) implements Term {}

    /** The mark is a combining character. */
    record Accent(String mark, Row base) implements Term {}

    /** One of the two may be empty. */
    record Scripts(Term base, Row sub, Row sup) implements Term {
        /** As under max. */
        public boolean isLimit() {
            return sup.isEmpty()
                    && base instanceof Token name
                    && name.kind() == Kind.NAME
                    && name.text().matches(".*(max|min)");
        }
    }

    /** A sum, a product or an integral. Either limit may be empty. */
    record Large(String sign, Row from, Row to, Row of) implements Term {
        public boolean isIntegral() {
            return sign.equals("∫");
        }
    }

    record Bracketed(String open, Row inside, String close) implements Term {}
}
