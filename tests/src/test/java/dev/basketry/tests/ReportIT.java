package dev.basketry.tests;

import static dev.basketry.tests.Report.HOSTILE;
import static dev.basketry.tests.Report.STUDY;
import static dev.basketry.tests.Report.printed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Each report in a real browser: what is drawn, and that it is what result.json holds. */
@Tag("slow")
class ReportIT {
    private static final String MISSING = "the report test needs chromium on the PATH";

    /** Each text of a chart that leaves its picture or lies on another. */
    private static final String ILLEGIBLE = """
            [...document.querySelectorAll('figure svg')].flatMap(svg => {
              const frame = svg.getBoundingClientRect();
              const boxes = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]).filter(([, box]) => box.width);
              const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
              return boxes.filter(([, a], i) => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1
                || boxes.some(([, b], j) => j < i && meet(a, b))).map(([text]) => svg.closest('figure').dataset.name + ': ' + text);
            })""";

    /** What each dot with a tip reads on each axis, and what a pixel is worth there. */
    private static final String DOTS = """
            (svg => {
              const ticks = anchor => [...svg.querySelectorAll(`text[text-anchor=${anchor}]:not([font-weight])`)].filter(text => /^[\\d.]+$/.test(text.textContent));
              const read = (texts, side, place) => {
                const [from, to] = [texts[0], texts.at(-1)].map(text => [Number(text.getAttribute(side)), Number(text.textContent)]);
                const slope = (to[1] - from[1]) / (to[0] - from[0]);
                return { value: from[1] + (place - from[0]) * slope, pixel: Math.abs(slope) };
              };
              // A tick's label has its baseline 4.2 pixels below the tick.
              return [...svg.querySelectorAll('circle:has(title)')].map(dot =>
                [read(ticks('middle'), 'x', dot.cx.baseVal.value), read(ticks('end'), 'y', dot.cy.baseVal.value + 4.2)]);
            })(document.querySelector('[data-name=%s] svg'))""";

    @TempDir
    static Path folder;

    private static Optional<Chromium> started = Optional.empty();

    private Chromium browser;

    @BeforeAll
    static void start() throws IOException {
        started = Chromium.startIn(folder, "the report's tests");
    }

    @BeforeEach
    void needsChromium() {
        assumeTrue(started.isPresent(), MISSING);
        browser = started.orElseThrow();
    }

    @AfterAll
    static void stop() throws IOException {
        if (started.isPresent()) {
            started.get().close();
        }
    }

