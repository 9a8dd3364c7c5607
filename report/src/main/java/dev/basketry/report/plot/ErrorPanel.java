package dev.basketry.report.plot;

import dev.basketry.report.drawing.Axis;
import dev.basketry.report.drawing.Box;
import dev.basketry.report.drawing.Canvas;
import dev.basketry.report.drawing.Panel;
import dev.basketry.report.drawing.Pen;
import dev.basketry.report.drawing.Segment;
import dev.basketry.report.drawing.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The frame of power against error. */
final class ErrorPanel {
    static final double LEFT = 66;

    private ErrorPanel() {}

    /** The limit's line joins those that labels keep clear of. */
    static Panel draw(
            Canvas canvas, Box box, DoubleStream errors, Axis power, Optional<Limit> limit, List<Segment> lines) {
        Axis error = Axis.rates(DoubleStream.concat(errors, limit.stream().mapToDouble(Limit::value)))
                .named("Maximum type I error (BWER-max)");
        Panel panel = Panel.framed(canvas, box, error, power);
        limit.ifPresent(line -> {
            double half = Type.PLAIN.width(line.label()) / 2;
            double middle = Math.min(panel.px(line.value()), Canvas.WIDTH - 2 - half);
            canvas.line(panel.upright(line.value()), Pen.REFERENCE);
            canvas.text(middle, box.top() - 14, line.label(), Type.PLAIN.centred());
            lines.add(panel.upright(line.value()));
        });
        return panel;
    }

    static Box below(double top, double height) {
        return new Box(LEFT, top + 18, Canvas.WIDTH - LEFT - 24, height);
    }
}
