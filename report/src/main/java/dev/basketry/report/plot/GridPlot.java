package dev.basketry.report.plot;

import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Key;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.Type;
import java.util.List;

/** A figure over a tuning grid, with a heat map for each setting of any further parameters. */
public record GridPlot(String metric, Rate low, Rate high, Parameter across, Parameter down, List<Group<Cell>> maps)
        implements Plot {
    /** A parameter and its values, as they are written. A grid of one parameter has none down. */
    public record Parameter(String name, List<String> values) {}

    /** One setting. */
    public record Cell(int row, int column, Setting setting, Rate figure) {}

    @Override
    public int divisions() {
        return maps.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new GridPlot(metric, low, high, across, down, maps.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        List<Type.Lines> rows = down.values().stream()
                .map(value -> Type.PLAIN.right().wrap(value, 160))
                .toList();
        List<Type.Lines> columns = across.values().stream()
                .map(value -> Type.PLAIN.centred().below().wrap(value, 80))
                .toList();
        double left = rows.stream().mapToDouble(row -> row.width() + 36).max().orElse(16);
        double tallest = rows.stream().mapToDouble(Type.Lines::height).max().orElse(Type.LINE);
        int count = Math.max(1, rows.size());
        double width = Math.min(90, (Canvas.WIDTH - left - 16) / columns.size());
        double height = Math.min(Math.max(32, tallest + 4), 760.0 / count);
        List<Setting> settings = Group.rows(maps).stream().map(Cell::setting).toList();
        double top = new Key(canvas)
                .slash("Over the cap")
                .onlyIf(settings.stream().anyMatch(Setting::over))
                .box("Chosen", HeatMap.CHOSEN)
                .onlyIf(settings.stream().anyMatch(Setting::chosen))
                .draw(HeatMap.scale(canvas, Math.min(left, 80), metric, low.text(), high.text()));
        top = Math.max(top, 33);
        for (Group<Cell> map : maps) {
            if (!map.label().isEmpty()) {
                Type.Lines title = Type.BOLD.below().wrap(map.label(), Canvas.WIDTH - left - 4);
                canvas.text(left, top, title);
                top += title.height() + 8;
            }
            HeatMap heat = new HeatMap(canvas, left, top, width, height);
            map.rows().forEach(cell -> cell(heat, cell));
            for (int k = 0; k < rows.size(); k += (int) Math.ceil(tallest / height)) {
                canvas.text(left - 7, heat.box(k, 0).centre().y(), rows.get(k));
            }
            canvas.text(10, top + count * height / 2, down.name(), Type.AXIS.upwards());
            top = foot(heat, columns, top + count * height);
        }
        return top;
    }

    private double foot(HeatMap heat, List<Type.Lines> columns, double top) {
        double widest = columns.stream().mapToDouble(Type.Lines::width).max().orElse(0);
        double bottom =
                top + 7 + columns.stream().mapToDouble(Type.Lines::height).max().orElse(0);
        for (int k = 0; k < columns.size(); k += (int) Math.ceil((widest + 10) / heat.cellWidth())) {
            double x = heat.box(0, k).centre().x();
            if (x + columns.get(k).width() / 2 < Canvas.WIDTH) {
                heat.canvas().line(x, top, x, top + 4, Pen.of(Colours.GREY, 1));
                heat.canvas().text(x, top + 7, columns.get(k));
            }
        }
        heat.canvas().text(heat.left() + columns.size() * heat.cellWidth() / 2, bottom + 12, across.name(), Type.AXIS);
        return bottom + 28;
    }

    private void cell(HeatMap heat, Cell cell) {
        double range = high.value() - low.value();
        double share = range > 0 ? (cell.figure().value() - low.value()) / range : 0.5;
        Box box = heat.box(cell.row(), cell.column());
        Hint hint = cell.setting().hint(cell.figure().text());
        boolean written = heat.cell(box, share, cell.figure().text(), hint);
        if (cell.setting().over()) {
            // Where a cell holds its figure, only the corner is struck.
            double foot = written ? box.top() + 12 : box.bottom() - 1;
            double end = written ? box.left() + 12 : box.right() - 1;
            heat.canvas()
                    .line(box.left() + 1, foot, end, box.top() + 1, Pen.of(Colours.inkOn(share), written ? 1.5 : 0.8));
        }
        if (cell.setting().chosen()) {
            heat.canvas().box(box, HeatMap.CHOSEN, Hint.NONE);
            heat.canvas().star(written ? new Point(box.right() - 2, box.top() + 2) : box.centre(), 15, hint);
        }
    }
}
