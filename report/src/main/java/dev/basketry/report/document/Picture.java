package dev.basketry.report.document;

import dev.basketry.report.drawing.Drawing;
import dev.basketry.report.drawing.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chart, numbered and laid out.
 *
 * @param section the place of the section that holds it, counted on through the review; {@link #AT_THE_TOP} if none
 * @param onPaper its parts, each of which fits a sheet
 * @param files its parts on a screen and as files: the same, unless it stays whole
 */
public record Picture(int number, int section, Chart chart, List<Part> onPaper, List<Part> files) {
    public static final int AT_THE_TOP = -1;

    /** One drawing, with the name of its files. */
    public record Part(String name, String title, Drawing drawing) {}

    /** All of a document's, in the order of reading. */
    static List<Picture> of(List<Chart> atTheTop, List<Section> sections) {
        List<Picture> pictures = new ArrayList<>();
        FileNames names = new FileNames();
        for (int place = AT_THE_TOP; place < sections.size(); place++) {
            for (Chart chart : place == AT_THE_TOP
                    ? atTheTop
                    : sections.get(place).charts().get()) {
                if (chart.plot().divisions() > 0) {
                    String name = names.of(chart.name(), "figure");
                    Drawing whole = new Drawing(chart.plot());
                    List<Part> parts = parts(name, chart, whole.onSheets(chart.plot()));
                    List<Part> files = chart.plot().staysWhole() ? parts(name, chart, List.of(whole)) : parts;
                    pictures.add(new Picture(pictures.size() + 1, place, chart, parts, files));
                }
            }
        }
        return List.copyOf(pictures);
    }

    private static List<Part> parts(String name, Chart chart, List<Drawing> drawings) {
        int count = drawings.size();
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> count == 1
                        ? new Part(name, chart.title(), drawings.get(0))
                        : new Part(
                                name + "-part-" + k,
                                chart.title() + " (" + k + " of " + count + ")",
                                drawings.get(k - 1)))
                .toList();
    }

    public String svg(Part part) {
        return part.drawing().svg(part.title(), chart.caption());
    }

    /** With the points of an earlier result. Charts that take those are never cut in parts. */
    public Picture beside(List<Plot.Pin> pins) {
        List<Part> whole = parts(
                files.get(0).name(), chart, List.of(new Drawing(chart.plot().beside(pins))));
        return new Picture(number, section, chart, whole, whole);
    }
}
