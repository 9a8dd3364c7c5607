package dev.basketry.report.drawing;

import java.util.List;
import java.util.function.Consumer;

/** Titled panels, set out in rows. */
public final class Facets {
    /**
     * One of them.
     *
     * @param headroom what it writes between its title and its frame takes this many pixels
     */
    public record Facet(String title, Axis x, Axis y, double headroom, Consumer<Panel> content) {}

    private Facets() {}

    /** Three abreast at most, and four as a square. */
    public static int abreast(int count) {
        return count == 4 ? 2 : Math.min(3, count);
    }

    /** Returns where they end. An upright axis is named once in a row, unless the names differ. */
    public static double draw(Canvas canvas, List<Facet> facets, double top, int abreast, double height) {
        boolean alike =
                facets.stream().map(facet -> facet.y().name()).distinct().count() == 1;
        double first = facets.stream()
                .mapToDouble(facet -> Panel.margin(facet.y(), height))
                .max()
                .orElse(0);
        double later = !alike
                ? first
                : facets.stream()
                        .mapToDouble(facet -> Panel.margin(facet.y().named(""), height))
                        .max()
                        .orElse(0);
        double width = (Canvas.WIDTH - first - (abreast - 1) * later) / abreast - 16;
        double y = top;
        for (int from = 0; from < facets.size(); from += abreast) {
            List<Facet> row = facets.subList(from, Math.min(facets.size(), from + abreast));
            List<Type.Lines> titles = row.stream()
                    .map(facet -> Type.BOLD.above().wrap(facet.title(), width + 10))
                    .toList();
            if (row.stream().anyMatch(facet -> !facet.title().isEmpty())) {
                y += titles.stream().mapToDouble(Type.Lines::height).max().orElse(0);
            }
            double frame =
                    y + 8 + row.stream().mapToDouble(Facet::headroom).max().orElse(0);
            double foot = frame;
            for (int k = 0; k < row.size(); k++) {
                Facet facet = row.get(k);
                Box box = new Box(first + k * (width + 16 + later), frame, width, height);
                canvas.text(box.left(), y, titles.get(k));
                Panel panel = Panel.framed(
                        canvas, box, facet.x(), k > 0 && alike ? facet.y().named("") : facet.y());
                facet.content().accept(panel);
                foot = Math.max(foot, panel.foot());
            }
            y = foot + 6;
        }
        return y - 4;
    }
}
