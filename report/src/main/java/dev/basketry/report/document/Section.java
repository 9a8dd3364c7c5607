package dev.basketry.report.document;

import dev.basketry.core.notation.Passage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A part of what a person reads. Any piece may be empty.
 *
 * <p>A document is a flat run of sections. For a structure of its own, as a protocol has, start each part with
 * {@link #chapter}. {@link #listing} adds bullets,
 * and {@link #withCharts} places charts here, and not among the figures at the top. The heading of a section with a table
 * is that table's caption. Formats number the tables and the figures.
 *
 * @param lead paragraphs before the table
 * @param formulas a model, in passages after those. The heading is then a heading, even over a table of the model's settings.
 * @param items a list after those
 * @param notes paragraphs after the table
 * @param charts pictures after those, worked out only for a format that draws them
 * @param adoptions for each row of the table, the edits to the study that would adopt it; empty if rows cannot be
 * @param citations a paragraph after the list, for the formats that number tables and figures
 */
public record Section(
        Level level,
        String heading,
        List<String> lead,
        List<Passage> formulas,
        List<String> items,
        Optional<Table> table,
        List<String> notes,
        Supplier<List<Chart>> charts,
        List<List<Edit>> adoptions,
        List<Citation> citations) {
    /** The rank of a heading. */
    public enum Level {
        CHAPTER(1),
        SECTION(2),
        /** A section that a terminal leaves out. */
        DETAIL(2);

        private final int depth;

        Level(int depth) {
            this.depth = depth;
        }

        public int depth() {
            return depth;
        }
    }

    public Section(String heading, List<String> lead, Optional<Table> table, List<String> notes) {
        this(Level.SECTION, heading, lead, List.of(), List.of(), table, notes, List::of, List.of(), List.of());
    }

    public static Section text(String heading, List<String> paragraphs) {
        return new Section(heading, paragraphs, Optional.empty(), List.of());
    }

    public static Section table(String heading, Table table, String... notes) {
        return new Section(heading, List.of(), Optional.of(table), List.of(notes));
    }

    /** A main heading, with any paragraphs. Sections that start with one get no heading "Results" from a format. */
    public static Section chapter(String heading, String... paragraphs) {
        return text(heading, List.of(paragraphs)).at(Level.CHAPTER);
    }

    /** Only pictures. */
    public static Section charts(Supplier<List<Chart>> pictures) {
        return text("", List.of()).withCharts(pictures);
    }

    private Section at(Level rank) {
        return new Section(rank, heading, lead, formulas, items, table, notes, charts, adoptions, citations);
    }

    public Section asDetail() {
        return at(Level.DETAIL);
    }

    public Section listing(List<String> bullets) {
        return new Section(level, heading, lead, formulas, bullets, table, notes, charts, adoptions, citations);
    }

    public Section withCharts(Supplier<List<Chart>> pictures) {
        return new Section(level, heading, lead, formulas, items, table, notes, pictures, adoptions, citations);
    }

    public Section adopting(List<List<Edit>> edits) {
        return new Section(level, heading, lead, formulas, items, table, notes, charts, edits, citations);
    }

    public Section stating(List<Passage> model) {
        return new Section(level, heading, lead, model, items, table, notes, charts, adoptions, citations);
    }

    /** Of its table. */
    public String caption() {
        return formulas.isEmpty() ? heading : heading + ": settings by basket";
    }

    /** Adds citations. One of what the document lacks is left out. */
    public Section citing(List<Citation> cited) {
        return new Section(
                level,
                heading,
                lead,
                formulas,
                items,
                table,
                notes,
                charts,
                adoptions,
                Stream.concat(citations.stream(), cited.stream()).toList());
    }
}
