package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Colours;
import dev.basketry.report.drawing.Hint;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Plot;
import dev.basketry.report.drawing.Point;
import dev.basketry.report.drawing.Rows;
import dev.basketry.report.drawing.Segment;
import dev.basketry.report.drawing.Style;
import dev.basketry.report.drawing.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Rows of points with intervals, on one axis.
 *
 * @param heading of the column of the rows' texts; may be empty
 */
public record IntervalsPlot(Axis axis, String heading, Optional<Limit> reference, List<Group<Row>> groups)
        implements Plot {
    private static final double TEXT_WIDTH = 190;

    /** A row whose value is missing has only its label and its text. */
    public record Row(String label, double value, double lower, double upper, String text) {}

    @Override
    public int divisions() {
        return groups.size();
    }

    @Override
    public Plot part(int from, int to) {
        return new IntervalsPlot(axis, heading, reference, groups.subList(from, to));
    }

    @Override
    public double draw(Canvas canvas) {
        List<Row> all = Group.rows(groups);
        double left = Rows.margin(all.stream().map(Row::label));
        Type.Lines head = Type.BOLD.above().wrap(heading, TEXT_WIDTH);
        double texts = Canvas.WIDTH
                - 2
                - all.stream().mapToDouble(row -> text(row).width()).reduce(head.width(), Math::max);
        double width = texts - 22 - left;
        Type.Lines note = Type.PLAIN.above().wrap(reference.map(Limit::label).orElse(""), width);
        double top = heading.isEmpty() && note.width() == 0 ? 4 : Math.max(head.height(), note.height()) + 10;
        canvas.text(texts, top - 5, head);
        Rows rows = new Rows(canvas, top, 18);
        List<Segment> spans = new ArrayList<>();
        for (Group<Row> group : groups) {
            double from = rows.heading(group.label());
            group.rows().forEach(row -> rows.add(row.label(), text(row).height()));
            spans.add(Segment.of(0, from, 0, rows.bottom()));
        }
        Panel panel = Panel.across(canvas, new Box(left, top, width, rows.bottom() - top), axis);
        reference.ifPresent(limit -> {
            double x = panel.px(limit.value());
            spans.forEach(span -> canvas.line(x, span.from().y(), x, span.to().y(), Pen.REFERENCE));
            canvas.text(Math.max(left, Math.min(x - note.width() / 2, left + width - note.width())), top - 5, note);
        });
        for (int k = 0; k < all.size(); k++) {
            Row row = all.get(k);
            double y = rows.middle(k);
            if (Double.isFinite(row.lower() + row.upper())) {
                canvas.line(panel.px(row.lower()), y, panel.px(row.upper()), y, Pen.of(Colours.BLUE, 1.5));
            }
            if (Double.isFinite(row.value())) {
                Hint hint = Hint.of(row.label() + (row.text().isEmpty() ? "" : ": " + row.text()));
                canvas.dot(new Point(panel.px(row.value()), y), 7, Style.SOLID, hint);
            }
            canvas.text(texts, y, text(row));
        }
        return panel.foot();
    }

    private static Type.Lines text(Row row) {
        return Type.PLAIN.wrap(row.text(), TEXT_WIDTH);
    }
}