    /** Opens a report, which must draw these kinds of chart legibly, in silence and from its own file. */
    private JsonNode open(Report report, String... kinds) throws IOException {
        browser.open(report.file());
        assertThat(browser.evaluate(
                                "[...new Set([...document.querySelectorAll('figure')].map(f => f.querySelector('svg path') && f.dataset.name.replace(/-part-\\d+$/, '')))]")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactlyInAnyOrder(kinds);
        assertThat(browser.evaluate(ILLEGIBLE)).isEmpty();
        assertThat(browser.evaluate(
                                "[...document.querySelectorAll('html, .table')].some(e => e.scrollWidth > e.clientWidth + 1)")
                        .asBoolean())
                .as("something is too wide")
                .isFalse();
        assertThat(browser.evaluate(
                                "/NaN|undefined/.test([...document.querySelectorAll('svg')].map(svg => svg.outerHTML).join())")
                        .asBoolean())
                .as("a value is missing")
                .isFalse();
        assertThat(browser.texts("img, u, i, h1 *")).isEmpty();
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(report.file().toUri().toString());
        return report.result();
    }

    private List<String> drawn(String kind) throws IOException {
        return browser.texts("[data-name^=" + kind + "] svg text");
    }

    /** Holds the dots of a chart to pairs of figures, by the scales that the ticks of its two axes show. */
    private void assertDots(String name, JsonNode items, String x, String y) throws IOException {
        JsonNode dots = browser.evaluate(DOTS.formatted(name));
        assertThat(dots).hasSameSizeAs(items);
        for (int k = 0; k < items.size(); k++) {
            for (int axis = 0; axis < 2; axis++) {
                JsonNode read = dots.get(k).get(axis);
                assertThat(read.get("value").doubleValue())
                        .isCloseTo(
                                items.get(k).requiredAt(axis == 0 ? x : y).doubleValue(),
                                within(read.get("pixel").doubleValue() / 20));
            }
        }
    }

    /** The cells of each row of each table, joined by bars. */
    private List<String> rows() throws IOException {
        return browser.evaluate(
                        "[...document.querySelectorAll('tr')].map(row => [...row.cells].map(cell => cell.textContent).join('|'))")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static String cells(JsonNode summary) {
        return List.of("fpr", "bwer_avg", "bwer_max", "tpr_avg", "ccr_avg", "ecd_avg").stream()
                .map(key -> printed(summary.get(key)))
                .collect(Collectors.joining("|"));
    }

    @Test
    void compare() throws Exception {
        JsonNode methods = open(Report.of(folder, "compare", STUDY), "power-against-error", "rejection-rates")
                .get("methods");
        assertDots("power-against-error", methods, "/summary/bwer_max", "/summary/tpr_avg");
        assertThat(drawn("power-against-error")).contains("IM", "<u>PP</u>", "alpha = 0.1");
        List<String> rows = rows();
        List<String> bars = drawn("rejection-rates");
        for (JsonNode method : methods) {
            String label = method.get("label").asText() + "|";
            assertThat(rows)
                    .anyMatch(row -> row.startsWith(label) && row.endsWith(cells(method.get("summary")) + "|exact"));
            for (JsonNode scenario : method.get("scenarios")) {
                List<String> rates = scenario.get("rejection")
                        .valueStream()
                        .map(Report::printed)
                        .toList();
                assertThat(bars).containsAll(rates);
                assertThat(rows).anyMatch(row -> row.startsWith(label + String.join("|", rates)));
            }
        }
    }

    @Test
    void plan() throws IOException {
        JsonNode result = open(
                Report.of(folder, "plan", STUDY),
                "stopping-boundaries",
                "power-curves-im",
                "power-curves-u-pp-u",
                "decision-table",
                "power-against-error",
                "rejection-rates");
        assertThat(drawn("stopping-boundaries")).contains("stop if 0 of 5");
        // Alone, 4 of 10 is the first count whose tail under a rate of 0.15 is below 0.1.
        assertThat(drawn("decision-table")).contains("never: 1 to 3", "always: 4 to 10");
        assertThat(browser.texts("td"))
                .containsAll(result.findValues("worst_case").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(worst -> String.format(
                                Locale.ROOT, "%.4f", worst.get("error").doubleValue()))
                        .toList());
    }

    @Test
    void tune() throws IOException {
        JsonNode result = open(Report.of(folder, "tune", STUDY), "frontier", "grid-tpr-avg", "grid-bwer-max");
        assertDots("frontier", result.get("points"), "/summary/bwer_max", "/summary/tpr_avg");
        assertThat(drawn("frontier")).anyMatch(text -> text.startsWith("Chosen: a = "));
        List<String> rows = rows();
        List<String> cells = drawn("grid");
        for (JsonNode point : result.get("points")) {
            assertThat(cells).contains(printed(point.at("/summary/tpr_avg")), printed(point.at("/summary/bwer_max")));
            assertThat(rows)
                    .anyMatch(row -> row.contains(cells(point.get("summary")))
                            && row.endsWith("chosen") == point.equals(result.get("best")));
        }
    }

    @Test
    void size() throws IOException {
        JsonNode result = open(
                Report.of(
                        folder,
                        "size",
                        STUDY.replace("power: 0.75", "power: 0.6"),
                        "--engine",
                        "simulation",
                        "--trials",
                        500),
                "power-by-size");
        assertDots("power-by-size", result.get("points"), "/size", "/power");
        assertThat(drawn("power-by-size")).contains("First reached at " + result.get("first"));
        assertThat(browser.texts("td"))
                .containsAll(result.get("points")
                        .valueStream()
                        .map(point -> printed(point.get("power")))
                        .toList());
    }

    @Test
    void analyzeAndSaveAsSvg() throws Exception {
        JsonNode methods = open(
                        Report.of(folder, "analyze", STUDY, "--sensitivity"),
                        "forest-plot",
                        "posterior-densities",
                        "borrowing-weights",
                        "tipping-points")
                .get("methods");
        List<String> forest = drawn("forest-plot");
        for (int m = 0; m < methods.size(); m++) {
            for (int k = 0; k < 3; k++) {
                JsonNode basket = methods.get(m).get("baskets").get(k);
                assertThat(forest)
                        .contains(printed(basket.get("mean")) + " (" + printed(basket.get("lower")) + " to "
                                + printed(basket.get("upper")) + ")");
            }
        }
        // Drawn a column at a time: what the second basket lends to each.
        assertThat(drawn("borrowing-weights"))
                .containsSequence(methods.at("/1/weights")
                        .valueStream()
                        .map(row ->
                                String.format(Locale.ROOT, "%.2f", row.get(1).doubleValue()))
                        .toList());

        browser.evaluate("document.querySelector('figure button').click()");
        Path saved = folder.resolve("forest-plot.svg");
        Launched.await("the figure is saved", () -> Files.exists(saved) && Files.size(saved) > 0);
        Element svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(saved.toFile())
                .getDocumentElement();
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getTextContent()).contains(HOSTILE + " (6/10)").contains(forest);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void timeline() throws IOException {
        open(
                Report.run(folder, "timeline", Basketry.example("timeline.yaml")),
                "duration",
                "milestones",
                "enrolment",
                "errors");
        assertThat(drawn("enrolment")).contains("Lung", "Colon", "Thyroid");
    }

    @Test
    void twelveBasketsInOtherScriptsStayLegible() throws IOException {
        open(
                Report.of(folder, "plan", Report.TWELVE),
                "stopping-boundaries",
                "power-curves-2",
                "decision-table",
                "power-against-error",
                "rejection-rates");
        assertThat(String.join("", drawn("power-curves")).replace(" ", ""))
                .contains(
                        Report.NAMES.stream().map(name -> name.replace(" ", "")).toList());
    }

    @Test
    void fourteenMethodsAndTwentyBasketsWithLongNamesStayLegible() throws IOException {
        String study =
                "{baskets: [%s], size: 10, null_rate: 0.15, scenarios: {half: [%s]}, engine: {id: simulation, trials: 100}, methods: {%s}}"
                        .formatted(
                                IntStream.range(0, 20)
                                        .mapToObj(k -> "Cholangiocarcinoma after two lines of therapy " + k)
                                        .collect(Collectors.joining(", ")),
                                "0.15, 0.4, ".repeat(10),
                                IntStream.range(0, 14)
                                        .mapToObj(k ->
                                                "A local power prior with a long label %d: {id: local-pp-peb, a: %d.5, cutoff: 0.9}"
                                                        .formatted(k, k / 4))
                                        .collect(Collectors.joining(", ")));
        JsonNode methods = open(Report.of(folder, "compare", study), "power-against-error", "rejection-rates")
                .get("methods");
        assertDots("power-against-error", methods, "/summary/bwer_max", "/summary/tpr_avg");
    }
}
