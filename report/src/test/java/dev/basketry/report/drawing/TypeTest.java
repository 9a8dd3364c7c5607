package dev.basketry.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.text.Bidi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The setting of text. */
class TypeTest {
    /** Arial's widths in thousandths of an em, from Adobe's metrics of Helvetica, which it shares. */
    @ParameterizedTest
    @CsvSource({"0, 556, 556", "i, 222, 278", "W, 944, 944", "m, 833, 889"})
    void lettersAreAsWideAsArials(String letter, double regular, double bold) {
        assertThat(1000 * Typeface.of(false).width(letter)).isCloseTo(regular, within(0.5));
        assertThat(1000 * Typeface.of(true).width(letter)).isCloseTo(bold, within(0.5));
    }

    @Test
    void theFiguresAfterANameThatRunsFromTheRightKeepTheirOrder() {
        String line = Type.PLAIN.wrap("סרטן המעי 8/14 to 4/14", 500).lines().get(0);
        Bidi levels = new Bidi(line, Bidi.DIRECTION_LEFT_TO_RIGHT);
        assertThat(levels.getRunCount()).isEqualTo(2);
        assertThat(line.substring(0, levels.getRunLimit(0))).isEqualTo("סרטן המעי");
    }

    @Test
    void wrappingLosesNothingAndPartsNoLetterFromItsAccent() {
        String text = "Langerhans-cell histiocytosis " + "e\u0301".repeat(40) + " 非小細胞肺がん".repeat(3);
        Type.Lines wrapped = Type.PLAIN.wrap(text, 70);
        assertThat(wrapped.width()).isLessThanOrEqualTo(70);
        assertThat(String.join("", wrapped.lines()).replace(" ", "")).isEqualTo(text.replace(" ", ""));
        assertThat(wrapped.lines()).startsWith("Langerhans-", "cell").noneMatch(line -> line.startsWith("\u0301"));
    }
}
