package dev.basketry.report.format;

import dev.basketry.report.document.Json;
import dev.basketry.report.document.Outline;
import dev.basketry.report.document.Picture;
import dev.basketry.report.document.Table;
import dev.basketry.report.text.MathMl;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out an outline for the template. A table too wide for paper breaks into blocks. */
final class HtmlBlocks {
    private static final int PAGE_WIDTH = 108; // in characters
    private static final int WRAPS_AT = 22;
    private static final int LONG_TABLE = 45;

    private HtmlBlocks() {}

    /** Each has one of the keys that the template asks for, and false under the others. */
    static List<Json> of(Outline outline) {
        List<Json> laidOut = new ArrayList<>();
        for (Outline.Block block : outline.blocks()) {
            Json json = new Json();
            Stream.of("chapter", "heading", "paragraph", "formulas", "list", "tables", "notes", "figures")
                    .forEach(key -> json.put(key, false));
            if (block instanceof Outline.Heading heading) {
                Json fields = new Json()
                        .put("text", heading.text())
                        .put("rank", heading.level() + 1)
                        .put("id", "part-" + laidOut.size());
                json.put(heading.level() == 1 ? "chapter" : "heading", fields);
            } else if (block instanceof Outline.Paragraph paragraph) {
                json.put(paragraph.note() ? "notes" : "paragraph", List.of(paragraph.text()));
            } else if (block instanceof Outline.Guide guide) {
                json.put(
                        "paragraph",
                        List.of(guide.references().stream()
                                .map(reference -> reference.name() + " "
                                        + reference.citation().says())
                                .collect(Collectors.joining(" "))));
            } else if (block instanceof Outline.Mathematics mathematics) {
                json.put("formulas", List.of(new HtmlFormat.Verbatim(MathMl.of(mathematics.passage()))));
            } else if (block instanceof Outline.Bullets bullets) {
                json.put("list", new Json().put("items", bullets.items()));
            } else if (block instanceof Outline.Captioned table) {
                json.put("tables", blocks(table)).put("notes", table.notes());
            } else if (block instanceof Outline.Figure figure) {
                json.put(
                        "figures",
                        figure.picture().onPaper().stream()
                                .map(part -> figure(figure.picture(), part))
                                .toList());
            }
            laidOut.add(json);
        }
        return laidOut;
    }

    private static Json figure(Picture picture, Picture.Part part) {
        return new Json()
                .put("number", picture.number())
                .put("name", part.name())
                .put("title", part.title())
                .put("caption", picture.chart().caption())
                .put("svg", new HtmlFormat.Verbatim(picture.svg(part)));
    }

    private static List<Json> blocks(Outline.Captioned captioned) {
        Table table = captioned.table();
        List<Json> blocks = new ArrayList<>();
        for (List<Integer> columns : table.blocks(table.keyColumns(), column -> width(table, column), PAGE_WIDTH)) {
            List<Integer> numeric = columns.stream().filter(table::isNumeric).toList();
            blocks.add(new Json()
                    .put("number", captioned.number() + (blocks.isEmpty() ? "" : ", continued"))
                    .put("caption", captioned.caption())
                    .put("lead", blocks.isEmpty() ? captioned.lead() : List.of())
                    .put("long", table.rows().size() > LONG_TABLE)
                    .put("header", cells(table.header(), columns, numeric))
                    .put(
                            "rows",
                            table.rows().stream()
                                    .map(row -> new Json().put("cells", cells(row, columns, numeric)))
                                    .toList()));
        }
        return blocks;
    }

    /** Headings wrap between words, and long cells wrap too. */
    private static int width(Table table, int column) {
        int longest = Stream.concat(
                        Stream.of(table.header().get(column).split(" ", -1)),
                        table.rows().stream().map(row -> row.get(column)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.min(longest, WRAPS_AT) + 2;
    }

    private static List<Json> cells(List<String> row, List<Integer> columns, List<Integer> numeric) {
        return columns.stream()
                .map(column -> new Json()
                        .put("text", row.get(column).stripTrailing())
                        .put(
                                "style",
                                numeric.contains(column) ? "n" : row.get(column).length() > WRAPS_AT ? "wraps" : ""))
                .toList();
    }
}
