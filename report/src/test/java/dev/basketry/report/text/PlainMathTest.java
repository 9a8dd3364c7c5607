package dev.basketry.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.basketry.core.notation.Passage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A formula means the same on one line, and one that cannot be read is refused with the reason. */
class PlainMathTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "\\frac{a + b}{2 c} # (a + b) / (2 c)",
                "\\frac{a}{b} c # (a / b) c",
                "a / \\frac{b}{c} # a / (b / c)",
                "\\frac{\\frac{a}{b}}{c} # (a / b) / c",
                "x_12 # x_1 2",
                "e^{-x} - (-1) # e^{−x} − (−1)",
                "\\sum_{j \\ne i} w_{ij} y'_j + 1 # ∑_{j≠i} w_ij y′_j + 1",
                "2 \\log x \\le \\left| \\sqrt{\\delta} \\right| # 2 log x ≤ |√(δ)|",
                "\\Pr(p > 0.15 \\mid \\text{all data}) # Pr(p > 0.15 ∣ all data)"
            })
    void itIsWrittenWithTheBracketsThatALineNeeds(String latex, String plain) {
        assertThat(PlainMath.of(Passage.ofFormula(latex))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "\\binom{n}{y} # \\binom is not known",
                "\\frac{a} # ends too soon",
                "(a + b # a ) is missing",
                "a) # never opened",
                "P(a | b) # a | is missing",
                "x_i_j # two subscripts",
                "x^{} # empty",
                "\\sqrt[3]{x} # only square roots",
                "\\sum_i # nothing follows",
                "\\text{a # plain words",
                "a & b # & is not known"
            })
    void whatIsOutsideTheSubsetIsRefused(String latex, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Passage.ofFormula(latex))
                .withMessageContainingAll(latex, reason);
    }

    @Test
    void wordsStayWords() {
        assertThat(MathMl.of(Passage.ofWords("<b> $a < \\text{<i>}$")))
                .doesNotContain("<b>", "<i>")
                .contains("<mo>&lt;</mo>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Passage.ofWords("It costs $1"))
                .withMessageContaining("never closed");
    }
}
