package dev.basketry.report.office;

import dev.basketry.report.document.Citation;
import dev.basketry.report.document.Document;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.Picture;
import dev.basketry.report.document.Table;
import dev.basketry.report.document.Version;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.format.Origin;
import dev.basketry.report.text.UserText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;

/** A document as a Word file: its answer, its outline, and a note of what made it. */
final class WordFile {

    private static final int TALLEST_FIGURE = 590; // points

    private final Document document;
    private final Origin origin;
    private final WordCaptions captions;
    private final XWPFDocument file = new XWPFDocument();
    private String heading = "";

    WordFile(Document document) {
        this.document = document;
        origin = new Origin(document);
        captions = new WordCaptions(file, document);
    }

    byte[] bytes() {
        String title = document.title().isBlank() ? document.kind() : document.title();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (file;
                OfficeZip zip = new OfficeZip(bytes)) {
            OfficeZip.describe(file.getProperties(), title);
            WordPage.setUp(file, "Basketry " + Version.CURRENT);
            opening(title);
            // A protocol's warnings are for its author, and not for its readers.
            boolean protocol = document.task().equals("plan");
            if (!protocol) {
                warnings();
            }
            // Painting is most of the work, so that is done side by side first.
            document.pictures().get().stream().flatMap(picture -> picture.onPaper().stream()).toList().parallelStream()
                    .forEach(part -> part.drawing().png());
            Outline.of(document).blocks().forEach(this::add);
            if (protocol) {
                warnings();
            }
            closing();
            file.write(zip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void opening(String title) {
        paragraph("Title", title);
        if (!document.title().isBlank()) {
            paragraph("Subtitle", document.kind());
        }
        document.answer().forEach(text -> paragraph("BlockText", text));
        if (!document.setting().isEmpty()) {
            paragraph("BodyText", String.join(" ", document.setting()));
        }
    }

    private void warnings() {
        List<String> warnings = origin.warningsByRole();
        if (!warnings.isEmpty()) {
            paragraph("Heading1", "Warnings");
            warnings.forEach(text -> paragraph("ListBullet", text));
        }
    }

    private void add(Outline.Block block) {
        if (block instanceof Outline.Heading next) {
            heading = next.text();
            paragraph("Heading" + next.level(), next.text());
        } else if (block instanceof Outline.Paragraph text) {
            paragraph(
                    text.note() ? "TableNote" : heading.equals("References") ? "Bibliography" : "BodyText",
                    text.text());
        } else if (block instanceof Outline.Guide guide) {
            captions.guide(guide);
        } else if (block instanceof Outline.Mathematics mathematics) {
            WordText text = paragraph(mathematics.passage().displayed() ? "Equation" : "BodyText", "");
            WordMath.add(mathematics.leadsOn() ? text.withNext() : text, mathematics.passage());
        } else if (block instanceof Outline.Bullets list) {
            list.items().forEach(text -> paragraph("ListBullet", text));
        } else if (block instanceof Outline.Captioned table) {
            new WordTable(file, table.table()).add(table, captions);
            table.notes().forEach(text -> paragraph("TableNote", text));
        } else if (block instanceof Outline.Figure figure) {
            figure.picture().onPaper().forEach(part -> figure(figure.picture(), part));
        }
    }

    private void figure(Picture picture, Picture.Part part) {
        boolean first = part.equals(picture.onPaper().get(0));
        captions.caption(Citation.Kind.FIGURE, picture.number(), !first, ". " + part.title());
        WordText figure = paragraph("Figure", "");
        part.drawing()
                .png()
                .ifPresentOrElse(
                        png -> draw(figure.paragraph().createRun(), picture, part, png),
                        () -> figure.text(
                                "[This Java could not paint the figure. The HTML report and the SVG files have it.]"));
        paragraph("TableNote", picture.chart().caption());
    }

    private static void draw(XWPFRun run, Picture picture, Picture.Part part, byte[] png) {
        int height = part.drawing().height();
        double scale = Math.min((double) WordTable.PAGE / Canvas.WIDTH, (double) TALLEST_FIGURE / height);
        String description =
                UserText.printable(part.title() + ". " + picture.chart().caption());
        try {
            run.addPicture(
                            new ByteArrayInputStream(png),
                            PictureType.PNG,
                            part.name() + ".png",
                            Units.toEMU(Canvas.WIDTH * scale),
                            Units.toEMU(height * scale))
                    .getCTPicture()
                    .getNvPicPr()
                    .getCNvPr()
                    .setDescr(description);
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
        var properties = run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr();
        properties.setName(part.name());
        properties.setDescr(description);
    }

    private void closing() {
        paragraph("Heading1", "How this document was made");
        paragraph(
                        "BodyText",
                        "Basketry " + Version.CURRENT
                                + " made it from the sources below. The same version, files and options give the same figures.")
                .withNext();

        List<List<String>> facts = origin.factsByRole().stream()
                .map(fact -> List.of(
                        fact.name(),
                        fact.value()
                                + (fact.hash().isEmpty()
                                        ? ""
                                        : (fact.value().isEmpty() ? "" : ", ") + "SHA-256 " + fact.hash())))
                .toList();
        new WordTable(file, new Table(List.of("Source", "Identity"), facts)).addPlain("How this document was made");
        // A document cannot end with a table.
        paragraph("TableNote", "");
    }

    private WordText paragraph(String style, String text) {
        return WordText.of(file.createParagraph(), style).text(text);
    }
}
