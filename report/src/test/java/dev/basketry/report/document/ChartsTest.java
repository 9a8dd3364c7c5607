package dev.basketry.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.basketry.report.drawing.Drawing;
import dev.basketry.report.plot.Rate;
import dev.basketry.report.plot.TradeOffPlot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The general kinds of chart, and their place in a document. */
class ChartsTest {
    private static String svg(Chart chart) {
        return new Drawing(chart.plot()).svg(chart.title(), chart.caption());
    }

    private static Chart panels(int count) {
        LineChart chart = new LineChart("Enrolment über time", "").axes("Month", "Patients");
        IntStream.range(0, count).forEach(k -> chart.panel("Basket " + k).series("Mean", List.of(0, 1), List.of(0, k)));
        return chart.build();
    }

    @Test
    void aLineHasAGapAtAMissingValueAndEndsAtTheFrame() {
        LineChart chart = new LineChart("Lines", "").x(0, 5).y(0, 1);
        chart.panel("")
                .series("<A>", List.of(0, 1, 2, 3, 4, 5), List.of(0.1, 0.2, Double.NaN, 0.4, 0.5, 1e6))
                .horizontal(0.8, "aim")
                .vertical(99, "beyond");
        String svg = svg(chart.build());
        assertThat(svg.lines().filter(line -> line.endsWith("<title>&lt;A&gt;</title></path>")))
                .hasSize(2);
        assertThat(svg)
                .contains(">aim<")
                .doesNotContain("NaN", "beyond")
                .doesNotContainPattern("[ML ]-\\d|[ML ]\\d{4}");
    }

    @Test
    void aTieInErrorDoesNotRestOnItsLastBit() {
        List<TradeOffPlot.Method> methods = List.of(
                new TradeOffPlot.Method("Weak", new Rate(0.3, 0, ""), new Rate(0.7, 0, ""), OptionalDouble.empty()),
                new TradeOffPlot.Method(
                        "Strong", new Rate(0.1 + 0.2, 0, ""), new Rate(0.8, 0, ""), OptionalDouble.empty()));

        assertThat(svg(new Chart("", "", "", new TradeOffPlot(methods, Optional.empty(), List.of()))))
                .contains("Best trade-offs");
    }

    @Test
    void aRowWithoutAValueKeepsItsLabel() {
        String svg = svg(new IntervalChart("Looks", "", "Months")
                .reference(36, "Closes")
                .row("First", 12, 8, 20, "12")
                .row("Second", Double.NaN, Double.NaN, Double.NaN, "never held")
                .build("looks"));
        assertThat(svg).containsOnlyOnce("<circle").contains(">Second<", ">never held<", ">Closes<", ">40<");
    }

    @Test
    void chartsAreNumberedInTheOrderOfReadingNamedOnceAndCutToFitPaper() {
        List<Picture> pictures = Picture.of(
                List.of(panels(0), panels(1)),
                List.of(Section.chapter("Design"), Section.charts(() -> List.of(panels(20)))));
        assertThat(pictures).extracting(Picture::number).containsExactly(1, 2);
        assertThat(pictures).extracting(Picture::section).containsExactly(Picture.AT_THE_TOP, 1);
        assertThat(pictures.stream()
                        .flatMap(picture -> picture.files().stream())
                        .map(Picture.Part::name))
                .containsExactly("enrolment-uber-time", "enrolment-uber-time-2-part-1", "enrolment-uber-time-2-part-2");
        Picture tall = pictures.get(1);
        String both = tall.onPaper().stream().map(tall::svg).collect(Collectors.joining());
        IntStream.range(0, 20).forEach(k -> assertThat(both).containsOnlyOnce(">Basket " + k + "<"));
    }
}
