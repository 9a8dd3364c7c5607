package dev.basketry.core.notation;

import dev.basketry.core.notation.Term.Kind;
import dev.basketry.core.notation.Term.Row;
import dev.basketry.core.notation.Term.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the subset of LaTeX that the guide to writing a method lists, and refuses all else. */
final class Latex {
    private static final Pattern WORD = Pattern.compile("\\s*(\\\\\\p{Alpha}+|\\\\.|\\d+(?:\\.\\d+)?|\\S|$)");
    private static final Map<String, String> LETTERS = commands(
            "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν"
                    + " xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ"
                    + " Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ ldots … dots …");
    private static final Map<String, String> OPERATORS = commands(
            "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ propto ∝ in ∈ notin ∉ mid ∣ to → pm ± times × cdot ⋅");
    private static final Map<String, String> LARGE = commands("sum ∑ prod ∏ int ∫");
    private static final Map<String, String> ACCENTS = commands("hat \u0302 tilde \u0303 bar \u0305");
    private static final Map<String, String> BRACKETS = commands("{ { } } lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉");
    private static final Set<String> NAMES = Set.of("\\exp", "\\ln", "\\log", "\\max", "\\min", "\\Pr");
    private static final Map<String, String> CLOSERS =
            Map.of("(", ")", "[", "]", "|", "|", "\\{", "\\}", "\\lfloor", "\\rfloor", "\\lceil", "\\rceil");
    private static final Token THIN = new Token(Kind.SPACE, "\u2009");
    private static final Token QUAD = new Token(Kind.SPACE, "\u2003");

    /** What a sum, a product or an integral covers goes on past these operators alone. */
    private static final Set<String> WITHIN_A_PRODUCT = Set.of("/", "!", "\\cdot", "\\times");

    private final String source;
    private int at;

    private Latex(String source) {
        this.source = source;
    }

    static Row read(String source) {
        Latex latex = new Latex(source);
        Row row = latex.until("");
        if (row.isEmpty()) {
            throw unreadable(source, "it is empty");
        }
        return row;
    }

    static IllegalArgumentException unreadable(String source, String reason) {
        return new IllegalArgumentException("The formula '" + source + "' cannot be read: " + reason + ".");
    }

    private static Map<String, String> commands(String pairs) {
        String[] words = pairs.split(" ", -1);
        Map<String, String> commands = new HashMap<>();
        for (int k = 0; k < words.length; k += 2) {
            commands.put("\\" + words[k], words[k + 1]);
        }
        return Map.copyOf(commands);
    }

    /** Empty at the end. Brackets always grow with what they hold, so left and right are passed over. */
    private String next() {
        Matcher word = WORD.matcher(source).region(at, source.length());
        if (!word.lookingAt()) {
            throw unreadable(source, "it has a stray character");
        }
        at = word.end();
        return word.group(1).equals("\\left") || word.group(1).equals("\\right") ? next() : word.group(1);
    }

    private String peek() {
        int before = at;
        String word = next();
        at = before;
        return word;
    }

    private Row until(String closer) {
        Row row = row(closer, false);
        if (!next().equals(closer)) {
            throw unreadable(
                    source,
                    closer.isEmpty() ? "a bracket closes that was never opened" : "a " + closer + " is missing");
        }
        return row;
    }

    private Row row(String closer, boolean oneProduct) {
        List<Term> terms = new ArrayList<>();
        for (String word = peek(); !closes(word, closer) && !(oneProduct && endsAProduct(word)); word = peek()) {
            Term term = LARGE.containsKey(word) ? large(closer) : scripts(atom(next()));
            if (!terms.isEmpty() && needsSpace(terms.get(terms.size() - 1), term)) {
                terms.add(THIN);
            }
            terms.add(term);
        }
        return new Row(List.copyOf(terms));
    }

    private static boolean closes(String word, String closer) {
        return word.isEmpty()
                || word.equals(closer)
                || word.equals("}")
                || (CLOSERS.containsValue(word) && !word.equals("|"));
    }

    private static boolean isOperator(String word) {
        return OPERATORS.containsKey(word) || word.matches("[-+=<>,;:./!*]");
    }

    private static boolean endsAProduct(String word) {
        return (isOperator(word) && !WITHIN_A_PRODUCT.contains(word)) || word.endsWith("quad");
    }

