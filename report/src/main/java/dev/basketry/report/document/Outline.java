package dev.basketry.report.document;

import dev.basketry.core.notation.Passage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A document's figures, results and review in the order of reading, so that every format numbers them alike. */
public record Outline(List<Block> blocks) {
    /** One thing to read. */
    public sealed interface Block {}

    /** Level 1 is the highest. */
    public record Heading(int level, String text) implements Block {}

    /** A note belongs to the table before it, and is set smaller. */
    public record Paragraph(String text, boolean note) implements Block {}

    /** A paragraph that points to tables and figures. */
    public record Guide(List<Reference> references) implements Block {}

    /** A citation, with the number of what it cites. */
    public record Reference(Citation citation, int number) {
        /** As in "Table 3". */
        public String name() {
            return citation.kind().word() + " " + number;
        }
    }

    /** Words with formulas among them, or a formula alone. Words that lead on to a formula stay on its page. */
    public record Mathematics(Passage passage, boolean leadsOn) implements Block {}

    /** A list. */
    public record Bullets(List<String> items) implements Block {}

    /** A table, with its number, the paragraphs between its caption and itself, and the notes that follow it. */
    public record Captioned(int number, String caption, List<String> lead, Table table, List<String> notes)
            implements Block {}

    /** A chart. */
    public record Figure(Picture picture) implements Block {}

    public static Outline of(Document document) {
        return of(document, document.pictures().get());
    }

    /** The tables alone, for which nothing is drawn. */
    public static List<Captioned> tables(Document document) {
        return of(document, List.of()).blocks.stream()
                .filter(Captioned.class::isInstance)
                .map(Captioned.class::cast)
                .toList();
    }

    private static Outline of(Document document, List<Picture> pictures) {
        List<Block> blocks = new ArrayList<>(figures(pictures, Picture.AT_THE_TOP));
        if (!blocks.isEmpty()) {
            blocks.add(0, new Heading(1, "Figures"));
        }
        List<Section> sections = Stream.concat(document.sections().stream(), document.review().stream())
                .toList();
        int tables = 0;
        for (int k = 0; k < sections.size(); k++) {
            Section section = sections.get(k);
            boolean opensReview = k == document.sections().size();
            if ((k == 0 || opensReview) && section.level() != Section.Level.CHAPTER) {
                blocks.add(new Heading(1, opensReview ? "For the reviewer" : "Results"));
            }
            tables += section.table().isPresent() ? 1 : 0;
            blocks.addAll(blocks(section, tables, references(section, sections, pictures), figures(pictures, k)));
        }
        return new Outline(List.copyOf(blocks));
    }

    private static List<Reference> references(Section section, List<Section> all, List<Picture> pictures) {
        Map<Citation.Kind, List<String>> captions = Map.of(
                Citation.Kind.TABLE,
                        all.stream()
                                .filter(each -> each.table().isPresent())
                                .map(Section::caption)
                                .toList(),
                Citation.Kind.FIGURE,
                        pictures.stream()
                                .map(picture -> picture.chart().title())
                                .toList());
        return section.citations().stream()
                .map(cited -> new Reference(
                        cited, captions.getOrDefault(cited.kind(), List.of()).indexOf(cited.caption()) + 1))
                .filter(reference -> reference.number() > 0)
                .toList();
    }

    private static List<Block> blocks(
            Section section, int tableNumber, List<Reference> references, List<Block> figures) {
        List<Block> blocks = new ArrayList<>();
        boolean legend = section.table().isPresent()
                && section.items().isEmpty()
                && section.formulas().isEmpty();
        if (!legend) {
            section.lead().forEach(text -> blocks.add(new Paragraph(text, false)));
        }
        List<Passage> formulas = section.formulas();
        for (int k = 0; k < formulas.size(); k++) {
            blocks.add(new Mathematics(
                    formulas.get(k),
                    k + 1 < formulas.size() && formulas.get(k + 1).displayed()));
        }
        if (!section.items().isEmpty()) {
            blocks.add(new Bullets(section.items()));
        }
        if (!references.isEmpty()) {
            blocks.add(new Guide(references));
        }
        if (section.table().isPresent()) {
            blocks.add(new Captioned(
                    tableNumber,
                    section.caption(),
                    legend ? section.lead() : List.of(),
                    section.table().get(),
                    section.notes()));
        } else if (!blocks.isEmpty()) {
            section.notes().forEach(text -> blocks.add(new Paragraph(text, true)));
        }
        blocks.addAll(figures);
        boolean headed = section.level() == Section.Level.CHAPTER
                || !formulas.isEmpty()
                || (!blocks.isEmpty() && section.table().isEmpty());
        if (headed && !section.heading().isEmpty()) {
            blocks.add(0, new Heading(section.level().depth(), section.heading()));
        }
        return blocks;
    }

    private static List<Block> figures(List<Picture> pictures, int section) {
        return pictures.stream()
                .filter(picture -> picture.section() == section)
                .<Block>map(Figure::new)
                .toList();
    }
}
