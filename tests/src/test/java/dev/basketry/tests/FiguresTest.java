package dev.basketry.tests;

import static dev.basketry.tests.Report.NAMES;
import static dev.basketry.tests.Report.STUDY;
import static dev.basketry.tests.Report.TWELVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.basketry.tasks.Finding;
import dev.basketry.tasks.Request;
import dev.basketry.tasks.Source;
import dev.basketry.tasks.Workspace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The files of the figures. {@link ReportIT} checks in a browser that the same drawings are legible. */
class FiguresTest {
    @TempDir
    Path folder;

    private static List<Element> elements(Path svg, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagNameNS("http://www.w3.org/2000/svg", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(k -> (Element) found.item(k))
                .toList();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compare", "plan", "tune", "size", "analyze"})
    void eachChartOfAReportIsAnSvgFileAndAPngFileAt300Dpi(String command) throws Exception {
        Report report = Report.of(folder, command, STUDY);
        List<String> names = report.find("<figure data-name=\"(.*?)\"");
        assertThat(report.filesIn("figures"))
                .isNotEmpty()
                .allMatch(name -> name.matches("[a-z0-9-]+\\.(svg|png)"))
                .containsExactlyInAnyOrderElementsOf(names.stream()
                        .flatMap(name -> Stream.of(name + ".svg", name + ".png"))
                        .toList());
        for (String name : names) {
            Element svg =
                    elements(report.beside("figures/" + name + ".svg"), "svg").get(0);
            byte[] png = Files.readAllBytes(report.beside("figures/" + name + ".png"));
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
            int dotsPerMetre =
                    ByteBuffer.wrap(png).getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
            assertThat(dotsPerMetre * 0.0254).isCloseTo(300, within(0.01));
            assertThat(image.getWidth() * 1000.0 / dotsPerMetre)
                    .as("millimetres")
                    .isCloseTo(180, within(0.1));
            assertThat((double) image.getHeight())
                    .isCloseTo(image.getWidth() * number(svg, "height") / number(svg, "width"), within(1.0));
        }
    }

    @Test
    void theForestPlotPutsEachMeanAtItsPlaceOnTheAxisInBothFiles() throws Exception {
        Report report = Report.of(folder, "analyze", STUDY);
        Path svg = report.beside("figures/forest-plot.svg");
        Map<String, Double> ticks = new HashMap<>();
        elements(svg, "text").forEach(text -> ticks.put(text.getTextContent(), number(text, "x")));
        BufferedImage png =
                ImageIO.read(report.beside("figures/forest-plot.png").toFile());
        double scale = png.getWidth() / number(elements(svg, "svg").get(0), "width");
        List<Element> dots = elements(svg, "circle");
        assertThat(dots).hasSize(6);
        for (int k = 0; k < dots.size(); k++) {
            JsonNode basket = report.result().at("/methods/" + k % 2 + "/baskets/" + k / 2);
            Element dot = dots.get(k);
            assertThat((number(dot, "cx") - ticks.get("0.0")) / (ticks.get("1.0") - ticks.get("0.0")))
                    .isCloseTo(basket.get("mean").doubleValue(), within(1e-4));
            assertThat(png.getRGB((int) (number(dot, "cx") * scale), (int) (number(dot, "cy") * scale)) & 0xffffff)
                    .as("filled if promising")
                    .isEqualTo(basket.get("promising").asBoolean() ? 0x0072b2 : 0xffffff);
        }
    }

    @Test
    void aTallForestPlotIsOnePieceInItsFileAndInPartsOnPaper() throws Exception {
        String counts = IntStream.range(0, 12)
                .mapToObj(k -> NAMES.get(k) + "," + (9 + k) + ",3\n")
                .collect(Collectors.joining("", "basket,n,responses\n", ""));
        Report report = Report.analysis(folder, counts, TWELVE.replace("{\"2\": im}", "{a: im, b: im, c: im}"));
        assertThat(report.find("data-name=\"(forest.*?)\""))
                .containsExactly("forest-plot-part-1", "forest-plot-part-2");
        assertThat(report.filesIn("figures"))
                .filteredOn(name -> name.startsWith("forest"))
                .containsExactly("forest-plot.png", "forest-plot.svg");
        assertThat(elements(report.beside("figures/forest-plot.svg"), "circle")).hasSize(36);
    }

    @Test
    void aProgramGetsTheSameFilesAsAFolderOrAZip() throws IOException {
        Path study = Basketry.example("start.yaml");
        Report report = Report.run(folder, "compare", study);
        Finding finding = Workspace.open().run(Request.of("compare").with("study", Source.of(study)));
        Set<String> written = finding.writeTo(folder.resolve("paper"), "figures");
        assertThat(written).hasSameSizeAs(report.filesIn("figures"));
        assertThat(finding.warnings("figures")).isEmpty();
        assertThat(report.beside("report.docx")).hasBinaryContent(finding.bytes("docx"));
        try (ZipFile zip = new ZipFile(Files.write(folder.resolve("figures.zip"), finding.bytes("figures"))
                .toFile())) {
            for (String name : written) {
                assertThat(report.beside(name))
                        .hasSameBinaryContentAs(folder.resolve("paper").resolve(name))
                        .hasBinaryContent(zip.getInputStream(zip.getEntry(name)).readAllBytes());
            }
        }
    }

    @Test
    void theFiguresAndTablesOfAnotherRunGoUnlessTheyWereChanged() throws IOException {
        Path out = Report.of(folder, "size", STUDY).file().getParent();
        Files.writeString(out.resolve("points.csv"), "edited");
        assertThat(Basketry.study("compare", STUDY, "--out", out).err()).contains("also holds points.csv, which");
        assertThat(out.resolve("figures/power-by-size.png")).doesNotExist();
        assertThat(out.resolve("tables/01-sample-size.csv")).doesNotExist();
    }
}
