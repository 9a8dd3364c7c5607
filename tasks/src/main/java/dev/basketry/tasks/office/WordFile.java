package dev.basketry.tasks.office;

import dev.basketry.tasks.document.Citation;
import dev.basketry.tasks.document.Document;
import dev.basketry.tasks.document.Outline;
import dev.basketry.tasks.document.Picture;
import dev.basketry.tasks.document.ShellCommand;
import dev.basketry.tasks.document.Table;
import dev.basketry.tasks.document.Version;
import dev.basketry.tasks.drawing.Canvas;
import dev.basketry.tasks.format.Origin;
import dev.basketry.tasks.input.UserText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A document as a Word file: its answer, its outline, and a note of what made it. */
final class WordFile {
    private static final int EMU_PER_POINT = 12700;
    private static final int TALLEST_FIGURE = 590; // points
    private static final int LONGEST_FOOTER = 60;

    private final Document document;
    private final Origin origin;
    private final WordCaptions captions;
    private final Parts parts = new Parts("word", "wordprocessingml");
    private final StringBuilder body = new StringBuilder();
    private String heading = "";
    private int pictures;

    WordFile(Document document) {
        this.document = document;
        origin = new Origin(document);
        captions = new WordCaptions(document);
    }

    byte[] bytes() {
        String title = document.title().isBlank() ? document.kind() : document.title();
        for (String kind : List.of("styles", "numbering", "settings")) {
            parts.add(kind + ".xml", kind, Xml.template("word/" + kind + ".xml", Map.of()));
        }
        String footer = parts.add(
                "footer.xml", "footer", Xml.template("word/footer.xml", Map.of("source", WordText.runs(source()))));
        opening(title);
        // Painting is most of the work, so that is done side by side first.
        document.pictures().get().stream().flatMap(picture -> picture.onPaper().stream()).toList().parallelStream()
                .forEach(part -> part.drawing().png());
        Outline.of(document).blocks().forEach(this::add);
        closing();
        return parts.bytes(
                title,
                "document.xml",
                "document",
                Xml.template("word/document.xml", Map.of("body", body.toString(), "footer", footer)));
    }

    private String source() {
        String files = document.provenance().inputs().stream()
                .map(input -> ShellCommand.fileName(input.file().name()))
                .collect(Collectors.joining(" and "));
        return "Basketry " + Version.CURRENT
                + (files.isEmpty() || files.length() > LONGEST_FOOTER ? "" : ", from " + files);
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
        List<String> warnings = origin.warnings();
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
            body.append(captions.guide(guide));
        } else if (block instanceof Outline.Bullets list) {
            list.items().forEach(text -> paragraph("ListBullet", text));
        } else if (block instanceof Outline.Captioned table) {
            body.append(WordTable.xml(table, captions));
            table.notes().forEach(text -> paragraph("TableNote", text));
        } else if (block instanceof Outline.Figure figure) {
            figure.picture().onPaper().forEach(part -> figure(figure.picture(), part));
        }
    }

    private void figure(Picture picture, Picture.Part part) {
        boolean first = part.equals(picture.onPaper().get(0));
        body.append(captions.caption(Citation.Kind.FIGURE, picture.number(), !first, ". " + part.title()));
        String content = part.drawing()
                .png()
                .map(png -> drawing(picture, part, png))
                .orElseGet(() -> WordText.runs(
                        "[This Java could not paint the figure. The HTML report and the SVG files have it.]"));
        body.append(WordText.paragraph("Figure", "", content));
        paragraph("TableNote", picture.chart().caption());
    }

    private String drawing(Picture picture, Picture.Part part, byte[] png) {
        int height = part.drawing().height();
        double scale =
                EMU_PER_POINT * Math.min((double) WordTable.PAGE / Canvas.WIDTH, (double) TALLEST_FIGURE / height);
        return Xml.template(
                "word/picture.xml",
                Map.of(
                        "id", String.valueOf(++pictures),
                        "name", part.name(),
                        "image", parts.add("media/" + part.name() + ".png", "image", png),
                        "description",
                                UserText.xml(
                                        part.title() + ". " + picture.chart().caption()),
                        "width", String.valueOf(Math.round(Canvas.WIDTH * scale)),
                        "height", String.valueOf(Math.round(height * scale))));
    }

    private void closing() {
        paragraph("Heading1", "How this document was made");
        body.append(WordText.paragraph(
                "BodyText",
                WordText.WITH_NEXT,
                WordText.runs("Basketry " + Version.CURRENT
                        + " made it with the command below. The same version and files give the same figures.")));
        paragraph("PlainText", origin.command());
        List<List<String>> facts = origin.facts().stream()
                .map(fact ->
                        List.of(fact.name(), fact.value() + (fact.hash().isEmpty() ? "" : ", SHA-256 " + fact.hash())))
                .toList();
        body.append(new WordTable(new Table(List.of("Source", "Identity"), facts)).plain("How this document was made"));
        // A document cannot end with a table.
        paragraph("TableNote", "");
    }

    private void paragraph(String style, String text) {
        body.append(WordText.paragraph(style, text));
    }
}
