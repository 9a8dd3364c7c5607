package dev.basketry.tests;

import dev.basketry.core.notation.Term;
import dev.basketry.core.notation.Term.Kind;
import dev.basketry.core.notation.Term.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.gamma.LogBeta;

/** Works out a printed formula, as a second programmer would. It knows arithmetic, and nothing of any method. */
final class Calculator {
    private static final int GRID = 20_000;

    private final Map<String, Double> values = new HashMap<>();
    private final int baskets;

    Calculator(int baskets) {
        this.baskets = baskets;
    }

    /** A name has its subscripts filled in, as in b10 for the first shape of basket 0, and ~ before it for a tilde. */
    void set(String name, double value) {
        values.put(name, value);
    }

    double get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    /** Carries out each equation of a line. */
    void assign(Term.Row line) {
        for (List<Term> equation : split(line.terms(), ",")) {
            List<List<Term>> sides = split(equation, "=");
            List<Term> left = sides.get(0);
            double value = of(sides.get(1));
            set(name(left.get(left.size() - 1)), is(left.get(0), "logit") ? 1 / (1 + Math.exp(-value)) : value);
        }
    }

    double[] arguments(Term brackets) {
        return split(((Term.Bracketed) brackets).inside().terms(), ",").stream()
                .mapToDouble(this::of)
                .toArray();
    }

    private double of(List<Term> terms) {
        List<List<Term>> sides = split(terms, "<");
        if (sides.size() == 2) {
            return of(sides.get(0)) < of(sides.get(1)) ? 1 : 0;
        }
        List<Term> row = sides.get(0);
        for (int k = row.size() - 1; k > 0; k--) {
            if (is(row.get(k), "+") || is(row.get(k), "−")) {
                return of(row.subList(0, k)) + (is(row.get(k), "+") ? 1 : -1) * of(row.subList(k + 1, row.size()));
            }
        }
        if (row.isEmpty()) {
            return 1;
        }
        List<Term> rest = row.subList(1, row.size());
        if (row.get(0) instanceof Term.Scripts limit && is(limit.base(), "arg max")) {
            return argMax(share -> {
                set("s", share);
                return of(rest);
            });
        } else if (row.get(0) instanceof Token function && function.kind() == Kind.NAME) {
            return apply(function.text(), rest.get(0)) * of(rest.subList(1, rest.size()));
        }
        return factor(row.get(0)) * of(rest);
    }

    private double apply(String function, Term argument) {
        if (function.equals("logit")) {
            return Math.log(factor(argument) / (1 - factor(argument)));
        }
        double[] x = arguments(argument);
        return switch (function) {
            case "B" -> Math.exp(LogBeta.value(x[0], x[1]));
            case "min" -> Math.min(x[0], x[1]);
            case "I" -> x[0];
            default -> throw new IllegalArgumentException(function);
        };
    }

    private double factor(Term term) {
        if (term instanceof Term.Fraction fraction) {
            return of(fraction.above().terms()) / of(fraction.below().terms());
        } else if (term instanceof Term.Bracketed brackets) {
            double inside = of(brackets.inside().terms());
            return brackets.open().equals("|") ? Math.abs(inside) : inside;
        } else if (term instanceof Term.Large sum) {
            List<List<Term>> range = split(sum.from().terms(), "≠");
            double total = 0;
            for (int k = 0; k < baskets; k++) {
                set(name(range.get(0).get(0)), k);
                total += k == of(range.get(1)) ? 0 : of(sum.of().terms());
            }
            return total;
        }
        return term instanceof Token number && number.kind() == Kind.NUMBER
                ? Double.parseDouble(number.text())
                : get(name(term));
    }

    private String name(Term term) {
        if (term instanceof Term.Scripts scripts) {
            return name(scripts.base())
                    + scripts.sub().terms().stream()
                            .map(index -> String.valueOf((int) factor(index)))
                            .collect(Collectors.joining());
        }
        return term instanceof Term.Accent tilde
                ? "~" + name(tilde.base().terms().get(0))
                : ((Token) term).text();
    }

    private static double argMax(DoubleUnaryOperator function) {
        double best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k <= GRID; k++) {
            double height = function.applyAsDouble((double) k / GRID);
            if (height > highest) {
                highest = height;
                best = (double) k / GRID;
            }
        }
        return best;
    }

    private static boolean is(Term term, String text) {
        return term instanceof Token token && token.text().equals(text);
    }

    /** Without the spaces. */
    private static List<List<Term>> split(List<Term> terms, String operator) {
        List<List<Term>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Term term : terms) {
            if (is(term, operator)) {
                parts.add(new ArrayList<>());
            } else if (!(term instanceof Token token && token.kind() == Kind.SPACE)) {
                parts.get(parts.size() - 1).add(term);
            }
        }
        return parts;
    }
}
