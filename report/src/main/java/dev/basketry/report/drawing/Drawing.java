package dev.basketry.report.drawing;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A plot, laid out. Every format renders these same marks. */
public final class Drawing {
    /** The most that fits a sheet of paper beside a caption, at the width of the text. */
    private static final int SHEET = 930;

    private final List<Mark> marks;
    private final int height;
    private final Supplier<Optional<byte[]>> png;

    public Drawing(Plot plot) {
        Canvas canvas = new Canvas();
        height = (int) Math.ceil(plot.draw(canvas));
        marks = canvas.marks();
        png = Suppliers.memoize(() -> canRasterise() ? Optional.of(Png.of(marks, height)) : Optional.empty());
    }

    /** This drawing of a plot, or else as few even parts of it as fit a sheet each. */
    public List<Drawing> onSheets(Plot plot) {
        int divisions = plot.divisions();
        List<Drawing> parts = List.of(this);
        int count = Math.max(2, height / SHEET);
        while (parts.size() < divisions && parts.stream().anyMatch(part -> part.height > SHEET)) {
            int each = (divisions + count - 1) / count;
            parts = new ArrayList<>();
            for (int from = 0; from < divisions; from += each) {
                parts.add(new Drawing(plot.part(from, Math.min(divisions, from + each))));
            }
            count = each == 1 ? divisions : (divisions + each - 2) / (each - 1);
        }
        return parts;
    }

    /** In pixels, of which the width is {@link Canvas#WIDTH}. */
    public int height() {
        return height;
    }

    /** An SVG element, for a page or a file. A mark that can be adopted has its place in {@link #adoptions}. */
    public String svg(String title, String description) {
        return Svg.of(marks, height, title, description);
    }

    public List<List<?>> adoptions() {
        List<List<?>> adoptions = new ArrayList<>();
        marks.stream()
                .map(mark -> Svg.hint(mark).adoption())
                .filter(edits -> !edits.isEmpty())
                .forEach(adoptions::add);
        return adoptions;
    }

    /** Whether this Java has its graphics library and its fonts, without which there are no PNG files. */
    public static boolean canRasterise() {
        return Typeface.works();
    }

    /** At 300 dots per inch, and 180 mm wide. Empty unless {@link #canRasterise}. */
    public Optional<byte[]> png() {
        return png.get().map(byte[]::clone);
    }

    /** The texts that the PNG shows wrongly, since no font on this machine has their letters. */
    public List<String> textsWithoutAFont() {
        return marks.stream()
                .filter(Mark.Words.class::isInstance)
                .map(Mark.Words.class::cast)
                .filter(words -> !Typeface.of(words.type().bold()).canSet(words.text()))
                .map(Mark.Words::text)
                .toList();
    }
}