    /** LaTeX sets a name apart from its neighbours, as in "2 log x". Word and MathML do not. */
    private static boolean needsSpace(Term left, Term right) {
        return (is(left, Kind.NAME)
                        ? !((right instanceof Term.Scripts raised ? raised.base() : right) instanceof Term.Bracketed)
                        : is(right, Kind.NAME))
                && !is(left, Kind.OPERATOR)
                && !is(left, Kind.SPACE)
                && !is(right, Kind.OPERATOR)
                && !is(right, Kind.SPACE);
    }

    private static boolean is(Term term, Kind kind) {
        return term instanceof Term.Scripts scripts
                ? is(scripts.base(), kind)
                : term instanceof Token token && token.kind() == kind;
    }

    private Term large(String closer) {
        String sign = LARGE.getOrDefault(next(), "");
        Term.Scripts limits = scripts(Row.EMPTY) instanceof Term.Scripts given
                ? given
                : new Term.Scripts(Row.EMPTY, Row.EMPTY, Row.EMPTY);
        Row of = row(closer, true);
        if (of.isEmpty()) {
            throw unreadable(source, "nothing follows " + sign);
        }
        return new Term.Large(sign, limits.sub(), limits.sup(), of);
    }

    private Term scripts(Term base) {
        Row sub = Row.EMPTY;
        Row sup = Row.EMPTY;
        while (peek().matches("[_^']")) {
            String mark = next();
            if (!(mark.equals("_") ? sub : sup).isEmpty()) {
                throw unreadable(source, "a symbol has two subscripts or two superscripts");
            } else if (mark.equals("_")) {
                sub = argument();
            } else {
                sup = mark.equals("^") ? argument() : new Row(List.of(new Token(Kind.TEXT, "′")));
            }
        }
        return sub.isEmpty() && sup.isEmpty() ? base : new Term.Scripts(base, sub, sup);
    }

    private Row argument() {
        String word = next();
        if (word.matches("\\d.+")) { // as in LaTeX, only its first digit
            at -= word.length() - 1;
            word = word.substring(0, 1);
        }
        Row row = word.equals("{") ? until("}") : new Row(List.of(atom(word)));
        if (row.isEmpty()) {
            throw unreadable(source, "a pair of braces is empty");
        }
        return row;
    }

    private Term atom(String word) {
        String closer = CLOSERS.get(word);
        if (closer != null) {
            return new Term.Bracketed(
                    BRACKETS.getOrDefault(word, word), until(closer), BRACKETS.getOrDefault(closer, closer));
        } else if (LETTERS.containsKey(word) || word.matches("\\p{L}")) {
            return new Token(Kind.VARIABLE, LETTERS.getOrDefault(word, word));
        } else if (word.matches("\\d.*")) {
            return new Token(Kind.NUMBER, word);
        } else if (isOperator(word)) {
            return new Token(Kind.OPERATOR, OPERATORS.getOrDefault(word, word.replace('-', '−')));
        } else if (NAMES.contains(word)) {
            return new Token(Kind.NAME, word.substring(1));
        } else if (ACCENTS.containsKey(word)) {
            return new Term.Accent(ACCENTS.get(word), argument());
        }
        return switch (word) {
            case "{" -> until("}");
            case "\\frac" -> new Term.Fraction(argument(), argument());
            case "\\sqrt" -> root();
            case "\\operatorname", "\\mathrm" -> new Token(Kind.NAME, letters(word));
            case "\\text" -> new Token(Kind.TEXT, letters(word));
            case "\\,", "\\;" -> THIN;
            case "\\quad", "\\qquad" -> QUAD;
            case "" -> throw unreadable(source, "it ends too soon");
            default -> throw unreadable(source, word + " is not known here");
        };
    }

    private Term root() {
        if (peek().equals("[")) {
            throw unreadable(source, "only square roots are known, so write others as powers");
        }
        return new Term.Root(argument());
    }

    private String letters(String command) {
        int end = next().equals("{") ? source.indexOf('}', at) : -1;
        String letters = end < 0 ? "" : source.substring(at, end).replace("\\,", " ");
        if (!letters.matches("[^\\\\{]+")) {
            throw unreadable(source, command + " needs plain words in braces");
        }
        at = end + 1;
        return letters;
    }
}
